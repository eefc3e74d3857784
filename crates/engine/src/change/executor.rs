//! Applies plans one at a time across processes, and keeps the history and the bin.

use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::path::PathBuf;
use std::time::SystemTime;

use super::history::{self, ChangeId, Entry};
use super::journal::Journal;
use super::plan::{Plan, Step, stale_records};
use super::undo::{self, Undo};
use super::{apply, files};
use crate::disk::{Disk, Kind, RealDisk};
use crate::error::{At, Error, Result};
use crate::machine::Machine;
use crate::store::Store;

pub(crate) struct Executor {
    data: PathBuf,
}

impl Executor {
    pub(crate) fn new(machine: &Machine) -> Self {
        Self { data: RealDisk.eventual_path(&machine.data_folder()) }
    }

    /// Makes all of a change or none of it.
    pub(crate) fn apply(&self, plan: &Plan, now: SystemTime) -> Result<ChangeId> {
        let store = Store::open(&self.data)?;
        let (_lock, journal) = self.take_turn(&store)?;
        if plan.undoes.map_or(Ok(false), |id| history::has_undo(&store, id))? {
            return Err(stale_records());
        }
        plan.check_records(&store.records()?)?;
        plan.check_files()?;
        let id = history::next_id(&store)?;
        // The random part keeps folders apart when ids begin again, or users share a drive.
        let name = format!("{id}-{:08x}", RandomState::new().hash_one(id) as u32);
        let done = apply::run(&journal, &name, &plan.steps)
            .and_then(|effects| history::commit(&store, (id, &name), plan, effects, now));
        match (done, journal.settle()) {
            // What is left to tidy up is in the journal for the next start.
            (Ok(()), _) => {
                drop_vacated_slots(plan);
                Ok(id)
            }
            (Err(cause), Ok(())) => Err(cause),
            (Err(cause), Err(second)) => {
                let message = msg!("change-unfinished", cause = cause.message.clone());
                Err(Error::new(second.kind(), message).because(second))
            }
        }
    }

    /// Finishes or rolls back a change that was interrupted. Creates nothing if there is no store.
    pub(crate) fn recover(&self) -> Result<()> {
        self.recovered_store().map(drop)
    }

    /// Every change, newest first.
    pub(crate) fn history(&self) -> Result<Vec<Entry>> {
        let Some(store) = Store::open_if_present(&self.data)? else { return Ok(Vec::new()) };
        Ok(history::read(&store, &self.bin_folder())?.into_iter().map(|link| link.entry).collect())
    }

    /// Without an id, the newest change that is in force, so that repeating walks backwards.
    pub(crate) fn plan_undo(&self, id: Option<ChangeId>) -> Result<Undo> {
        match self.recovered_store()? {
            Some(store) => undo::plan(&store, &history::read(&store, &self.bin_folder())?, id),
            None => Err(undo::not_found(id)),
        }
    }

    pub(crate) fn bin_folder(&self) -> PathBuf {
        self.data.join("bin")
    }

    /// In bytes. What cannot be read is not counted.
    pub(crate) fn bin_size(&self) -> u64 {
        let (mut size, mut pending) = (0, vec![self.bin_folder()]);
        while let Some(folder) = pending.pop() {
            for (name, kind) in RealDisk.list(&folder).unwrap_or_default() {
                match kind {
                    Kind::Folder => pending.push(folder.join(name)),
                    _ => size += RealDisk.stat(&folder.join(name)).map_or(0, |stat| stat.len),
                }
            }
        }
        size
    }

    /// Deletes the bin for good. Changes that replaced or removed files can then not be undone.
    pub(crate) fn empty_bin(&self) -> Result<()> {
        let (bin, leaving) = (self.bin_folder(), self.data.join("emptying"));
        if !files::exists(&bin)? && !files::exists(&leaving)? {
            return Ok(());
        }
        let store = Store::open(&self.data)?;
        let _turn = self.take_turn(&store)?;
        files::destroy(&leaving)?;
        if files::exists(&bin)? {
            // In one move, so that an undo never finds half of a skill.
            files::shift(&bin, &leaving).at(&bin)?;
        }
        files::destroy(&leaving)
    }

    fn recovered_store(&self) -> Result<Option<Store>> {
        let Some(store) = Store::open_if_present(&self.data)? else { return Ok(None) };
        if !(Journal { store: &store, data: &self.data }).is_empty()? {
            store.check()?;
            self.take_turn(&store)?;
        }
        Ok(Some(store))
    }

    /// Waits for any other writer, and clears up after one that died. The system releases the
    /// lock when the file is closed or its process ends.
    fn take_turn<'s>(&'s self, store: &'s Store) -> Result<(File, Journal<'s>)> {
        let path = self.data.join("lock");
        let lock =
            File::options().create(true).write(true).truncate(false).open(&path).at(&path)?;
        lock.lock().at(&path)?;
        let journal = Journal { store, data: &self.data };
        journal.settle()?;
        Ok((lock, journal))
    }
}

/// Only for looks: what came back from the bin leaves its numbered folders empty.
fn drop_vacated_slots(plan: &Plan) {
    for step in &plan.steps {
        if let Step::Restore { kept, .. } = step {
            let _ = kept.ancestors().skip(1).take(2).try_for_each(files::remove_if_empty);
        }
    }
}
