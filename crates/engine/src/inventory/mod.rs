//! Every skill on the disk, whoever reads it, and each path by which it can be reached.

mod folder;
mod scan;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;

pub(crate) use scan::{MAX_FOLDERS, Root, Scanner};

use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use crate::agent::Location;
use crate::agent::profile::Holds;
use crate::disk::{Bundle, Disk, name_of};
use crate::skill::{Defect, Defects, SET_ASIDE_SUFFIX, Summary};
use crate::view::Scope;

/// A position in [`Inventory::skills`].
pub(crate) type SkillIndex = usize;

#[derive(Default)]
pub(crate) struct Inventory {
    pub skills: Vec<Skill>,
    pub roots: HashMap<(PathBuf, Holds), Shelf>,
    by_file: HashMap<OsString, SkillIndex>,
}

/// A scanned root, with the skill behind each of its sightings.
pub(crate) struct Shelf {
    pub root: Arc<Root>,
    pub skills: Vec<SkillIndex>,
}

pub(crate) struct Skill {
    pub scope: Scope,
    /// The plugin that it came with.
    pub plugin: Option<String>,
    /// Where it lives, then each other way to it.
    pub ways: Vec<Way>,
}

#[derive(Clone)]
pub(crate) struct Way {
    pub root: Arc<Root>,
    pub scope: Scope,
    pub sighting: Arc<Sighting>,
}

/// A skill's file as it is reached from one root.
pub(crate) struct Sighting {
    pub file: Arc<SkillFile>,
    /// The folder that holds the file, relative to the root.
    pub folder: PathBuf,
    pub depth: usize,
    pub inside_skill: bool,
    /// A folder on the way starts with a dot.
    pub dotted: bool,
    /// The last link to a folder on the way down from the root.
    pub link: Option<PathBuf>,
    /// The name in the nearest plugin manifest at or above it.
    pub plugin: Option<Arc<str>>,
}

pub(crate) struct SkillFile {
    /// The file, or the link to it, in its real folder.
    pub entry: PathBuf,
    /// The real path.
    pub file: PathBuf,
    pub form: Form,
    pub is_link: bool,
    pub summary: Arc<Summary>,
    pub forbids_implicit_use: bool,
    /// Every assistant asks for them after every change.
    defects: OnceLock<Defects>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Form {
    Skill,
    /// `SKILL.md.disabled`
    SetAside,
    /// `skill.md` and the like.
    Misnamed,
    /// A Markdown file with a skill's header, directly in a skills folder.
    Loose,
    Command,
    CommandSetAside,
}

impl Form {
    pub(crate) fn has_folder(self) -> bool {
        self <= Self::Misnamed
    }

    pub(crate) fn is_set_aside(self) -> bool {
        matches!(self, Self::SetAside | Self::CommandSetAside)
    }

    pub(crate) fn is_command(self) -> bool {
        self >= Self::Command
    }
}

/// Something in a skills folder that could not be followed.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Notice {
    pub path: PathBuf,
    pub kind: NoticeKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum NoticeKind {
    BrokenLink,
    Loop,
    Unreadable,
    Special,
    TooManyFolders,
}

impl Inventory {
    /// A folder that is named twice keeps the scope that it was given first.
    pub(crate) fn add(&mut self, disk: &dyn Disk, scanner: &Scanner, location: &Location) {
        let key = (location.path.clone(), location.holds);
        if self.roots.contains_key(&key) {
            return;
        }
        let root = scanner.root(disk, &location.path, location.holds);
        let plugin = location.plugin.as_ref().map(|plugin| plugin.name.clone());
        let mut skills = Vec::with_capacity(root.sightings.len());
        self.by_file.reserve(root.sightings.len());
        for sighting in &root.sightings {
            let way = Way { root: root.clone(), scope: location.scope, sighting: sighting.clone() };
            let index =
                *self.by_file.entry(sighting.file.file.clone().into()).or_insert(self.skills.len());
            match self.skills.get_mut(index) {
                None => self.skills.push(Skill {
                    scope: way.scope,
                    plugin: plugin.clone(),
                    ways: vec![way],
                }),
                Some(skill) if way.directness() < skill.ways[0].directness() => {
                    (skill.scope, skill.plugin) = (way.scope, plugin.clone());
                    skill.ways.insert(0, way);
                }
                Some(skill) => skill.ways.push(way),
            }
            skills.push(index);
        }
        self.roots.insert(key, Shelf { root, skills });
    }

    pub(crate) fn shelf(&self, location: &Location) -> Option<&Shelf> {
        self.roots.get(&(location.path.clone(), location.holds))
    }

    /// By its id or by the real path of its file.
    pub(crate) fn find(&self, id: impl AsRef<Path>) -> Option<SkillIndex> {
        let mut file = id.as_ref().as_os_str().to_owned();
        let exact = self.by_file.get(&file).copied();
        exact.or_else(|| {
            file.push(SET_ASIDE_SUFFIX);
            // An id has lost the bytes of a path that is not valid Unicode.
            let lossy =
                || self.skills.iter().position(|skill| Path::new(&skill.id()) == id.as_ref());
            self.by_file
                .get(&file)
                .copied()
                .or_else(|| file.to_string_lossy().contains('\u{fffd}').then(lossy)?)
        })
    }

