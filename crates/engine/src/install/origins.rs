//! Where each installed skill came from: our own records, or else another installer's.

use std::path::{Path, PathBuf};

use rayon::prelude::*;
use serde::{Deserialize, Serialize};

use super::short_hash;
use crate::change::Draft;
use crate::disk::{Disk, RealDisk, name_of};
use crate::error::Result;
use crate::inventory::{Form, SkillIndex};
use crate::machine::Machine;
use crate::skill::{self, MAX_FILE_BYTES};
use crate::snapshot::Snapshot;
use crate::source::{ForeignOrigins, Origin};
use crate::store::Records;
use crate::view::Scope;

/// The record kind. Its key is the skill's real folder.
pub(crate) const ORIGIN: &str = "origin";

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Provenance {
    pub version: Version,
    /// What the last update replaced.
    #[serde(default)]
    pub previous: Option<Version>,
    #[serde(default)]
    pub pinned: bool,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Version {
    pub origin: Origin,
    /// The name of the folder that keeps its files as published. None if we never had them.
    originals: Option<String>,
}

/// An installed skill whose source is known.
#[derive(Debug, Clone)]
pub(crate) struct Tracked {
    pub id: String,
    pub name: String,
    /// A real path.
    pub folder: PathBuf,
    /// `SKILL.md`, unless it is set aside.
    pub main_name: String,
    /// None for a skill that is not a project's.
    pub project: Option<PathBuf>,
    pub provenance: Provenance,
    /// The other installer whose record this is.
    pub tool: Option<&'static str>,
}

impl Version {
    /// Plans to keep the files in `published`, as the base of later merges.
    pub(crate) fn keep(
        draft: &mut Draft,
        machine: &Machine,
        skill: &Path,
        origin: &Origin,
        published: &Path,
    ) -> Result<Self> {
        let digest = origin.digest.as_deref().unwrap_or_default();
        let name = short_hash(&[skill.as_os_str().as_encoded_bytes(), digest.as_bytes()]);
        let name = format!("{}-{name}", name_of(published));
        let folder = originals_folder(machine).join(&name);
        if !draft.exists(&folder) {
            draft.copy(published, &folder)?;
        }
        Ok(Self { origin: origin.clone(), originals: Some(name) })
    }

    /// The real folder with its files as published, if that is still there.
    pub(crate) fn originals(&self, disk: &dyn Disk, machine: &Machine) -> Option<PathBuf> {
        disk.real_path(&originals_folder(machine).join(self.originals.as_ref()?)).ok()
    }
}

impl Provenance {
    pub(crate) fn of(version: Version) -> Self {
        Self { version, previous: None, pinned: false }
    }

    fn versions(&self) -> impl Iterator<Item = &Version> {
        std::iter::once(&self.version).chain(&self.previous)
    }
}

impl Tracked {
    pub(crate) fn origin(&self) -> &Origin {
        &self.provenance.version.origin
    }
}

fn originals_folder(machine: &Machine) -> PathBuf {
    machine.data_folder().join("originals")
}

pub(crate) fn recorded(records: &Records, folder: &Path) -> Option<Provenance> {
    records.get(ORIGIN, &folder.to_string_lossy())
}

/// Writes or deletes a skill's record. Originals that it no longer names go to the bin.
pub(crate) fn record(
    draft: &mut Draft,
    machine: &Machine,
    folder: &Path,
    provenance: Option<&Provenance>,
) -> Result<()> {
    let kept: Vec<_> =
        provenance.iter().flat_map(|it| it.versions()).map(|it| &it.originals).collect();
    let before = recorded(draft.records(), folder);
    for version in
        before.iter().flat_map(Provenance::versions).filter(|it| !kept.contains(&&it.originals))
    {
        if let Some(unused) = version.originals(draft, machine) {
            draft.remove(&unused)?;
        }
    }
    // A source whose path is not valid Unicode cannot be written down, so it is not followed.
    let value = provenance.and_then(|it| serde_json::to_value(it).ok());
    draft.record(ORIGIN, &folder.to_string_lossy(), value)
}

/// Answers for the skills of one snapshot.
pub(crate) struct Origins<'a> {
    snapshot: &'a Snapshot,
    records: &'a Records,
    foreign: ForeignOrigins<'a>,
}

impl<'a> Origins<'a> {
    pub(crate) fn new(machine: &'a Machine, records: &'a Records, snapshot: &'a Snapshot) -> Self {
        Self {
            snapshot,
            records,
            foreign: ForeignOrigins::read(machine, &RealDisk, snapshot.start()),
        }
    }

    /// A plugin's skills and an organisation's are updated by whoever put them there.
    pub(crate) fn of(&self, index: SkillIndex) -> Option<Tracked> {
        let skill = &self.snapshot.inventory.skills[index];
        let file = skill.file();
        if matches!(skill.scope, Scope::Plugin | Scope::Admin)
            || !matches!(file.form, Form::Skill | Form::SetAside)
        {
            return None;
        }
        let (provenance, tool) = match recorded(self.records, file.folder()) {
            Some(provenance) => (provenance, None),
            None => {
                let fields = skill::read(&RealDisk.read(&file.file, MAX_FILE_BYTES).ok()?).fields;
                let foreign = self.foreign.of(file.folder(), &fields)?;
                let version = Version { origin: foreign.origin, originals: None };
                (
                    Provenance { pinned: foreign.pinned, ..Provenance::of(version) },
                    Some(foreign.tool),
                )
            }
        };
        Some(Tracked {
            id: skill.id(),
            name: skill.name(),
            folder: file.folder().to_owned(),
            main_name: file.file_name(),
            project: self
                .snapshot
                .start()
                .filter(|_| skill.scope == Scope::Project)
                .map(Into::into),
            provenance,
            tool,
        })
    }

    /// The project's own, or with no project in view, all.
    pub(crate) fn all(&self) -> Vec<Tracked> {
        let skills = self.snapshot.inventory.skills.par_iter().enumerate();
        let own = skills
            .filter(|(_, skill)| self.snapshot.project.is_none() || skill.scope == Scope::Project);
        own.filter_map(|(index, _)| self.of(index)).collect()
    }
}
