//! A finished plan: its steps, and what must still be true for them to be right.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value;

use super::git::Exclusion;
use super::history::ChangeId;
use super::manifest::Manifest;
use super::node::Node;
use super::settings::Revision;
use super::stale;
use crate::disk::{Disk, RealDisk};
use crate::error::{Error, ErrorKind, Result};
use crate::machine::Machine;
use crate::store::{Reads, Records};
use crate::text::Message;

#[derive(Debug, Clone)]
pub(crate) struct Plan {
    pub title: Message,
    pub(super) steps: Vec<Step>,
    pub(super) records: Vec<RecordChange>,
    pub(super) premises: Premises,
    pub(super) reads: Reads,
    pub(super) projects: Vec<PathBuf>,
    pub(super) exclusions: Vec<Exclusion>,
    pub(super) undoes: Option<ChangeId>,
}

/// No path here has a link among its folders, once the steps before it have run.
#[derive(Debug, Clone)]
pub(super) enum Step {
    MakeFolder {
        path: PathBuf,
        mode: Option<u32>,
    },
    /// Removes a folder if it is empty.
    Prune {
        path: PathBuf,
    },
    /// Creates a file, link or tree, or swaps one file for another.
    Put {
        path: PathBuf,
        content: Node,
        replaces: bool,
    },
    Remove {
        path: PathBuf,
    },
    Move {
        from: PathBuf,
        to: PathBuf,
    },
    /// Moves something out of the bin.
    Restore {
        kept: PathBuf,
        path: PathBuf,
    },
    Settings {
        file: PathBuf,
        revisions: Vec<Revision>,
    },
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct RecordChange {
    pub kind: String,
    pub key: String,
    /// JSON text, which keeps "null" apart from no record.
    pub before: Option<String>,
    pub after: Option<String>,
}

/// The real disk as the plan found it.
#[derive(Debug, Clone, Default)]
pub(super) struct Premises {
    contents: BTreeMap<PathBuf, Arc<Manifest>>,
    /// Where each path led.
    routes: BTreeMap<PathBuf, PathBuf>,
    /// What only has to be there still, such as the target of a new link.
    present: BTreeSet<PathBuf>,
}

impl Premises {
    pub(super) fn note_content(&mut self, node: &Node) {
        for path in node.sources() {
            self.contents.entry(path.to_owned()).or_insert_with(|| Manifest::at(path).into());
        }
    }

    pub(super) fn note_route(&mut self, path: &Path) {
        self.routes.entry(path.to_owned()).or_insert_with(|| RealDisk.eventual_path(path));
    }

    pub(super) fn note_presence(&mut self, node: &Node) {
        self.present.extend(node.sources().into_iter().map(Path::to_owned));
    }

    fn first_changed(&self) -> Option<&PathBuf> {
        let rerouted = self.routes.iter().find(|(path, end)| RealDisk.eventual_path(path) != **end);
        let edited = || self.contents.iter().find(|(path, was)| Manifest::at(path) != ***was);
        let gone = self.present.iter().find(|path| !RealDisk.exists(path));
        gone.or(rerouted.map(|(path, _)| path)).or_else(|| edited().map(|(path, _)| path))
    }
}

impl Plan {
    /// The literal steps, for "Details".
    pub(crate) fn steps_in_words(&self, machine: &Machine) -> Vec<Message> {
        let files = self.steps.iter().flat_map(|step| step.in_words(machine));
        let records = self.records.iter().map(|RecordChange { kind, key, after, .. }| {
            let key = machine.shorten(key.as_ref());
            match after {
                Some(_) => msg!("step-record", kind = kind, key = key),
                None => msg!("step-forget", kind = kind, key = key),
            }
        });
        files.chain(records).collect()
    }

    pub(super) fn check_files(&self) -> Result<()> {
        self.premises.first_changed().map_or(Ok(()), |path| Err(stale(path)))
    }

    pub(super) fn check_records(&self, records: &Records) -> Result<()> {
        if self.reads.hold_in(records) { Ok(()) } else { Err(stale_records()) }
    }
}

pub(super) fn stale_records() -> Error {
    Error::new(ErrorKind::Stale, msg!("change-stale-records"))
}

impl RecordChange {
    pub(super) fn value(text: Option<&String>) -> Option<Value> {
        serde_json::from_str(text?).ok()
    }
}

impl Step {
    fn in_words(&self, machine: &Machine) -> Vec<Message> {
        let short = |path: &Path| machine.shorten(path);
        vec![match self {
            Self::MakeFolder { path, .. } => msg!("step-make-folder", path = short(path)),
            Self::Prune { path } => msg!("step-prune", path = short(path)),
            Self::Put { path, replaces: true, .. } => msg!("step-replace", path = short(path)),
            Self::Put { path, content: Node::Link(target), .. } => {
                let target = crate::disk::tidy(&path.with_file_name(target));
                msg!("step-link", path = short(path), target = short(&target))
            }
            Self::Put {
                path,
                content: Node::Real(from) | Node::Folder { base: Some(from), .. },
                ..
            } => msg!("step-copy", from = short(from), to = short(path)),
            Self::Put { path, .. } => msg!("step-create", path = short(path)),
            Self::Remove { path } => msg!("step-remove", path = short(path)),
            Self::Move { from, to } => msg!("step-move", from = short(from), to = short(to)),
            Self::Restore { path, .. } => msg!("step-restore", path = short(path)),
            Self::Settings { file, revisions } => {
                let edits = revisions.iter().flat_map(Revision::edits);
                return edits.map(|edit| edit.in_words(short(file))).collect();
            }
        }]
    }
}
