//! The engine's picture of the disk. It is kept only while a watcher says when it is out of date.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use serde_json::Value;

use super::Engine;
use crate::disk::{Disk, RealDisk};
use crate::error::Result;
use crate::inventory::Scanner;
use crate::locked;
use crate::snapshot::Snapshot;
use crate::store::{Records, Store};
use crate::view::Event;

#[derive(Default)]
pub(super) struct Seen {
    scanner: Scanner,
    records: Option<Result<Records>>,
    snapshots: HashMap<Option<PathBuf>, Arc<Snapshot>>,
    /// When it was last started from nothing.
    since: Option<Instant>,
}

/// How long the picture is trusted while some folders cannot be watched.
const UNWATCHED_FOR: Duration = Duration::from_secs(2);

impl Seen {
    fn start_over(&mut self) {
        *self =
            Self { scanner: self.scanner.afresh(), since: Some(Instant::now()), ..Self::default() };
    }
}

impl Engine {
    /// `project` is a real path. Never call this from a rayon job: it waits for rayon under a lock.
    pub(crate) fn snapshot(&self, project: Option<&Path>) -> Arc<Snapshot> {
        let take = |records: Result<Records>, scanner: &Scanner| {
            let records = records.unwrap_or_default();
            Arc::new(Snapshot::take(&RealDisk, &self.machine, &records, scanner, project))
        };
        let Some(watch) = self.watch.get() else {
            return take(self.read_records(), &self.fresh_scanner());
        };
        let mut seen = locked(&self.seen);
        let is_old = seen.since.is_none_or(|since| since.elapsed() > UNWATCHED_FOR);
        if is_old && watch.trouble().is_some() {
            seen.start_over();
        }
        let Seen { scanner, snapshots, records, .. } = &mut *seen;
        let records = records.get_or_insert_with(|| self.read_records());
        let known = snapshots.entry(project.map(Into::into));
        known.or_insert_with(|| take(records.clone(), scanner)).clone()
    }

    /// Read afresh, whatever the watcher has noticed so far. Fails if the records cannot be read.
    pub(crate) fn snapshot_now(&self, project: Option<&Path>) -> Result<Snapshot> {
        let (records, scanner) = (self.read_records()?, self.fresh_scanner());
        Ok(Snapshot::take(&RealDisk, &self.machine, &records, &scanner, project))
    }

    /// With no project in view, then in each project that is there.
    pub(crate) fn snapshots(&self) -> Vec<Arc<Snapshot>> {
        let projects = self.projects().into_iter().filter(|project| RealDisk.exists(project));
        let in_projects = projects.map(|project| self.snapshot(Some(&project)));
        std::iter::once(self.snapshot(None)).chain(in_projects).collect()
    }

    pub(super) fn fresh_scanner(&self) -> Scanner {
        locked(&self.seen).scanner.afresh()
    }

    /// For looking. Records that cannot be read count as none, and To do says why.
    pub(crate) fn records(&self) -> Records {
        self.known_records().unwrap_or_default()
    }

    pub(super) fn known_records(&self) -> Result<Records> {
        match self.watch.get() {
            Some(_) => {
                locked(&self.seen).records.get_or_insert_with(|| self.read_records()).clone()
            }
            None => self.read_records(),
        }
    }

    pub(super) fn read_records(&self) -> Result<Records> {
        let store = Store::open_if_present(&self.machine.data_folder())?;
        store.map_or_else(|| Ok(Records::default()), |store| store.records())
    }

    /// Writes or deletes a record that has no place in the history, such as a preference.
    pub(crate) fn remember(&self, kind: &str, key: &str, value: Option<Value>) -> Result<()> {
        Store::open(&self.machine.data_folder())?.set(kind, key, value.as_ref())?;
        self.forget(&HashSet::new());
        self.announce();
        Ok(())
    }

    /// Anything may have changed.
    pub(crate) fn changed(&self) {
        locked(&self.seen).start_over();
        self.announce();
    }

    /// These real paths have changed, and perhaps the records.
    pub(super) fn forget(&self, paths: &HashSet<PathBuf>) {
        let mut seen = locked(&self.seen);
        if !paths.is_empty() {
            seen.scanner.forget(paths);
        }
        seen.records = None;
        let outdated = std::mem::take(&mut seen.snapshots);
        // Freeing ten thousand skills takes a while, and nothing needs to wait for it.
        rayon::spawn(move || drop(outdated));
    }

    fn announce(&self) {
        self.emit(Event::Changed);
        if let Some(watch) = self.watch.get() {
            watch.review();
        }
    }
}
