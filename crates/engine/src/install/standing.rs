//! How each skill stands to its source, in words: for its page, its row, To do and the command line.

use std::collections::HashSet;
use std::sync::Arc;

use serde::Serialize;
use ts_rs::TS;

use super::check::{Finding, Findings};
use super::origins::{Origins, Tracked};
use crate::engine::Engine;
use crate::error::{Error, Result};
use crate::snapshot::Snapshot;
use crate::view::{Badge, Icon, Target, Task, Tone};

/// More updates than this make one entry in To do.
const MAX_SINGLE_TASKS: usize = 3;

/// What is known of one skill's updates.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct UpdateStatus {
    pub name: String,
    /// The real path of its `SKILL.md`.
    pub path: String,
    pub source: String,
    pub state: UpdateState,
    pub message: String,
}

/// The most pressing first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum UpdateState {
    Available,
    /// It is in another folder of its source now.
    Moved,
    /// Its source no longer has it, or no longer has the branch that it follows.
    Vanished,
    /// Its source could not be asked.
    Failed,
    Unchecked,
    Current,
    Pinned,
}

impl Engine {
    /// Every skill whose source is known, in any project or none.
    pub(super) fn all_tracked(&self) -> Vec<Tracked> {
        let (records, mut ids) = (self.records(), HashSet::new());
        let snapshots = self.snapshots();
        let all = snapshots
            .iter()
            .flat_map(|snapshot| Origins::new(&self.machine, &records, snapshot).all());
        let mut all: Vec<_> = all.filter(|tracked| ids.insert(tracked.id.clone())).collect();
        all.sort_by_cached_key(|tracked| tracked.name.to_lowercase());
        all
    }

    pub(super) fn tracked(&self, id: &str) -> Result<Tracked> {
        let found = self.tracked_among(&self.snapshots(), [id]).pop();
        found.ok_or_else(|| match self.file(id) {
            Ok(file) => Error::refused(msg!("update-no-source", name = file.name())),
            Err(gone) => gone,
        })
    }

    pub(super) fn tracked_among<'i>(
        &self,
        snapshots: &[Arc<Snapshot>],
        ids: impl IntoIterator<Item = &'i str>,
    ) -> Vec<Tracked> {
        let mut ids = ids.into_iter().peekable();
        if ids.peek().is_none() {
            return Vec::new();
        }
        let records = self.records();
        let origins: Vec<_> =
            snapshots.iter().map(|it| (it, Origins::new(&self.machine, &records, it))).collect();
        let find = |id| {
            origins
                .iter()
                .find_map(|(snapshot, origins)| origins.of(snapshot.inventory.find(id)?))
        };
        ids.filter_map(find).collect()
    }

    pub(super) fn update_status(&self, tracked: &Tracked, findings: &Findings) -> UpdateStatus {
        let source = tracked.origin().source.label();
        let (state, message) = match findings.of(tracked) {
            _ if tracked.provenance.pinned => (UpdateState::Pinned, msg!("update-pinned")),
            None => (UpdateState::Unchecked, msg!("update-unchecked")),
            Some(Finding::Current) => (UpdateState::Current, msg!("update-current")),
            Some(Finding::Available) if tracked.origin().digest.is_none() => {
                (UpdateState::Available, msg!("update-differs"))
            }
            Some(Finding::Available) => (UpdateState::Available, msg!("update-available")),
            Some(Finding::Moved(path)) => {
                (UpdateState::Moved, msg!("update-moved", path = format!("/{path}")))
            }
            Some(Finding::Vanished) => (UpdateState::Vanished, msg!("update-vanished")),
            Some(Finding::VersionGone) => (UpdateState::Vanished, msg!("update-version-gone")),
            Some(Finding::Failed(reason)) => (UpdateState::Failed, reason.clone()),
        };
        let message = self.say(&message.with("source", &source));
        UpdateStatus {
            name: tracked.name.clone(),
            path: tracked.id.clone(),
            source,
            state,
            message,
        }
    }

    pub(super) fn update_badge(&self, state: UpdateState) -> Badge {
        let (tone, icon, word) = match state {
            UpdateState::Available => (Tone::Good, Icon::Update, msg!("update-badge-available")),
            UpdateState::Moved => (Tone::Caution, Icon::Folder, msg!("update-badge-moved")),
            UpdateState::Vanished => (Tone::Caution, Icon::Question, msg!("update-badge-vanished")),
            UpdateState::Failed => (Tone::Caution, Icon::Warning, msg!("update-badge-failed")),
            UpdateState::Unchecked => (Tone::Quiet, Icon::Minus, msg!("update-badge-unchecked")),
            UpdateState::Current => (Tone::Quiet, Icon::Check, msg!("update-badge-current")),
            UpdateState::Pinned => (Tone::Quiet, Icon::Pause, msg!("update-badge-pinned")),
        };
        self.badge(tone, icon, &word)
    }

    /// It reads only the few skills that the last check had something to say about.
    fn notable_updates(&self, snapshots: &[Arc<Snapshot>]) -> Vec<UpdateStatus> {
        let findings = self.findings();
        let tracked = self.tracked_among(snapshots, findings.notable());
        tracked.iter().map(|tracked| self.update_status(tracked, &findings)).collect()
    }

    /// Gives the badge for a skill's row, by its id, if an update is waiting.
    pub(crate) fn update_badges(
        &self,
        snapshot: &Arc<Snapshot>,
    ) -> impl Fn(&str) -> Option<Badge> + use<> {
        let mut waiting = self.notable_updates(std::slice::from_ref(snapshot));
        waiting.retain(|status| status.state == UpdateState::Available);
        let ids: HashSet<_> = waiting.into_iter().map(|status| status.path).collect();
        let badge = self.update_badge(UpdateState::Available);
        move |id| ids.contains(id).then(|| badge.clone())
    }

    pub(crate) fn update_tasks(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let notable = self.notable_updates(snapshots);
        let task = |status: &UpdateStatus| {
            let (title, id) = match status.state {
                UpdateState::Available => (msg!("task-update"), Some(status.path.clone())),
                UpdateState::Moved => (msg!("task-update-moved"), Some(status.path.clone())),
                UpdateState::Vanished => (msg!("task-update-vanished"), None),
                _ => return None,
            };
            let Badge { tone, icon, .. } = self.update_badge(status.state);
            Some(Task {
                id: format!("update:{}", status.path),
                tone,
                icon,
                title: self.say(&title.with("name", &status.name)),
                text: status.message.clone(),
                detail: None,
                action: self.say(&if id.is_some() {
                    msg!("task-update-see")
                } else {
                    msg!("task-open")
                }),
                target: Target::Updates { id },
            })
        };
        let (waiting, others): (Vec<_>, Vec<_>) =
            notable.iter().partition(|it| it.state == UpdateState::Available);
        let mut tasks: Vec<_> = waiting.iter().copied().filter_map(task).collect();
        if tasks.len() > MAX_SINGLE_TASKS {
            let mut names: Vec<_> = waiting.iter().map(|status| status.name.clone()).collect();
            names.sort();
            tasks = vec![Task {
                id: "updates".into(),
                title: self.say(&msg!("task-updates", count = names.len())),
                text: self.say(&crate::source::some_of(&names)),
                action: self.say(&msg!("task-open")),
                target: Target::Updates { id: None },
                ..tasks.swap_remove(0)
            }];
        }
        tasks.extend(others.into_iter().filter_map(task));
        tasks
    }
}
