//! A plan being built. It reads as the disk would afterwards, and touches nothing.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io;
use std::path::{Component, Path, PathBuf};

use serde_json::Value;

use super::git::Exclusion;
use super::guard::refuse_if_inside;
use super::history::ChangeId;
use super::node::Node;
use super::overlay::Overlay;
use super::plan::{Plan, Premises, RecordChange, Step};
use super::platform::USES_JUNCTIONS;
use super::settings::{self, Edit, Reversal, Revision};
use crate::disk::{Disk, Kind, Stat};
use crate::error::{At, Error, Result};
use crate::store::Records;
use crate::text::Message;

/// A method that fails leaves the planned state as it was.
#[derive(Debug, Clone)]
pub(crate) struct Draft {
    pub(super) overlay: Overlay,
    steps: Vec<Step>,
    pub(super) premises: Premises,
    records_before: Records,
    records: Records,
    recorded: BTreeSet<(String, String)>,
    /// Real paths that no write may leave through a link.
    pub(super) projects: Vec<PathBuf>,
    pub(super) exclusions: Vec<Exclusion>,
    pub(super) undoes: Option<ChangeId>,
}

impl Draft {
    pub(crate) fn new(records: Records) -> Self {
        Self {
            overlay: Overlay::new(),
            steps: Vec::new(),
            premises: Premises::default(),
            records_before: records.clone(),
            records,
            recorded: BTreeSet::new(),
            projects: Vec::new(),
            exclusions: Vec::new(),
            undoes: None,
        }
    }

    /// The records as they would be afterwards.
    pub(crate) fn records(&self) -> &Records {
        &self.records
    }

    /// An existing file keeps its mode, and a link stays a link.
    pub(crate) fn write(&mut self, path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
        let (bytes, (file, mode)) = (bytes.as_ref(), self.file_behind(path)?);
        let present = self.overlay.get(&file);
        if present.read(bytes.len() as u64).is_ok_and(|old| old == bytes) {
            self.premises.note_content(&present);
            return Ok(());
        }
        self.put(&file, Node::File { bytes: bytes.into(), mode })
    }

    /// Moves a file, link or folder to the bin. What a link leads to stays.
    pub(crate) fn remove(&mut self, path: &Path) -> Result<()> {
        let place = self.entry(path)?;
        let node = self.overlay.get(&place);
        node.stat().at(path)?;
        self.premises.note_content(&node);
        self.overlay.set(&place, Node::Gone);
        self.steps.push(Step::Remove { path: place });
        Ok(())
    }

    /// Afterwards `to` holds what `from` held. A link that is moved still leads to the same place.
    pub(crate) fn rename(&mut self, from: &Path, to: &Path) -> Result<()> {
        let (source, target) = (self.entry(from)?, self.entry(to)?);
        let node = self.overlay.get(&source);
        node.stat().at(from)?;
        if source == target {
            return Ok(());
        }
        let real = self.real_path(&source).ok();
        if real.is_some() && real == self.real_path(&target).ok() {
            // Two ways to one thing: only a link has to go.
            let mut without_source = self.overlay.clone();
            without_source.set(&source, Node::Gone);
            if without_source.real_path(&target).ok() == real {
                return self.remove(&source);
            } else if without_source.exists(&target) {
                self.remove(&target)?;
            }
        }
        match node.link_target() {
            Ok(text) if text.is_relative() && source.parent() != target.parent() => {
                let leads_to = self.overlay.place(&source.with_file_name(text)).at(from)?;
                self.vacant(&target)?;
                self.put(&target, Node::Link(relative(&target, &leads_to)))?;
                self.remove(&source)
            }
            _ => self.shift(
                &source,
                &target,
                Step::Move { from: source.clone(), to: target.clone() },
            ),
        }
    }

