//! Keeps the index in step with the disk, and ranks what it finds. Nothing here runs before the
//! first search.

use std::collections::{HashMap, HashSet};
use std::path::Path;
use std::sync::{Arc, Weak};
use std::time::Instant;

use rayon::prelude::*;
use rusqlite::{ErrorCode, Result};

use super::contents::{Contents, stamp};
use super::question::{Depth, Question, Words};
use super::tables::{FILE_NAME, Row, Tables};
use crate::disk::{Disk, RealDisk};
use crate::inventory::SkillIndex;
use crate::snapshot::Snapshot;
use crate::store::create_private;

const SKILLS_AT_A_TIME: usize = 200;
const WORTH_COMPACTING: usize = 1_000;

#[derive(Default)]
pub(crate) struct Index {
    open: Option<Open>,
    /// The cache folder cannot be written, so the index lasts as long as the process.
    in_memory: bool,
}

pub(super) struct Open {
    tables: Tables,
    /// What the index was last compared with. The watcher replaces it after any change.
    snapshot: Weak<Snapshot>,
    version: i64,
    /// The snapshot's skills that are in the index as they stand.
    rows: HashMap<Row, SkillIndex>,
    /// The others, each with its stamp.
    unread: Vec<(SkillIndex, i64)>,
    written: usize,
}

impl Index {
    /// Does the work on a sound index: one that was deleted or damaged is made anew.
    pub(super) fn with<T>(
        &mut self,
        folder: &Path,
        work: impl Fn(&mut Open) -> Result<T>,
    ) -> Result<T> {
        let file = folder.join(FILE_NAME);
        for _ in 0..2 {
            if self.in_memory {
                break;
            }
            if !RealDisk.exists(&file) {
                self.open = None;
                // If this fails, so does opening the file.
                create_private(folder).ok();
            }
            match self.attempt(Some(&file), &work) {
                Ok(done) => return Ok(done),
                Err(cause) if cause.sqlite_error_code() == Some(ErrorCode::DatabaseBusy) => break,
                Err(_) => drop(std::fs::remove_file(&file)),
            }
        }
        self.in_memory = true;
        self.attempt(None, &work)
    }

    fn attempt<T>(
        &mut self,
        file: Option<&Path>,
        work: impl Fn(&mut Open) -> Result<T>,
    ) -> Result<T> {
        let mut open = self.open.take().map_or_else(|| Tables::open(file).map(Open::new), Ok)?;
        let done = work(&mut open)?;
        self.open = Some(open);
        Ok(done)
    }
}

impl Open {
    fn new(tables: Tables) -> Self {
        let (snapshot, version, rows, unread, written) = Default::default();
        Self { tables, snapshot, version, rows, unread, written }
    }

    /// Reads the skills that are new or changed, and stops soon after `deadline`. Returns how many
    /// are left for the next call.
    pub(super) fn catch_up(
        &mut self,
        snapshot: &Arc<Snapshot>,
        deadline: Option<Instant>,
    ) -> Result<usize> {
        let version = self.tables.version()?;
        if version != self.version || self.snapshot.as_ptr() != Arc::as_ptr(snapshot) {
            self.compare(snapshot)?;
            (self.version, self.snapshot) = (version, Arc::downgrade(snapshot));
        }
        while !self.unread.is_empty() {
            let next: Vec<_> =
                self.unread.drain(..self.unread.len().min(SKILLS_AT_A_TIME)).collect();
            let read = next.par_iter().map(|(skill, stamp)| {
                let file = snapshot.inventory.skills[*skill].file();
                (file.file.to_string_lossy().into_owned(), *stamp, Contents::of(file))
            });
            let rows = self.tables.put(&read.collect::<Vec<_>>())?;
            self.written += rows.len();
            self.rows.extend(rows.into_iter().zip(next.iter().map(|(skill, _)| *skill)));
            if deadline.is_some_and(|deadline| Instant::now() >= deadline) {
                break;
            }
        }
        if self.unread.is_empty() && self.written >= WORTH_COMPACTING {
            self.written = 0;
            self.tables.compact()?;
        }
        Ok(self.unread.len())
    }

    fn compare(&mut self, snapshot: &Snapshot) -> Result<()> {
        let (skills, mut known) = (&snapshot.inventory.skills, self.tables.known()?);
        let stamps: Vec<_> = skills.par_iter().map(|skill| stamp(skill.file())).collect();
        self.rows.clear();
        self.unread.clear();
        for (index, (skill, stamp)) in skills.iter().zip(stamps).enumerate() {
            match known.remove(&*skill.file().file.to_string_lossy()) {
                Some((row, indexed)) if indexed == stamp => drop(self.rows.insert(row, index)),
                _ => self.unread.push((index, stamp)),
            }
        }
        // Those of other projects stay, for when they are in view again.
        let gone = known.iter().filter(|(path, _)| !RealDisk.exists(path.as_ref()));
        self.tables.remove(&Vec::from_iter(gone.map(|(_, (row, _))| *row)))
    }

    /// Every wanted skill that matches. The first `limit` are in order: by name, then by name and
    /// description, then by all the rest, and within each of these by BM25.
    pub(super) fn rank(
        &self,
        snapshot: &Snapshot,
        question: &Question,
        words: Words,
        is_wanted: &dyn Fn(SkillIndex) -> bool,
        limit: usize,
    ) -> Result<Vec<SkillIndex>> {
        let mut listed = HashSet::new();
        let mut best_first = |found: Vec<(Row, f64)>| {
            let found =
                found.into_iter().filter_map(|(row, score)| Some((*self.rows.get(&row)?, score)));
            let mut found: Vec<_> =
                found.filter(|(skill, _)| is_wanted(*skill) && listed.insert(*skill)).collect();
            found
                .sort_unstable_by(|one, other| one.1.total_cmp(&other.1).then(one.0.cmp(&other.0)));
            Vec::from_iter(found.into_iter().map(|(skill, _)| skill))
        };
        let mut ranked = Vec::new();
        // With any word, having many of them counts for more than where one stands.
        if words == Words::All {
            let expression = question.expression(Depth::Heads, words);
            let by_name = self.tables.in_names(&expression)?;
            let by_name: HashSet<_> =
                by_name.iter().filter_map(|(row, _)| self.rows.get(row)).collect();
            ranked = best_first(self.tables.in_heads(&expression)?);
            ranked.sort_by_cached_key(|skill| match by_name.contains(skill) {
                true => u8::from(!question.is_name(&snapshot.inventory.skills[*skill].name())),
                false => 2,
            });
        }
        let expression = question.expression(Depth::Texts, words);
        ranked.extend(best_first(self.tables.in_texts(&expression, ranked.len() < limit)?));
        Ok(ranked)
    }
}
