//! From the ids and tickets that callers hold to things on the disk.
//!
//! An id is a path, but it opens nothing by being one: it must be in an inventory, or a person
//! must have named it, in a picker or on the command line.

use std::collections::{BTreeSet, HashMap};
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Engine;
use super::places::PROJECTS;
use crate::agent::{self, ADDED_FOLDERS};
use crate::disk::{Disk, Kind, RealDisk, name_of};
use crate::error::{At, Error, ErrorKind, Result};
use crate::inventory::{SkillFile, SkillIndex};
use crate::locked;
use crate::skill::set_aside_path;
use crate::snapshot::Snapshot;

#[derive(Default)]
pub(super) struct Named {
    tickets: HashMap<String, PathBuf>,
    /// In view for this process, without being on the person's list.
    projects: BTreeSet<PathBuf>,
    skills: HashMap<String, PathBuf>,
}

/// A skill that a person named by its path.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Chosen {
    pub id: String,
    /// The project in view, or else the one that the skill lies in.
    pub project: Option<String>,
}

impl Engine {
    /// A stand-in for a path that the person picked, so that the page never handles paths.
    pub fn grant(&self, path: &Path) -> String {
        let ticket = format!("ticket-{:016x}", RandomState::new().hash_one(path));
        locked(&self.named).tickets.insert(ticket.clone(), path.to_owned());
        ticket
    }

    pub(crate) fn redeem(&self, ticket: &str) -> Result<PathBuf> {
        locked(&self.named).tickets.get(ticket).cloned().ok_or_else(|| super::bad_call(ticket))
    }

    /// Brings a project into view, without putting it on the person's list. Returns its id.
    pub fn visit(&self, folder: &Path) -> Result<String> {
        let real = real_folder(folder)?;
        locked(&self.named).projects.insert(real.clone());
        if let Some(watch) = self.watch.get() {
            watch.review();
        }
        Ok(real.to_string_lossy().into_owned())
    }

    /// The real paths of the listed projects and those in view.
    pub(crate) fn projects(&self) -> Vec<PathBuf> {
        let mut projects = locked(&self.named).projects.clone();
        projects.extend(self.records().keys(PROJECTS).map(PathBuf::from));
        projects.extend(crate::trust::inheriting_projects(&self.records()));
        projects.into_iter().collect()
    }

    pub(crate) fn project(&self, id: Option<String>) -> Result<Option<PathBuf>> {
        let Some(id) = id else { return Ok(None) };
        let known = self.projects().into_iter().find(|project| project.to_string_lossy() == id);
        let unknown = || Error::new(ErrorKind::NotFound, msg!("project-unknown", path = &id));
        let project = known.ok_or_else(unknown)?;
        real_folder(&project).map(Some)
    }

    /// `path` is a skill's folder or its file, anywhere.
    pub fn choose(&self, path: &Path, project: Option<String>) -> Result<Chosen> {
        let file = file_at(path)?;
        let id = file.id();
        locked(&self.named).skills.insert(id.clone(), file.entry.clone());
        let holder = file.entry.ancestors().skip(1).find(|folder| {
            let name = name_of(folder);
            name.starts_with('.')
                && ["skills", "skill", "commands"]
                    .iter()
                    .any(|it| file.entry.starts_with(folder.join(it)))
        });
        let own =
            holder.and_then(Path::parent).filter(|folder| !self.machine.home.starts_with(folder));
        let project = match own {
            Some(own) if project.is_none() && self.snapshot(None).inventory.find(&id).is_none() => {
                Some(self.visit(own)?)
            }
            _ => project,
        };
        Ok(Chosen { id, project })
    }

    pub(crate) fn locate(
        &self,
        id: &str,
        project: Option<String>,
    ) -> Result<(Arc<Snapshot>, SkillIndex)> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let skill = snapshot.find(id)?;
        Ok((snapshot, skill))
    }

    /// The file of a skill in any project, or of one that was chosen by its path.
    pub(crate) fn file(&self, id: &str) -> Result<Arc<SkillFile>> {
        let chosen = locked(&self.named).skills.get(id).cloned();
        if let Some(entry) = chosen {
            return file_at(&entry);
        }
        let find =
            |snapshot: &Snapshot| Ok(snapshot.inventory.skills[snapshot.find(id)?].file().clone());
        find(&self.snapshot(None)).or_else(|missing: Error| {
            self.snapshots().iter().find_map(|it| find(it).ok()).ok_or(missing)
        })
    }

    /// The folder to show in a file manager for a skill, a project or any place that a view names.
    pub fn folder_of(&self, id: &str) -> Option<PathBuf> {
        let path = Path::new(id);
        if let Ok(file) = self.file(id) {
            return Some(file.folder().to_owned());
        }
        if [agent::profiles_folder(&self.machine), self.executor.bin_folder()]
            .iter()
            .any(|own| own == path)
        {
            return std::fs::create_dir_all(path).ok().map(|()| path.to_owned());
        }
        let is_listed =
            [PROJECTS, ADDED_FOLDERS].iter().any(|kind| self.records().raw(kind, id).is_some());
        let is_known = is_listed
            || path == self.machine.data_folder()
            || self.snapshots().iter().any(|snapshot| {
                let mut settings = snapshot.agents().flat_map(|agent| &agent.settings.files);
                snapshot.inventory.roots.keys().any(|(root, _)| root == path)
                    || snapshot.inventory.notices().iter().any(|notice| notice.path == path)
                    || settings.any(|file| file == path)
            });
        let is_folder = |folder: &&Path| RealDisk.leads_to(folder) == Some(Kind::Folder);
        path.ancestors().find(is_folder).filter(|_| is_known).map(Into::into)
    }
}

pub(crate) fn real_folder(path: &Path) -> Result<PathBuf> {
    let real = RealDisk.real_path(path).at(path)?;
    match RealDisk.leads_to(&real) {
        Some(Kind::Folder) => Ok(real),
        _ => Err(Error::refused(msg!("not-a-folder", path = path))),
    }
}

/// The skill whose folder or file this is.
pub(crate) fn file_at(path: &Path) -> Result<Arc<SkillFile>> {
    let path = std::path::absolute(path).at(path)?;
    let set_aside = set_aside_path(&path);
    let path =
        if !RealDisk.exists(&path) && RealDisk.exists(&set_aside) { set_aside } else { path };
    let real = RealDisk.real_path(&path).at(&path)?;
    let no_skill = || Error::new(ErrorKind::NotFound, msg!("no-skill-here", path = &path));
    match (RealDisk.leads_to(&real), path.parent(), path.file_name()) {
        (Some(Kind::Folder), ..) => SkillFile::in_folder(&RealDisk, &real).ok_or_else(no_skill),
        (Some(Kind::File), Some(folder), Some(name)) => {
            Ok(SkillFile::at(&RealDisk, &real_folder(folder)?.join(name)).into())
        }
        _ => Err(no_skill()),
    }
}