    /// Copies what `from` leads to. Links inside it are copied as they are.
    pub(crate) fn copy(&mut self, from: &Path, to: &Path) -> Result<()> {
        let (source, target) = (self.real_path(from).at(from)?, self.entry(to)?);
        self.vacant(&target)?;
        refuse_if_inside(&source, &target)?;
        let content = self.overlay.get(&source);
        if content.kind() == Some(Kind::Special) {
            return Err(Error::refused(msg!("change-not-a-file", path = from)));
        }
        self.premises.note_route(from);
        self.put(&target, content)
    }

    /// Makes `at` lead to the real place of `target`, unless it already does.
    pub(crate) fn link(&mut self, at: &Path, target: &Path) -> Result<()> {
        let (real, place) = (self.real_path(target).at(target)?, self.entry(at)?);
        self.premises.note_route(target);
        if self.real_path(&place).is_ok_and(|end| end == real) {
            self.premises.note_route(at);
            return Ok(());
        }
        self.vacant(&place)?;
        refuse_if_inside(&real, &place)?;
        let content = match self.overlay.get(&real) {
            _ if !USES_JUNCTIONS => Node::Link(relative(&place, &real)),
            file if file.kind() == Some(Kind::File) => file,
            _ => Node::Link(real.clone()),
        };
        self.put(&place, content)?;
        self.premises.note_presence(&self.overlay.get(&real));
        Ok(())
    }

    /// Edits a settings file, creating it if need be. None if it already says so.
    pub(crate) fn setting(&mut self, file: &Path, edit: Edit) -> Result<Option<Reversal>> {
        self.revise(file, Revision::of(edit))
    }

    /// Takes one earlier edit out of a settings file, unless its entry was changed since.
    pub(crate) fn take_back(&mut self, file: &Path, reversal: &Reversal) -> Result<()> {
        if self.leads_to(file).is_none() && !reversal.removed_the_file() {
            return Ok(());
        }
        self.revise(file, Revision::TakeBack(reversal.clone())).map(drop)
    }

    /// Writes or, with None, deletes one of the app's own records.
    pub(crate) fn record(&mut self, kind: &str, key: &str, value: Option<Value>) -> Result<()> {
        self.recorded.insert((kind.to_owned(), key.to_owned()));
        self.records.set(kind, key, value);
        Ok(())
    }

    /// From now on, refuses to write through a link that leads out of this project.
    pub(crate) fn confine(&mut self, project_root: &Path) -> Result<()> {
        let root = self.overlay.end(project_root).at(project_root)?;
        if !self.projects.contains(&root) {
            self.projects.push(root);
        }
        Ok(())
    }

    /// Makes the plan stale if this file or tree changes, appears or goes.
    pub(crate) fn depend_on(&mut self, path: &Path) -> Result<()> {
        self.premises.note_route(path);
        let place = self.overlay.place(path).at(path)?;
        for place in self.overlay.end(path).into_iter().chain([place]) {
            self.premises.note_content(&self.overlay.get(&place));
        }
        Ok(())
    }

    /// Whether anything at or below this real place would change.
    pub(crate) fn touches(&self, place: &Path) -> bool {
        !matches!(self.overlay.get(place), Node::Real(_))
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.steps.is_empty() && self.undoes.is_none() && self.record_changes().is_empty()
    }

    pub(crate) fn finish(self, title: Message) -> Plan {
        let records = self.record_changes();
        let reads = self.records_before.reads();
        let Self { steps, premises, projects, exclusions, undoes, .. } = self;
        Plan { title, steps, records, premises, reads, projects, exclusions, undoes }
    }

    fn record_changes(&self) -> Vec<RecordChange> {
        let changes = self.recorded.iter().filter_map(|(kind, key)| {
            let (before, after) = (self.records_before.raw(kind, key), self.records.raw(kind, key));
            (before != after).then(|| RecordChange {
                kind: kind.clone(),
                key: key.clone(),
                before: before.map(Value::to_string),
                after: after.map(Value::to_string),
            })
        });
        changes.collect()
    }