    pub(crate) fn notices(&self) -> Vec<&Notice> {
        let mut notices: Vec<_> =
            self.roots.values().flat_map(|shelf| &shelf.root.notices).collect();
        notices.sort();
        notices.dedup();
        notices
    }
}

impl Way {
    /// The file's path as an assistant would write it.
    pub(crate) fn path(&self) -> PathBuf {
        self.root
            .path
            .join(&self.sighting.folder)
            .join(self.sighting.file.entry.file_name().unwrap_or_default())
    }

    /// The name of its folder as it is reached, or of the file where it has no folder.
    pub(crate) fn folder_name(&self) -> String {
        self.sighting.folder_name(&self.root)
    }

    /// The least is where the skill lives.
    fn directness(&self) -> impl Ord + use<> {
        let linked = self.sighting.link.is_some() || self.sighting.file.is_link;
        let root_linked = self.root.real.as_ref() != Some(&self.root.path);
        (linked, root_linked, self.sighting.depth.max(1), self.scope != Scope::User)
    }
}

impl Sighting {
    pub(crate) fn folder_name(&self, root: &Root) -> String {
        match self.file.form.has_folder() {
            true => name_of(if self.depth == 0 { &root.path } else { &self.folder }),
            false => self.file.stem(),
        }
    }
}

impl SkillFile {
    /// A file that a person named, wherever it is.
    pub(crate) fn at(disk: &dyn Disk, entry: &Path) -> Self {
        let name = name_of(entry);
        let in_commands = entry.ancestors().any(|folder| folder.ends_with(".claude/commands"));
        let holds = if in_commands { Holds::Commands } else { Holds::Skills };
        let form = folder::form_of(&name, holds, true).unwrap_or(Form::Loose);
        let file = disk.eventual_path(entry);
        let (is_link, summary) = (file != entry, folder::Summaries::default().of(disk, &file));
        Self {
            entry: entry.to_owned(),
            file,
            form,
            is_link,
            summary,
            forbids_implicit_use: false,
            defects: OnceLock::new(),
        }
    }

    /// The file that makes this real folder a skill.
    pub(crate) fn in_folder(disk: &dyn Disk, folder: &Path) -> Option<Arc<Self>> {
        folder::Folder::read(disk, &Default::default(), folder, Holds::Skills, false).files.pop()
    }

    /// Its real path. Setting it aside does not change it.
    pub(crate) fn id(&self) -> String {
        let file = self.file.to_string_lossy();
        file.strip_suffix(SET_ASIDE_SUFFIX).unwrap_or(&file).to_owned()
    }

    /// The real folder that holds it.
    pub(crate) fn folder(&self) -> &Path {
        self.entry.parent().unwrap_or(&self.entry)
    }

    pub(crate) fn file_name(&self) -> String {
        name_of(&self.entry)
    }

    /// A `SKILL.md` among commands goes by its folder's name, and the files beside it are its own.
    pub(crate) fn is_main_command(&self) -> bool {
        self.form.is_command() && self.stem() == "SKILL"
    }

    fn stem(&self) -> String {
        self.file_name().trim_end_matches(SET_ASIDE_SUFFIX).trim_end_matches(".md").to_owned()
    }

    /// Its name, or else its folder's.
    pub(crate) fn name(&self) -> String {
        match &self.summary.name {
            Some(name) if !self.form.is_command() => name.clone(),
            _ if self.form.has_folder() || self.is_main_command() => name_of(self.folder()),
            _ => self.stem(),
        }
    }

    /// With the defects of its place: its file's name and its folder's.
    pub(crate) fn defects(&self) -> Defects {
        *self.defects.get_or_init(|| self.find_defects())
    }

    fn find_defects(&self) -> Defects {
        use unicode_normalization::UnicodeNormalization;
        let mut defects = self.summary.defects;
        let differs = |name: &String| {
            self.folder().file_name().is_some_and(|folder| {
                folder != name.as_str() && name.nfkc().ne(folder.to_string_lossy().nfkc())
            })
        };
        match self.form {
            Form::Misnamed => defects.insert(Defect::WrongFileName),
            Form::Loose => defects.insert(Defect::LooseFile),
            // A command needs no header.
            Form::Command | Form::CommandSetAside => {
                [Defect::NoHeader, Defect::NoName, Defect::NoDescription]
                    .into_iter()
                    .for_each(|defect| defects.remove(defect))
            }
            Form::Skill | Form::SetAside => {}
        }
        if self.form.has_folder() && self.summary.name.as_ref().is_some_and(differs) {
            defects.insert(Defect::NameDiffersFromFolder);
        }
        defects
    }

    pub(crate) fn bundle<'d>(&self, disk: &'d dyn Disk) -> Bundle<'d> {
        match self.form.has_folder() {
            true => {
                Bundle::of_folder(disk, self.folder()).with_main_file(&self.file_name(), &self.file)
            }
            false => Bundle::of_file(disk, &self.file),
        }
    }

    /// The name of the main file in [`Self::bundle`].
    pub(crate) fn main_name(&self) -> String {
        name_of(if self.form.has_folder() { &self.entry } else { &self.file })
    }
}

impl Skill {
    pub(crate) fn file(&self) -> &Arc<SkillFile> {
        &self.ways[0].sighting.file
    }

    pub(crate) fn id(&self) -> String {
        self.file().id()
    }

    /// Its plugin or the organisation would put back whatever was changed.
    pub(crate) fn is_read_only(&self) -> bool {
        matches!(self.scope, Scope::Plugin | Scope::Admin)
    }

    pub(crate) fn name(&self) -> String {
        self.file().name()
    }

    pub(crate) fn description(&self) -> Option<&str> {
        self.file().summary.description.as_deref()
    }
}
