//! The changes that were made, and what each did.

use std::collections::HashMap;
use std::fmt;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use serde::{Deserialize, Serialize};

use super::files::fault_point;
use super::git::Exclusion;
use super::manifest::Manifest;
use super::plan::{Plan, RecordChange};
use super::settings::Reversal;
use super::stored_path;
use crate::error::{At, Result};
use crate::store::Store;
use crate::text::Message;

/// Counts from 1.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub(crate) struct ChangeId(pub u32);

impl fmt::Display for ChangeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Entry {
    pub id: ChangeId,
    pub time: SystemTime,
    pub title: Message,
    pub undone: bool,
    pub is_undo: bool,
    /// False once it is undone, or what it replaced has left the bin.
    pub can_undo: bool,
}

/// An entry with its place in a chain: a change, its undo, the undo of that, and so on.
pub(super) struct Link {
    pub entry: Entry,
    /// The title of the change that began the chain.
    pub subject: Message,
    /// Whether this entry puts that change in force, as it and its redos do.
    pub forward: bool,
    /// The end of the chain, whose effects are the ones on the disk, and its folder in the bin.
    pub last: ChangeId,
    pub bin: PathBuf,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Effects {
    pub files: Vec<Effect>,
    pub records: Vec<RecordChange>,
    pub projects: Vec<Project>,
    pub exclusions: Vec<Exclusion>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Project(#[serde(with = "stored_path")] pub PathBuf);

/// `kept` numbers a folder in the change's part of the bin.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(tag = "effect", rename_all = "snake_case")]
pub(super) enum Effect {
    MadeFolder {
        #[serde(with = "stored_path")]
        path: PathBuf,
    },
    Pruned {
        #[serde(with = "stored_path")]
        path: PathBuf,
        mode: u32,
    },
    Put {
        #[serde(with = "stored_path")]
        path: PathBuf,
        manifest: Manifest,
        kept: Option<u32>,
    },
    Removed {
        #[serde(with = "stored_path")]
        path: PathBuf,
        kept: u32,
    },
    Moved {
        #[serde(with = "stored_path")]
        from: PathBuf,
        #[serde(with = "stored_path")]
        to: PathBuf,
    },
    Edited {
        #[serde(with = "stored_path")]
        file: PathBuf,
        reversals: Vec<Reversal>,
    },
}

pub(super) fn next_id(store: &Store) -> Result<ChangeId> {
    let sql = "SELECT coalesce(max(id), 0) + 1 FROM changes";
    store.run(|db| db.query_row(sql, [], |row| row.get(0))).map(ChangeId)
}

pub(super) fn has_undo(store: &Store, id: ChangeId) -> Result<bool> {
    let sql = "SELECT EXISTS (SELECT 1 FROM changes WHERE undoes = ?)";
    store.run(|db| db.query_row(sql, [id.0], |row| row.get(0)))
}

/// The moment at which a change has happened: its entry and its records, in one transaction.
pub(super) fn commit(
    store: &Store,
    (id, folder): (ChangeId, &str),
    plan: &Plan,
    files: Vec<Effect>,
    now: SystemTime,
) -> Result<()> {
    let needs_bin = (files.iter())
        .any(|effect| matches!(effect, Effect::Removed { .. } | Effect::Put { kept: Some(_), .. }));
    let projects = plan.projects.iter().cloned().map(Project).collect();
    let (records, exclusions) = (plan.records.clone(), plan.exclusions.clone());
    let effects = store.encode(&Effects { files, records, projects, exclusions })?;
    let title = store.encode(&plan.title)?;
    let time = now.duration_since(UNIX_EPOCH).unwrap_or_default().as_millis() as i64;
    // Writing first takes the write lock, so no record can change between the check and the commit.
    let transaction = store.run(|db| db.unchecked_transaction())?;
    store.run(|db| {
        db.execute(
            "INSERT INTO changes (id, time, title, undoes, folder, needs_bin, effects)
             VALUES (?, ?, ?, ?, ?, ?, ?)",
            (id.0, time, title, plan.undoes.map(|id| id.0), folder, needs_bin, effects),
        )
    })?;
    plan.check_records(&store.records()?)?;
    for RecordChange { kind, key, after, .. } in &plan.records {
        store.set(kind, key, RecordChange::value(after.as_ref()).as_ref())?;
    }
    fault_point().at(store.file())?;
    store.run(|_| transaction.commit())
}

pub(super) fn effects_of(store: &Store, id: ChangeId) -> Result<Effects> {
    let sql = "SELECT effects FROM changes WHERE id = ?";
    store.decode(&store.run(|db| db.query_row(sql, [id.0], |row| row.get::<_, String>(0)))?)
}

/// Every change, newest first.
pub(super) fn read(store: &Store, bin: &Path) -> Result<Vec<Link>> {
    type Row = (u32, i64, String, Option<u32>, String, bool);
    let rows: Vec<Row> = store.run(|db| {
        let sql = "SELECT id, time, title, undoes, folder, needs_bin FROM changes ORDER BY id";
        db.prepare(sql)?.query_map([], |row| row.try_into())?.collect()
    })?;
    let mut chains: Vec<Vec<&Row>> = Vec::new();
    let mut chain_of = HashMap::new();
    for row @ (id, _, _, undoes, ..) in &rows {
        let chain = undoes.and_then(|id| chain_of.get(&id).copied()).unwrap_or_else(|| {
            chains.push(Vec::new());
            chains.len() - 1
        });
        chains[chain].push(row);
        chain_of.insert(*id, chain);
    }
    let mut links = Vec::with_capacity(rows.len());
    for chain in chains {
        let (last, _, _, _, folder, needs_bin) = chain[chain.len() - 1];
        let (subject, bin): (Message, _) = (store.decode(&chain[0].2)?, bin.join(folder));
        let restorable = !needs_bin || bin.is_dir();
        for (index, (id, time, title, ..)) in chain.iter().enumerate() {
            let undone = (chain.len() - index).is_multiple_of(2);
            let entry = Entry {
                id: ChangeId(*id),
                time: UNIX_EPOCH + Duration::from_millis((*time).clamp(0, 1 << 47).unsigned_abs()),
                title: store.decode(title)?,
                undone,
                is_undo: index > 0,
                can_undo: restorable && !undone,
            };
            let (subject, forward) = (subject.clone(), index.is_multiple_of(2));
            links.push(Link { entry, subject, forward, last: ChangeId(*last), bin: bin.clone() });
        }
    }
    links.sort_by_key(|link| std::cmp::Reverse(link.entry.id));
    Ok(links)
}