    fn revise(&mut self, path: &Path, mut revision: Revision) -> Result<Option<Reversal>> {
        let (file, mode) = self.file_behind(path)?;
        let before = settings::read(&self.overlay.get(&file), path)?;
        let Some((after, reversal)) = revision.apply(path, before.as_deref())? else {
            return Ok(None);
        };
        revision.promise(&reversal);
        self.make_parents(&file)?;
        let content = after.map(|text| Node::File { bytes: text.into_bytes().into(), mode });
        self.overlay.set(&file, content.unwrap_or(Node::Gone));
        // Edits to one file are written together, unless a step in between could move it.
        for step in self.steps.iter_mut().rev() {
            match step {
                Step::Settings { file: same, revisions } if *same == file => {
                    revisions.push(revision);
                    return Ok(Some(reversal));
                }
                Step::Settings { .. } | Step::MakeFolder { .. } => {}
                _ => break,
            }
        }
        self.steps.push(Step::Settings { file, revisions: vec![revision] });
        Ok(Some(reversal))
    }

    pub(super) fn put(&mut self, place: &Path, content: Node) -> Result<()> {
        let present = self.overlay.get(place);
        self.make_parents(place)?;
        self.premises.note_content(&present);
        self.premises.note_content(&content);
        self.overlay.set(place, content.clone());
        let replaces = present.kind().is_some();
        self.steps.push(Step::Put { path: place.to_owned(), content, replaces });
        Ok(())
    }

    /// Plans `step`, which moves an entry exactly as it is.
    pub(super) fn shift(&mut self, source: &Path, target: &Path, step: Step) -> Result<()> {
        refuse_if_inside(source, target)?;
        self.missing_parents(target)?;
        let node = self.overlay.get(source);
        // The source goes first, so that a name that differs only in case counts as free.
        self.overlay.set(source, Node::Gone);
        if let Err(occupied) = self.vacant(target) {
            self.overlay.set(source, node);
            return Err(occupied);
        }
        self.make_parents(target)?;
        self.premises.note_content(&node);
        self.overlay.set(target, node);
        self.steps.push(step);
        Ok(())
    }

    pub(super) fn make_folder(&mut self, place: &Path, mode: Option<u32>) -> Result<()> {
        self.make_parents(place)?;
        self.overlay.set(place, Node::empty_folder(mode));
        self.steps.push(Step::MakeFolder { path: place.to_owned(), mode });
        Ok(())
    }

    /// Removes the folder at this real place if it is empty.
    pub(crate) fn prune(&mut self, place: &Path) {
        let node = self.overlay.get(place);
        if node.kind() == Some(Kind::Folder) && node.list().is_ok_and(|it| it.is_empty()) {
            self.overlay.set(place, Node::Gone);
            self.steps.push(Step::Prune { path: place.to_owned() });
        }
    }

    fn make_parents(&mut self, place: &Path) -> Result<()> {
        let missing = self.missing_parents(place)?;
        missing.into_iter().rev().try_for_each(|folder| self.make_folder(folder, None))
    }
}

impl Disk for Draft {
    fn stat(&self, path: &Path) -> io::Result<Stat> {
        self.overlay.stat(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<(OsString, Kind)>> {
        self.overlay.list(folder)
    }

    fn read(&self, file: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.overlay.read(file, limit)
    }

    fn link_target(&self, link: &Path) -> io::Result<PathBuf> {
        self.overlay.link_target(link)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        self.overlay.real_path(path)
    }
}

/// What a link at `link` must say to lead to `target`. Both are real places.
fn relative(link: &Path, target: &Path) -> PathBuf {
    let folder = link.parent().unwrap_or(link);
    let shared = folder.components().zip(target.components()).take_while(|(a, b)| a == b).count();
    let up = folder.components().skip(shared).map(|_| Component::ParentDir);
    let text: PathBuf = up.chain(target.components().skip(shared)).collect();
    if text.as_os_str().is_empty() { ".".into() } else { text }
}
