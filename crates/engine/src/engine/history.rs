//! The changes that were made, undoing them, and the bin.

use std::time::UNIX_EPOCH;

use serde::Serialize;
use ts_rs::TS;

use super::{Done, Engine, Proposal};
use crate::change::{ChangeId, Undo};
use crate::error::Result;

const NAMED_FILES: usize = 5;

commands! { "changes":
    fn apply(proposal: u32) -> Done;
    fn history() -> History;
    fn plan_undo(id: Option<u32>) -> Proposal;
    fn empty_bin() -> ();
}

#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct History {
    /// Newest first.
    pub changes: Vec<Change>,
    /// The folder that holds whatever was replaced or removed.
    pub bin: String,
    pub bin_bytes: u64,
}

#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Change {
    pub id: u32,
    /// Seconds since 1970.
    pub time: u64,
    pub title: String,
    pub undone: bool,
    /// It took back an earlier change.
    pub is_undo: bool,
    pub can_undo: bool,
}

impl Engine {
    pub fn history(&self) -> Result<History> {
        let changes = self.executor.history()?.into_iter().map(|entry| Change {
            id: entry.id.0,
            time: entry.time.duration_since(UNIX_EPOCH).unwrap_or_default().as_secs(),
            title: self.say(&entry.title),
            undone: entry.undone,
            is_undo: entry.is_undo,
            can_undo: entry.can_undo,
        });
        let bin = self.executor.bin_folder().to_string_lossy().into();
        Ok(History { changes: changes.collect(), bin, bin_bytes: self.executor.bin_size() })
    }

    /// Without an id, the newest change that is still in force.
    pub fn plan_undo(&self, id: Option<u32>) -> Result<Proposal> {
        let Undo { draft, title, displaced } = self.executor.plan_undo(id.map(ChangeId))?;
        let mut work = self.work_on(draft, None)?;
        if !displaced.is_empty() {
            let files: Vec<_> =
                displaced.iter().take(NAMED_FILES).map(|file| self.machine.shorten(file)).collect();
            work.warn(msg!("undo-displaces", count = displaced.len(), files = files));
        }
        work.propose_as_drafted(title)
    }

    /// Deletes the bin for good.
    pub fn empty_bin(&self) -> Result<()> {
        let emptied = self.executor.empty_bin();
        self.drop_old_approved_versions();
        self.changed();
        emptied
    }
}
