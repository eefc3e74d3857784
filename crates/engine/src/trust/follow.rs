//! Trust follows the app's own changes: what the person makes is trusted, and what is held stays so.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::guard::signature;
use super::holds::{Manner, reconcile};
use super::item::{Item, SkillTrust};
use super::records::{Aside, Record, Ruling, holding, key_of};
use super::views::Views;
use crate::agent::Project;
use crate::disk::{Disk, RealDisk};
use crate::engine::Work;
use crate::error::Result;
use crate::inventory::Skill;
use crate::review::{Concern, Reviewed};
use crate::snapshot::Snapshot;
use crate::view::Scope;

/// One project, before and after the change.
struct Pair {
    start: PathBuf,
    before: Arc<Snapshot>,
    after: Arc<Snapshot>,
}

/// Returns the reviews of the `vouched` files that lie in a project.
pub(crate) fn follow(work: &mut Work, vouched: &[PathBuf]) -> Result<Vec<Reviewed>> {
    if work.draft.is_empty() && vouched.is_empty() {
        return Ok(Vec::new());
    }
    let pairs = pairs(work, vouched);
    let (mut reviews, mut seen) = (Vec::new(), BTreeSet::new());
    let mut gone: Vec<_> = pairs.iter().flat_map(|pair| pair.gone(work)).collect();
    gone.sort_by_key(|(_, item)| &item.id);
    gone.dedup_by_key(|(_, item)| &item.id);
    let vouched: BTreeSet<_> = vouched.iter().map(|file| work.draft.eventual_path(file)).collect();
    for pair in &pairs {
        for item in pair.after.trust.items.iter().filter(|item| seen.insert(&item.key)) {
            if item.file().is_some_and(|file| vouched.contains(&file.file)) {
                reviews.extend(vouch(work, pair, item)?);
            } else if let Some(old) = pair.before.trust.item(&item.id) {
                keep_allowed(work, pair, old, item)?;
            } else if !RealDisk.exists(item.folder()) || is_planned(item) {
                adopt(work, pair, item, &gone)?;
            }
        }
    }
    for pair in &pairs {
        warn_of_escapes(work, pair);
        keep_holds(work, pair)?;
    }
    Ok(reviews)
}

fn is_planned(item: &Item) -> bool {
    item.file().is_some_and(|file| !RealDisk.exists(&file.file))
}

/// The projects that the change could matter to.
fn pairs(work: &Work, vouched: &[PathBuf]) -> Vec<Pair> {
    let records = work.draft.records();
    let refusing = Ruling::all(records).into_values().filter(|it| it.refused).map(|it| it.project);
    let guarded: BTreeSet<_> = refusing.chain(holding(records)).collect();
    let matters = |start: &PathBuf| {
        let project = Project::at(start, &RealDisk);
        guarded.contains(&key_of(start))
            || work.draft.touches(project.top())
            || vouched.iter().any(|file| file.starts_with(project.top()))
    };
    let mut others = work.engine.projects();
    others.retain(|it| work.before.start() != Some(it) && RealDisk.exists(it) && matters(it));
    let others = others.iter().map(|start| work.engine.snapshot(Some(start)));
    let pair = |before: Arc<Snapshot>| {
        let start = before.start()?.to_owned();
        Some(Pair { after: work.after_in(Some(&start)).into(), before, start })
    };
    [work.before.clone()].into_iter().chain(others).filter_map(pair).collect()
}

impl Pair {
    fn gone(&self, work: &Work) -> Vec<(&Self, &Item)> {
        let is_gone = |item: &&Item| {
            self.after.trust.item(&item.id).is_none() && !work.draft.exists(item.id.as_ref())
        };
        self.before.trust.items.iter().filter(is_gone).map(|item| (self, item)).collect()
    }

    fn allow(&self, work: &mut Work, item: &Item) -> Result<()> {
        let digest = self.after.trust.digest(&work.draft, item);
        Ruling::allowing(&key_of(&self.start), digest).save(&mut work.draft, &item.key)
    }

    /// Read once more, so that someone else's edit of a moment ago does not pass for ours.
    fn is_still_allowed(&self, old: &Item) -> bool {
        old.state == SkillTrust::Allowed
            && old.approved() == Some(&self.before.trust.digest(&RealDisk, old))
    }
}

