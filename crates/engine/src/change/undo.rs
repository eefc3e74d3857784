//! Undo is a plan like any other, made by reading a change's effects backwards.

use std::path::{Path, PathBuf};

use super::history::{self, ChangeId, Effect, Link};
use super::journal::kept_in;
use super::manifest::Manifest;
use super::node::Node;
use super::plan::{RecordChange, Step};
use super::{Draft, Reversal};
use crate::disk::{Disk, Kind};
use crate::error::{Error, ErrorKind, Result};
use crate::store::Store;
use crate::text::Message;

#[derive(Debug, Clone)]
pub(crate) struct Undo {
    pub draft: Draft,
    /// For `draft.finish`: "Undo: …" or "Redo: …".
    pub title: Message,
    /// Files added or edited since, which would go to the bin. Ask before applying.
    pub displaced: Vec<PathBuf>,
}

pub(super) fn not_found(id: Option<ChangeId>) -> Error {
    match id {
        Some(id) => Error::new(ErrorKind::NotFound, msg!("undo-unknown", id = id.to_string())),
        None => Error::refused(msg!("undo-nothing")),
    }
}

pub(super) fn plan(store: &Store, links: &[Link], id: Option<ChangeId>) -> Result<Undo> {
    let link = match id {
        Some(id) => links.iter().find(|link| link.entry.id == id),
        None => in_force(links).max_by_key(|link| link.last),
    };
    let link = link.ok_or_else(|| not_found(id))?;
    if link.entry.undone {
        return Err(Error::refused(msg!("undo-already", title = link.entry.title.clone())));
    }
    let effects = history::effects_of(store, link.last)?;
    let mut draft = Draft::new(store.records()?);
    draft.undoes = Some(link.last);
    effects.projects.iter().try_for_each(|project| draft.confine(&project.0))?;
    let mut undoing = Undoing { store, links, link, draft, displaced: Vec::new() };
    effects.files.iter().rev().try_for_each(|effect| undoing.reverse(effect))?;
    let Undoing { mut draft, mut displaced, .. } = undoing;
    effects.exclusions.into_iter().try_for_each(|it| draft.keep_excluded(it))?;
    for RecordChange { kind, key, before, after } in &effects.records {
        // A record that was set again since holds a later decision.
        if draft.records().raw(kind, key) == RecordChange::value(after.as_ref()).as_ref() {
            draft.record(kind, key, RecordChange::value(before.as_ref()))?;
        }
    }
    displaced.sort();
    displaced.dedup();
    let title = match link.subject.clone() {
        title if link.forward => msg!("undo-title", title = title),
        title => msg!("redo-title", title = title),
    };
    Ok(Undo { draft, title, displaced })
}

fn in_force(links: &[Link]) -> impl Iterator<Item = &Link> {
    links.iter().filter(|link| !link.entry.is_undo && !link.entry.undone)
}

struct Undoing<'u> {
    store: &'u Store,
    links: &'u [Link],
    link: &'u Link,
    draft: Draft,
    displaced: Vec<PathBuf>,
}

impl Undoing<'_> {
    fn reverse(&mut self, effect: &Effect) -> Result<()> {
        match effect {
            Effect::MadeFolder { path } => {
                if let Ok(place) = self.draft.entry(path) {
                    self.draft.prune(&place);
                }
                Ok(())
            }
            Effect::Pruned { path, .. } if self.draft.exists(path) => Ok(()),
            Effect::Pruned { path, mode } => {
                let place = self.draft.entry(path)?;
                self.draft.make_folder(&place, Some(*mode))
            }
            Effect::Put { path, manifest, kept: None } => {
                self.refuse_if_moved(path)?;
                self.clear(path, manifest)
            }
            Effect::Put { path, manifest, kept: Some(number) } => {
                let old = Node::Real(self.kept(*number, path)?);
                self.refuse_if_moved(path)?;
                if path.parent().is_some_and(|folder| !self.draft.exists(folder)) {
                    return Err(self.missing(path));
                }
                let place = self.draft.entry(path)?;
                let present = self.draft.overlay.get(&place);
                if present.kind() == Some(Kind::File) {
                    self.displaced.extend(Manifest::of(&present).newer_than(manifest, path));
                } else {
                    self.clear(path, manifest)?;
                }
                self.draft.put(&place, old)
            }
            Effect::Removed { path, kept } => {
                let kept = self.kept(*kept, path)?;
                if self.draft.exists(path) {
                    self.clear(path, &Manifest::at(&kept))?;
                }
                let place = self.draft.entry(path)?;
                let step = Step::Restore { kept: kept.clone(), path: place.clone() };
                self.draft.shift(&kept, &place, step)
            }
            Effect::Moved { from, to } => {
                self.refuse_if_moved(to)?;
                if !self.draft.exists(to) {
                    return Err(self.missing(to));
                }
                let (source, target) = (self.draft.entry(to)?, self.draft.entry(from)?);
                if source == target {
                    return Ok(());
                }
                // On a drive that ignores case, the old name may only seem to be taken.
                let mut without_source = self.draft.overlay.clone();
                without_source.set(&source, Node::Gone);
                if without_source.exists(&target) {
                    self.clear(from, &Manifest::default())?;
                }
                let step = Step::Move { from: source.clone(), to: target.clone() };
                self.draft.shift(&source, &target, step)
            }
            Effect::Edited { file, reversals } => {
                if !reversals.last().is_some_and(Reversal::removed_the_file) {
                    self.refuse_if_moved(file)?;
                }
                reversals.iter().rev().try_for_each(|it| self.draft.take_back(file, it))
            }
        }
    }

    /// Sends whatever is at `path` to the bin, and notes what in it is not `expected`.
    fn clear(&mut self, path: &Path, expected: &Manifest) -> Result<()> {
        let place = self.draft.entry(path)?;
        let present = self.draft.overlay.get(&place);
        if present.kind().is_none() {
            return Ok(());
        }
        self.displaced.extend(Manifest::of(&present).newer_than(expected, path));
        self.draft.remove(path)
    }

    fn kept(&self, number: u32, path: &Path) -> Result<PathBuf> {
        let kept = kept_in(&self.link.bin, number, path);
        if !self.draft.exists(&kept) {
            let title = self.link.entry.title.clone();
            return Err(Error::refused(msg!("undo-not-in-bin", title = title)));
        }
        Ok(kept)
    }

    /// Something that a later change moved away is not gone, and must not be treated as gone.
    fn refuse_if_moved(&self, path: &Path) -> Result<()> {
        if self.draft.exists(path) {
            return Ok(());
        }
        for later in in_force(self.links).filter(|later| later.last > self.link.last) {
            let moved =
                |it: &Effect| matches!(it, Effect::Moved { from, .. } if path.starts_with(from));
            if history::effects_of(self.store, later.last)?.files.iter().any(moved) {
                let title = later.entry.title.clone();
                return Err(Error::refused(msg!("undo-later-first", title = title)));
            }
        }
        Ok(())
    }

    fn missing(&self, path: &Path) -> Error {
        Error::refused(msg!("undo-missing", title = self.link.entry.title.clone(), path = path))
    }
}
