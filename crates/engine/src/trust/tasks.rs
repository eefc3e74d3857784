//! Trust in To do, in the side bar and in the list of decisions.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::Arc;

use serde::Serialize;
use ts_rs::TS;

use super::item::{Item, SkillTrust};
use super::records::{decided, key_of};
use super::state::TrustState;
use super::views::{Gap, Views, subject};
use crate::disk::{Disk, RealDisk, name_of};
use crate::engine::Engine;
use crate::error::Result;
use crate::snapshot::Snapshot;
use crate::view::{Badge, Icon, Place, Target, Task, Tone};

#[derive(Debug, Serialize, TS)]
pub(crate) struct TrustDecision {
    project: Place,
    summary: String,
    /// It is there and on the list, so the prompt can be opened.
    can_change: bool,
}

/// A project about which something was decided.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct DecidedProject {
    pub path: String,
    /// None while the folder is not there.
    pub state: Option<TrustState>,
    pub summary: String,
    #[serde(skip)]
    is_watched: bool,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct TrustNotice {
    tone: Tone,
    text: String,
}

impl Views {
    /// Those that were not on the screen when the person decided.
    pub(super) fn untold_gaps(&self) -> BTreeSet<Gap> {
        let mut gaps = self.gaps(&[]);
        gaps.retain(|(agent, id)| {
            let ruling = self.trust().item(id).and_then(|item| item.ruling.as_ref());
            !ruling.is_some_and(|ruling| ruling.known_gaps.contains(agent))
        });
        gaps
    }
}

impl Engine {
    pub(crate) fn trust_tasks(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        snapshots.iter().filter_map(|snapshot| self.trust_task(snapshot)).collect()
    }

    fn trust_task(&self, snapshot: &Arc<Snapshot>) -> Option<Task> {
        let (start, trust) = (snapshot.start()?, &snapshot.trust);
        let views = Views::now(self, snapshot.clone());
        let pending: Vec<_> = trust.items.iter().filter(|item| item.is_pending()).collect();
        let (gaps, skills) = (views.untold_gaps(), subject(pending.iter().copied()));
        let all_are = |state| pending.iter().all(|item| item.state == state);
        let title = match trust.state() {
            _ if pending.is_empty() && gaps.is_empty() => return None,
            _ if pending.is_empty() => msg!("task-trust-gap"),
            TrustState::Unreviewed => msg!("task-trust-unreviewed", count = pending.len()),
            _ if all_are(SkillTrust::New) => msg!("task-trust-new", count = pending.len()),
            _ if all_are(SkillTrust::Changed) => msg!("task-trust-changed", count = pending.len()),
            _ => msg!("task-trust-mixed"),
        };
        let text = match pending.iter().all(|item| item.withheld) {
            _ if !gaps.is_empty() => views.gaps_in_words(&gaps),
            true => msg!("trust-held-changed"),
            false => msg!("task-trust-not-held"),
        };
        Some(Task {
            id: format!("trust:{}", start.display()),
            tone: if pending.is_empty() { Tone::Bad } else { Tone::Caution },
            icon: Icon::Shield,
            title: self.say(&title.with("project", name_of(start)).with("skills", skills)),
            text: self.say(&text),
            detail: None,
            action: self.say(&msg!("task-trust-review")),
            target: Target::Trust { project: key_of(start) },
        })
    }

    /// For the side bar.
    pub(crate) fn trust_badge(&self, snapshot: &Snapshot) -> Option<Badge> {
        let (tone, word) = match snapshot.trust.state() {
            TrustState::Blocked => (Tone::Quiet, msg!("trust-badge-blocked")),
            _ if snapshot.trust.items.iter().any(Item::is_pending) => {
                (Tone::Caution, msg!("trust-badge-review"))
            }
            _ => return None,
        };
        Some(self.badge(tone, Icon::Shield, &word))
    }

    /// For a skill's page, unless it is allowed or is no project's.
    pub(super) fn trust_notice(
        &self,
        id: String,
        project: Option<String>,
    ) -> Result<Option<TrustNotice>> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let Some(item) = snapshot.trust.item(&id) else { return Ok(None) };
        let (tone, text) = match item.state {
            SkillTrust::Allowed => return Ok(None),
            SkillTrust::Refused => (Tone::Quiet, msg!("trust-notice-refused")),
            _ if item.withheld => (Tone::Caution, msg!("trust-notice-held")),
            SkillTrust::New => (Tone::Caution, msg!("trust-notice-new")),
            SkillTrust::Changed => (Tone::Caution, msg!("trust-notice-changed")),
        };
        let views = Views::now(self, snapshot.clone());
        let mut gaps = views.gaps(&[]);
        gaps.retain(|gap| gap.1 == id);
        let (tone, text) = match gaps.is_empty() {
            true => (tone, text),
            false => (
                Tone::Caution,
                msg!("trust-notice-gap", text = text, gaps = views.gaps_in_words(&gaps)),
            ),
        };
        Ok(Some(TrustNotice { tone, text: self.say(&text) }))
    }

    /// Every project about which the person has said anything.
    pub fn decided_projects(&self) -> Vec<DecidedProject> {
        let listed = self.projects();
        let row = |path: String| {
            let project = Path::new(&path);
            let snapshot = RealDisk.exists(project).then(|| self.snapshot(Some(project)));
            let trust = snapshot.as_ref().map(|snapshot| &snapshot.trust);
            let is_watched = trust.is_some() && listed.iter().any(|it| it == project);
            let summary = match trust {
                None => msg!("trust-summary-missing"),
                Some(_) if !is_watched => msg!("trust-summary-unlisted"),
                Some(trust) if trust.state() == TrustState::Blocked => {
                    msg!("trust-summary-blocked")
                }
                Some(trust) => {
                    let allowed = trust.items.iter().filter(|it| it.state == SkillTrust::Allowed);
                    msg!("trust-summary", count = allowed.count(), of = trust.items.len())
                }
            };
            let (state, summary) = (trust.map(|trust| trust.state()), self.say(&summary));
            DecidedProject { path, state, summary, is_watched }
        };
        decided(&self.records()).into_iter().map(row).collect()
    }

    pub(super) fn trust_decisions(&self) -> Result<Vec<TrustDecision>> {
        let row = |DecidedProject { path, summary, is_watched, .. }| TrustDecision {
            project: self.place(path.as_ref()),
            summary,
            can_change: is_watched,
        };
        Ok(self.decided_projects().into_iter().map(row).collect())
    }
}
