//! One thing that a project would hand an assistant, and the digest that trust is tied to.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use serde::Serialize;
use ts_rs::TS;

use super::records::Ruling;
use crate::difference::digest;
use crate::disk::{Bundle, BundledFile, Content, Disk};
use crate::inventory::SkillFile;
use crate::locked;
use crate::skill::{FILE_NAME, SET_ASIDE_SUFFIX};

pub(super) const PLUGIN_MANIFEST: &str = ".claude-plugin/plugin.json";

/// What the person has said about a skill as it is now.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum SkillTrust {
    Allowed,
    Refused,
    /// Nothing yet.
    New,
    /// Another version of it was allowed.
    Changed,
}

pub(super) struct Item {
    pub id: String,
    /// Of its [`Ruling`].
    pub key: String,
    /// The project only links to it. Other projects may too, and each decides for itself.
    pub is_borrowed: bool,
    pub name: String,
    pub source: Source,
    /// Its own, or the one that it inherits in a worktree.
    pub ruling: Option<Ruling>,
    pub state: SkillTrust,
    /// No assistant should load it.
    pub withheld: bool,
    /// Its files should be set aside too.
    pub aside: bool,
}

pub(super) enum Source {
    /// Several where links in different folders lead to one `SKILL.md`. The first is its home.
    Skill(Vec<Arc<SkillFile>>),
    /// The real folder of a plugin that has no `SKILL.md`, but can still run hooks.
    Plugin(PathBuf),
}

impl Item {
    pub(super) fn is_pending(&self) -> bool {
        matches!(self.state, SkillTrust::New | SkillTrust::Changed)
    }

    pub(super) fn file(&self) -> Option<&Arc<SkillFile>> {
        match &self.source {
            Source::Skill(files) => files.first(),
            Source::Plugin(_) => None,
        }
    }

    pub(super) fn folder(&self) -> &Path {
        match &self.source {
            Source::Skill(files) => files[0].folder(),
            Source::Plugin(folder) => folder,
        }
    }

    pub(super) fn approved(&self) -> Option<&str> {
        self.ruling.as_ref()?.approved.as_deref()
    }

    /// The name of its main file in [`Self::bundle`].
    pub(super) fn main_name(&self) -> String {
        match self.file() {
            Some(file) => file.main_name().trim_end_matches(SET_ASIDE_SUFFIX).to_owned(),
            None => PLUGIN_MANIFEST.to_owned(),
        }
    }

    /// Its files, under the names that they have when nothing is set aside.
    pub(super) fn bundle<'d>(&self, disk: &'d dyn Disk) -> Bundle<'d> {
        let Source::Skill(files) = &self.source else {
            return as_if_in_use(Bundle::of_folder(disk, self.folder()), true);
        };
        let mut bundle = files[0].bundle(disk);
        // An assistant that comes through another folder finds that folder's scripts.
        for other in &files[1..] {
            let parts = Vec::from_iter(other.folder().iter().map(|part| part.to_string_lossy()));
            let prefix = parts[parts.len().saturating_sub(3)..].join("/");
            let more = other.bundle(disk);
            bundle.cut_short |= more.cut_short;
            for file in more.files.into_iter().filter(|file| file.name != other.main_name()) {
                bundle
                    .files
                    .push(BundledFile { name: format!("../{prefix}/{}", file.name), ..file });
            }
        }
        as_if_in_use(bundle, files[0].form.has_folder())
    }
}

/// Setting a skill aside, or one inside it, does not make it another version.
fn as_if_in_use(mut bundle: Bundle, has_folder: bool) -> Bundle {
    let names: HashSet<_> = bundle.files.iter().map(|file| PathBuf::from(&file.name)).collect();
    let main = format!("{FILE_NAME}{SET_ASIDE_SUFFIX}");
    for file in &mut bundle.files {
        let Some(name) = file.name.strip_suffix(SET_ASIDE_SUFFIX).map(Path::new) else { continue };
        // A manifest that was disabled by itself must not come to life unnoticed.
        let went_with_skill = || name.ancestors().any(|above| names.contains(&above.join(&main)));
        let is_ours = !has_folder
            || name.ends_with(FILE_NAME)
            || name.ends_with("plugin.json") && went_with_skill();
        if is_ours && !names.contains(name) {
            file.name.truncate(file.name.len() - SET_ASIDE_SUFFIX.len());
        }
    }
    bundle.files.sort_by(|a, b| a.name.cmp(&b.name));
    bundle
}

/// Digests by the stamps of a skill's files, so that only what has changed is read again.
#[derive(Default)]
pub(crate) struct Digests(Mutex<HashMap<PathBuf, (u64, String)>>);

impl Digests {
    pub(super) fn of(&self, disk: &dyn Disk, item: &Item) -> String {
        let (key, bundle) = (Path::new(&item.id), &item.bundle(disk));
        let Some(stamps) = stamps(bundle) else { return digest(bundle) };
        if let Some((_, known)) = locked(&self.0).get(key).filter(|known| known.0 == stamps) {
            return known.clone();
        }
        let digest = digest(bundle);
        locked(&self.0).insert(key.to_owned(), (stamps, digest.clone()));
        digest
    }

    /// Stamps are only as fine as the clock, so a skill known to have changed is dropped outright.
    pub(crate) fn forget(&self, changed: &HashSet<PathBuf>) {
        let folders: HashSet<_> = changed.iter().flat_map(|path| path.ancestors()).collect();
        locked(&self.0).retain(|file, _| !file.parent().is_some_and(|it| folders.contains(it)));
    }
}

/// None if the stamps cannot speak for all of it.
fn stamps(bundle: &Bundle) -> Option<u64> {
    let mut hasher = DefaultHasher::new();
    for file in &bundle.files {
        let stamp = file.stamp.filter(|_| matches!(file.content, Content::Readable(_)))?;
        (&file.name, &file.link, stamp).hash(&mut hasher);
    }
    Some(hasher.finish())
}