fn vouch(work: &mut Work, pair: &Pair, item: &Item) -> Result<Option<Reviewed>> {
    let reviewed = work.engine.reviewed_item(&work.draft, item);
    let had_alarm = |old: &Item| {
        old.state != SkillTrust::Allowed
            && work.engine.reviewed_item(&RealDisk, old).review.level == Concern::Alarm
    };
    match pair.before.trust.item(&item.id) {
        // A stranger's alarm is not accepted in passing.
        Some(old) if reviewed.review.level == Concern::Alarm && had_alarm(old) => {
            work.warn(msg!("trust-alarm-stays", name = &item.name));
            return Ok(None);
        }
        Some(old) if old.withheld => work.warn(msg!("trust-also-allows", name = &item.name)),
        Some(old) if old.state != SkillTrust::Allowed => work.ask_first(),
        _ if reviewed.review.level > Concern::None => work.ask_first(),
        _ => {}
    }
    pair.allow(work, item)?;
    Ok(Some(reviewed))
}

/// A fix or a renamed inner file is the person's own doing.
fn keep_allowed(work: &mut Work, pair: &Pair, old: &Item, item: &Item) -> Result<()> {
    if item.state != SkillTrust::Allowed && pair.is_still_allowed(old) {
        pair.allow(work, item)?;
    }
    Ok(())
}

/// A skill that the change puts in a new place keeps what was said about it in the old one.
fn adopt(work: &mut Work, pair: &Pair, item: &Item, gone: &[(&Pair, &Item)]) -> Result<()> {
    let digest = pair.after.trust.digest(&work.draft, item);
    let is_same = |(from, old): &(&Pair, &Item)| from.before.trust.digest(&RealDisk, old) == digest;
    let namesakes = pair.before.trust.items.iter().filter(|old| old.name == item.name);
    let moved = gone.iter().copied().find(is_same);
    let copied = || namesakes.map(|old| (pair, old)).find(is_same);
    // A rename changes the header, so it is known by being the outermost of what went.
    let renamed = || gone.iter().copied().min_by_key(|(_, old)| old.id.len());
    let Some((from, old)) = moved.or_else(copied).or_else(renamed) else {
        return pair.allow(work, item);
    };
    let (project, was_moved) = (key_of(&pair.start), from.after.trust.item(&old.id).is_none());
    if from.is_still_allowed(old) {
        pair.allow(work, item)?;
    } else {
        let ruling = old.ruling.clone().filter(|_| old.state != SkillTrust::Allowed);
        match ruling {
            Some(it) => {
                Ruling { project: project.clone(), ..it }.save(&mut work.draft, &item.key)?
            }
            None => Ruling::delete(&mut work.draft, &item.key)?,
        }
    }
    if was_moved {
        Ruling::delete(&mut work.draft, &old.key)?;
        if Aside::read(work.draft.records(), &old.id).is_some() {
            Aside::delete(&mut work.draft, &old.id)?;
            Aside { project }.save(&mut work.draft, &item.id)?;
        }
    }
    Ok(())
}

/// Outside its project, a skill is the person's own and nothing holds it.
fn warn_of_escapes(work: &mut Work, pair: &Pair) {
    let is_personal = |skill: &&Skill| skill.ways.iter().any(|way| way.scope != Scope::Project);
    let was_personal = |skill: &Skill| {
        let old = pair.before.inventory.find(skill.id());
        old.is_some_and(|old| is_personal(&&pair.before.inventory.skills[old]))
    };
    let personal = pair.after.inventory.skills.iter().filter(is_personal);
    for skill in personal.filter(|skill| !was_personal(skill)) {
        let is_from = |item: &&Item| {
            let (old, new) = (item.file().map(|file| &file.summary), &skill.file().summary);
            item.name == skill.name() && old.is_some_and(|old| old.bytes == new.bytes)
        };
        if let Some(item) = pair.before.trust.withheld().find(is_from) {
            work.warn(msg!("trust-leaves-project", name = &item.name));
        }
    }
}

fn keep_holds(work: &mut Work, pair: &Pair) -> Result<()> {
    let holds_any = |snapshot: &Snapshot| snapshot.trust.withheld().next().is_some();
    let start: &Path = &pair.start;
    if !holds_any(&pair.before) && !holds_any(&pair.after) {
        return Ok(());
    }
    let known = Views::now(work.engine, pair.before.clone()).gaps(&work.named);
    let planned = Views::planned(work, start);
    if !planned.gaps(&work.named).is_subset(&known) {
        reconcile(work, start, Manner::Restoring)?;
    } else if signature(&pair.before) != signature(planned.main()) {
        reconcile(work, start, Manner::Automatic)?;
    } else {
        return Ok(());
    }
    let views = Views::planned(work, start);
    let mut opened = &views.gaps(&work.named) - &known;
    // A renamed skill has another id, and the same assistants cannot be kept from it as before.
    let is_old_news = |agent: &String, id: &String| {
        pair.before.trust.item(id).is_none() && known.iter().any(|gap| gap.0 == *agent)
    };
    opened.retain(|(agent, id)| !is_old_news(agent, id));
    if !opened.is_empty() {
        work.warn(views.gaps_in_words(&opened));
    }
    Ok(())
}
