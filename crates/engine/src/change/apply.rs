//! Carrying out a plan's steps: stage everything, then swap by renames alone.

use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};

use super::files::{self, exists};
use super::history::Effect;
use super::journal::{self, Action, Journal, Put, Slot};
use super::manifest::Manifest;
use super::node::Node;
use super::plan::Step;
use super::settings::{self, Reversal, Revision};
use super::{platform, stale};
use crate::disk::Kind;
use crate::error::{At, Error, Result};

struct Run<'r> {
    journal: &'r Journal<'r>,
    name: &'r str,
    /// The work folder beside the bin.
    work: PathBuf,
    outposts: Vec<PathBuf>,
    work_by_folder: HashMap<PathBuf, PathBuf>,
    slots: u32,
    effects: Vec<Effect>,
}

/// Does every step and says what came of it. The caller then commits, or has the journal roll back.
pub(super) fn run(journal: &Journal, name: &str, steps: &[Step]) -> Result<Vec<Effect>> {
    if steps.is_empty() {
        return Ok(Vec::new());
    }
    let work = journal.work_folder(name);
    journal.note(&Action::Begin { name: name.to_owned() })?;
    files::make_parents(&work)?;
    files::make_folder(&work, Some(0o700)).at(&work)?;
    let mut run = Run {
        journal,
        name,
        work,
        outposts: Vec::new(),
        work_by_folder: HashMap::new(),
        slots: 0,
        effects: Vec::new(),
    };
    let mut staged = HashMap::new();
    for (index, step) in steps.iter().enumerate() {
        if let Step::Put { path, content, .. } = step {
            staged.insert(index, run.stage(path, content)?);
        }
    }
    for (index, step) in steps.iter().enumerate() {
        run.step(step, staged.remove(&index))?;
    }
    journal::copy_home(&run.outposts, &run.work)?;
    Ok(run.effects)
}

