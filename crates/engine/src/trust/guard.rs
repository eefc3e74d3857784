//! Holds what is new or changed, at the start and for as long as the app watches.

use std::collections::HashMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;
use std::sync::Mutex;

use super::holds::{Manner, reconcile, release_all};
use super::item::SkillTrust;
use super::records::{decided, holding, key_of};
use super::views::{Views, subject};
use crate::disk::{Disk, RealDisk, name_of};
use crate::engine::Engine;
use crate::error::{ErrorKind, Result};
use crate::locked;
use crate::snapshot::Snapshot;
use crate::view::Event;

/// Another process may change the same settings at the same moment.
const ATTEMPTS: usize = 3;

/// Each project as it was when last dealt with. So a hold that fails is not tried without end, and
/// one that the person undoes stays undone until something changes.
#[derive(Default)]
pub(crate) struct Guard(Mutex<HashMap<String, u64>>);

impl Guard {
    fn is_news(&self, project: &str, signature: u64) -> bool {
        locked(&self.0).insert(project.to_owned(), signature) != Some(signature)
    }
}

/// Differs whenever other entries could be needed.
pub(super) fn signature(snapshot: &Snapshot) -> u64 {
    let mut hasher = DefaultHasher::new();
    for skill in &snapshot.inventory.skills {
        let item = snapshot.trust.item(&skill.id());
        (skill.name(), item.map(|item| (item.state, item.approved(), item.withheld, item.aside)))
            .hash(&mut hasher);
        skill.ways.iter().for_each(|way| way.path().hash(&mut hasher));
    }
    snapshot.trust.withheld().for_each(|item| item.id.hash(&mut hasher));
    snapshot.trust.plugins.iter().for_each(|plugin| plugin.name.hash(&mut hasher));
    snapshot.agents().for_each(|agent| agent.installed.hash(&mut hasher));
    hasher.finish()
}

impl Engine {
    /// A hold that cannot be written leaves a gap, which To do shows.
    pub(crate) fn guard_projects(&self) {
        let records = self.records();
        let (decided, mut holding) = (decided(&records), holding(&records));
        if decided.is_empty() && holding.is_empty() {
            return;
        }
        for snapshot in self.snapshots() {
            let Some(start) = snapshot.start() else { continue };
            let matters =
                holding.remove(&key_of(start)) || snapshot.trust.withheld().next().is_some();
            if self.guard.is_news(&key_of(start), signature(&snapshot)) && matters {
                let is_stale =
                    |done: Result<()>| done.is_err_and(|it| it.kind() == ErrorKind::Stale);
                (0..ATTEMPTS).find(|_| !is_stale(self.hold_changes(start)));
            }
        }
        // A worktree that was removed. A project of its own may only be on a drive that is away.
        let is_gone = |it: &&String| !decided.contains(*it) && !RealDisk.exists(it.as_ref());
        for project in holding.iter().filter(is_gone).filter(|it| self.guard.is_news(it, 0)) {
            self.release_gone(project).ok();
        }
    }

    fn hold_changes(&self, start: &Path) -> Result<()> {
        let (mut work, project) = (self.work(Some(start))?, name_of(start));
        let held = reconcile(&mut work, start, Manner::Automatic)?.newly;
        let views = Views::planned(&work, start);
        let items: Vec<_> = views.trust().withheld().filter(|it| held.contains(&it.id)).collect();
        let skills = subject(items.iter().copied());
        let title = match items.is_empty() {
            true => msg!("trust-title-enforce", project = &project),
            false => msg!("trust-title-hold", skills = skills.clone(), project = &project),
        };
        let Some(proposal) = work.propose_as_drafted(title)?.id else { return Ok(()) };
        self.apply(proposal)?;
        if items.is_empty() {
            return Ok(());
        }
        let mut gaps = views.gaps(&[]);
        gaps.retain(|(_, skill)| held.contains(skill));
        let text = match items.iter().all(|item| item.state == SkillTrust::Refused) {
            _ if !gaps.is_empty() => views.gaps_in_words(&gaps),
            true => msg!("trust-held-refused"),
            false => msg!("trust-held-changed"),
        };
        self.emit(Event::Held {
            project: key_of(start),
            title: self.say(&msg!("trust-held", skills = skills, project = project)),
            text: self.say(&text),
        });
        Ok(())
    }

    fn release_gone(&self, project: &str) -> Result<()> {
        let mut work = self.work(None)?;
        release_all(&mut work, project)?;
        let title = msg!("trust-title-enforce", project = name_of(project.as_ref()));
        work.propose_as_drafted(title)?.id.map_or(Ok(()), |id| self.apply(id).map(drop))
    }
}