impl Run<'_> {
    fn step(&mut self, step: &Step, staged: Option<Slot>) -> Result<()> {
        let effect = match step {
            Step::MakeFolder { path, .. } if Node::real(path).kind() == Some(Kind::Folder) => {
                return Ok(());
            }
            Step::MakeFolder { path, mode } => {
                check_route(path)?;
                self.journal.note(&Action::MakeFolder { path: path.clone() })?;
                files::make_folder(path, *mode).map_err(|cause| blame(path, &cause))?;
                Effect::MadeFolder { path: path.clone() }
            }
            Step::Prune { path } if !files::is_empty_folder(path) => return Ok(()),
            Step::Prune { path } => {
                let mode = Node::real(path).stat().at(path)?.mode;
                // The empty folder is not worth a place in the bin.
                let slot = self.slot(path)?;
                self.shift_out(path, &slot.staged())?;
                if !files::is_empty_folder(&slot.staged()) {
                    return Err(stale(path));
                }
                Effect::Pruned { path: path.clone(), mode }
            }
            Step::Put { path, content, replaces } => {
                let slot = staged.map_or_else(|| self.stage(path, content), Ok)?;
                let kept = replaces.then_some(slot.number);
                let manifest = self.put(path, slot, *replaces, Vec::new(), || true)?;
                Effect::Put { path: path.clone(), manifest, kept }
            }
            Step::Remove { path } => {
                Effect::Removed { path: path.clone(), kept: self.take_out(path)?.number }
            }
            Step::Move { from, to } => {
                self.relocate(from, to)?;
                Effect::Moved { from: from.clone(), to: to.clone() }
            }
            Step::Restore { kept, path } => {
                self.relocate(kept, path)?;
                Effect::Put { path: path.clone(), manifest: Manifest::at(path), kept: None }
            }
            Step::Settings { file, revisions } => {
                Effect::Edited { file: file.clone(), reversals: self.revise(file, revisions)? }
            }
        };
        self.effects.push(effect);
        Ok(())
    }

    /// Edits a settings file as it is now, which may not be as it was when the plan was made.
    fn revise(&mut self, file: &Path, revisions: &[Revision]) -> Result<Vec<Reversal>> {
        let present = Node::real(file);
        if present.kind().is_some_and(|kind| kind != Kind::File) {
            return Err(stale(file));
        }
        let before = settings::read(&present, file)?;
        let (mut text, mut reversals) = (before.clone(), Vec::new());
        for revision in revisions {
            let revised = revision.apply(file, text.as_deref())?;
            if !revision.keeps_promise(revised.as_ref().map(|(_, reversal)| reversal)) {
                return Err(stale(file));
            }
            if let Some((after, reversal)) = revised {
                text = after;
                reversals.push(reversal);
            }
        }
        let unchanged = || settings::read(&present, file).is_ok_and(|now| now == before);
        match text {
            text if text == before => {}
            Some(text) => {
                let mode = present.stat().ok().map(|stat| stat.mode);
                let slot =
                    self.stage(file, &Node::File { bytes: text.into_bytes().into(), mode })?;
                self.put(file, slot, before.is_some(), reversals.clone(), unchanged)?;
            }
            None => {
                let taken = Node::Real(self.take_out(file)?.old(file));
                if settings::read(&taken, file)? != before {
                    return Err(stale(file));
                }
            }
        }
        Ok(reversals)
    }

    fn stage(&mut self, path: &Path, content: &Node) -> Result<Slot> {
        let slot = self.slot(path)?;
        files::build(content, &slot.staged())?;
        Ok(slot)
    }

    /// `still_wanted` is asked at the last moment before a file is replaced.
    fn put(
        &mut self,
        path: &Path,
        slot: Slot,
        replaces: bool,
        reversals: Vec<Reversal>,
        still_wanted: impl Fn() -> bool,
    ) -> Result<Manifest> {
        check_route(path)?;
        let (staged, old) = (slot.staged(), slot.old(path));
        let manifest = Manifest::at(&staged);
        let put =
            Put { path: path.to_owned(), slot, replaces, manifest: manifest.clone(), reversals };
        self.journal.note(&Action::Put(put))?;
        if replaces {
            files::save(path, &old)?;
            if !still_wanted() {
                return Err(stale(path));
            }
            files::replace(path, &staged).at(path)?;
        } else {
            files::shift(&staged, path).map_err(|cause| blame(path, &cause))?;
        }
        Ok(manifest)
    }

    fn take_out(&mut self, path: &Path) -> Result<Slot> {
        let slot = self.slot(path)?;
        self.shift_out(path, &slot.old(path))?;
        Ok(slot)
    }

    fn shift_out(&self, path: &Path, to: &Path) -> Result<()> {
        check_route(path)?;
        files::make_parents(to)?;
        if let Some(mode) = files::mode_if_read_only_folder(path) {
            self.journal.note(&Action::Unlock { path: path.to_owned(), mode })?;
        }
        self.journal.note(&Action::Shift { from: path.to_owned(), to: to.to_owned() })?;
        files::shift(path, to).map_err(|cause| blame(path, &cause))
    }

    fn relocate(&mut self, from: &Path, to: &Path) -> Result<()> {
        if self.work_for(from)? != self.work_for(to)? {
            let slot = self.stage(to, &Node::real(from))?;
            self.put(to, slot, false, Vec::new(), || true)?;
            return self.take_out(from).map(drop);
        }
        check_route(to)?;
        let waiting = self.take_out(from)?.old(from);
        if exists(to)? {
            return Err(stale(to));
        }
        self.journal.note(&Action::Shift { from: waiting.clone(), to: to.to_owned() })?;
        files::shift(&waiting, to).map_err(|cause| blame(to, &cause))
    }

    fn slot(&mut self, path: &Path) -> Result<Slot> {
        self.slots += 1;
        Ok(Slot { work: self.work_for(path)?, number: self.slots })
    }

    /// A work folder on the drive that `path` is on, or will be.
    fn work_for(&mut self, path: &Path) -> Result<PathBuf> {
        let folders = real_folders_above(path);
        let nearest = *folders.last().ok_or_else(|| stale(path))?;
        if let Some(work) = self.work_by_folder.get(nearest) {
            return Ok(work.clone());
        }
        let reachable = |work: &&PathBuf| platform::same_volume(work, nearest);
        let known = self.outposts.iter().chain([&self.work]).find(reachable).cloned();
        let work = known.map_or_else(|| self.open_outpost(&folders, nearest), Ok)?;
        self.work_by_folder.insert(nearest.to_owned(), work.clone());
        Ok(work)
    }

    /// As near the top of the drive as may be written, which is as far from skills as it gets.
    fn open_outpost(&mut self, folders: &[&Path], nearest: &Path) -> Result<PathBuf> {
        let mut refusal = io::Error::from(io::ErrorKind::PermissionDenied);
        for folder in folders.iter().filter(|folder| platform::same_volume(folder, nearest)) {
            let outpost = folder.join(format!(".skillporch-{}", self.name));
            self.journal.note(&Action::Outpost { folder: outpost.clone() })?;
            match files::make_folder(&outpost, Some(0o700)) {
                Ok(()) => {
                    self.outposts.push(outpost.clone());
                    return Ok(outpost);
                }
                Err(cause) if cause.kind() == io::ErrorKind::PermissionDenied => refusal = cause,
                Err(cause) => return Err(cause).at(nearest),
            }
        }
        Err(refusal).at(nearest)
    }
}

/// From the top down, as far as they exist and are not links.
fn real_folders_above(path: &Path) -> Vec<&Path> {
    let above: Vec<_> = path.ancestors().skip(1).collect();
    above.into_iter().rev().take_while(|it| Node::real(it).kind() == Some(Kind::Folder)).collect()
}

/// A folder on the way may have gone, or become a link, since the plan was checked.
fn check_route(path: &Path) -> Result<()> {
    if real_folders_above(path).last().copied() == path.parent() {
        Ok(())
    } else {
        Err(stale(path))
    }
}

fn blame(path: &Path, cause: &io::Error) -> Error {
    match cause.kind() {
        io::ErrorKind::AlreadyExists | io::ErrorKind::NotFound => stale(path).because(cause),
        _ => Error::io(path, cause),
    }
}
