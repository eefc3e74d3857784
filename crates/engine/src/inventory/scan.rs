//! Walks one skills folder to its full depth, through links, without ever going round in a loop.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use rayon::prelude::*;

use super::folder::{Folder, Summaries, plugin_name};
use super::{Form, Notice, NoticeKind, Sighting};
use crate::agent::profile::Holds;
use crate::disk::{Disk, Kind, name_of};
use crate::locked;
use crate::trust::Digests;

pub(crate) const MAX_FOLDERS: usize = 50_000;
/// How far a project is searched for subfolders with skills of their own.
const MAX_PROJECT_FOLDERS: usize = 5_000;
const BUILD_FOLDERS: [&str; 6] =
    ["node_modules", "target", "dist", "build", "vendor", "__pycache__"];

/// Scans, and remembers what it saw until told what has changed.
#[derive(Default)]
pub(crate) struct Scanner {
    summaries: Arc<Summaries>,
    pub digests: Arc<Digests>,
    /// By the bytes of a real path, which hash much faster than its parts.
    folders: Mutex<HashMap<(OsString, Holds, bool), Arc<Folder>>>,
    roots: Mutex<HashMap<(PathBuf, Holds), Arc<Root>>>,
    below: Mutex<HashMap<PathBuf, Vec<PathBuf>>>,
}

/// All that is under one skills folder.
#[derive(Default)]
pub(crate) struct Root {
    pub path: PathBuf,
    /// None if it does not exist.
    pub real: Option<PathBuf>,
    /// Folder by folder, in byte order.
    pub sightings: Vec<Arc<Sighting>>,
    /// Its direct subfolders that have a plugin manifest.
    pub plugin_folders: Vec<PathBuf>,
    /// The real paths that its links lead to.
    pub link_targets: Vec<PathBuf>,
    pub notices: Vec<Notice>,
}

/// A folder on the way down.
#[derive(Clone, Default)]
struct Visit {
    relative: PathBuf,
    real: PathBuf,
    depth: usize,
    inside_skill: bool,
    dotted: bool,
    /// Each link that was followed, and the real folder that holds it.
    links: Vec<PathBuf>,
    plugin: Option<Arc<str>>,
}

impl Scanner {
    /// Trusts nothing that it saw, but still spares reading the files whose stamps are the same.
    pub(crate) fn afresh(&self) -> Self {
        Self { summaries: self.summaries.clone(), digests: self.digests.clone(), ..Self::default() }
    }

    /// Drops what is known of these real paths, of what is below them, and of the folders just above.
    pub(crate) fn forget(&self, changed: &HashSet<PathBuf>) {
        // A folder's reading includes `agents/openai.yaml` and its manifest, one level further down.
        let is_part = |path: &Path| matches!(name_of(path).as_str(), "openai.yaml" | "plugin.json");
        let above = changed
            .iter()
            .flat_map(|path| path.ancestors().skip(1).take(1 + usize::from(is_part(path))));
        let above: HashSet<_> = above.collect();
        let shortest = changed.iter().map(|path| path.as_os_str().len()).min().unwrap_or(0);
        let is_below = |path: &Path| {
            let mut ancestors = path.ancestors().take_while(|it| it.as_os_str().len() >= shortest);
            ancestors.any(|ancestor| changed.contains(ancestor))
        };
        locked(&self.folders)
            .retain(|(path, ..), _| !above.contains(Path::new(path)) && !is_below(path.as_ref()));
        self.summaries.forget(changed);
        self.digests.forget(changed);
        locked(&self.roots).clear();
        locked(&self.below).retain(|start, _| !is_below(start) && !above.contains(start.as_path()));
    }

    pub(crate) fn root(&self, disk: &dyn Disk, path: &Path, holds: Holds) -> Arc<Root> {
        let key = (path.to_owned(), holds);
        if let Some(known) = locked(&self.roots).get(&key) {
            return known.clone();
        }
        let root = Arc::new(self.walk(disk, path, holds));
        locked(&self.roots).insert(key, root.clone());
        root
    }

    fn walk(&self, disk: &dyn Disk, path: &Path, holds: Holds) -> Root {
        let mut root = Root { path: path.to_owned(), ..Root::default() };
        if !disk.exists(path) {
            return root;
        }
        let Ok(real) = disk.real_path(path) else {
            root.notices.push(Notice { kind: NoticeKind::BrokenLink, path: path.to_owned() });
            return root;
        };
        if disk.leads_to(&real) != Some(Kind::Folder) {
            return root;
        }
        let mut manifests = HashMap::new();
        let mut plugin_above = |real: &Path| {
            real.ancestors().skip(1).find_map(|folder| {
                manifests
                    .entry(folder.to_owned())
                    .or_insert_with(|| plugin_name(disk, folder))
                    .clone()
            })
        };
        let mut level =
            vec![Visit { plugin: plugin_above(&real), real: real.clone(), ..Visit::default() }];
        root.real = Some(real);
        let mut budget = MAX_FOLDERS;
        while !level.is_empty() {
            let folders: Vec<_> =
                level.par_iter().map(|visit| self.folder(disk, visit, holds)).collect();
            let mut next = Vec::new();
            for (mut visit, folder) in level.into_iter().zip(folders) {
                visit.plugin = folder.plugin.clone().or(visit.plugin);
                root.take(&visit, &folder);
                for subfolder in &folder.subfolders {
                    let mut below = visit.down(&subfolder.name, &subfolder.real, &folder);
                    if subfolder.is_link {
                        below.links.push(visit.real.join(&subfolder.name));
                        if below.links.iter().any(|link| link.starts_with(&below.real)) {
                            root.notices.push(Notice {
                                kind: NoticeKind::Loop,
                                path: path.join(below.relative),
                            });
                            continue;
                        }
                        below.plugin = plugin_above(&below.real).or(below.plugin);
                        root.link_targets.push(below.real.clone());
                    }
                    next.push(below);
                }
            }
            if next.len() > budget {
                next.truncate(budget);
                root.notices.retain(|notice| notice.kind != NoticeKind::TooManyFolders);
                root.notices
                    .push(Notice { kind: NoticeKind::TooManyFolders, path: path.to_owned() });
            }
            budget -= next.len();
            level = next;
        }
        root.sightings.sort_by(|a, b| a.folder.cmp(&b.folder));
        root
    }

    fn folder(&self, disk: &dyn Disk, visit: &Visit, holds: Holds) -> Arc<Folder> {
        let key = (visit.real.clone().into(), holds, visit.depth == 0);
        if let Some(known) = locked(&self.folders).get(&key) {
            return known.clone();
        }
        let folder = Arc::new(Folder::read(disk, &self.summaries, &visit.real, holds, key.2));
        if !folder.has_links {
            locked(&self.folders).insert(key, folder.clone());
        }
        folder
    }

    /// The subfolders of a project that hold one of these dot-folders, nearest first.
    pub(crate) fn below(
        &self,
        disk: &dyn Disk,
        start: &Path,
        dot_folders: &HashSet<&str>,
    ) -> Vec<PathBuf> {
        if let Some(known) = locked(&self.below).get(start) {
            return known.clone();
        }
        let (mut found, mut pending) = (Vec::new(), vec![start.to_owned()]);
        let mut index = 0;
        while let Some(folder) = pending.get(index).cloned().filter(|_| index < MAX_PROJECT_FOLDERS)
        {
            for (name, kind) in disk.list(&folder).unwrap_or_default() {
                let text = name.to_string_lossy();
                if dot_folders.contains(&*text) && index > 0 && found.last() != Some(&folder) {
                    found.push(folder.clone());
                } else if kind == Kind::Folder
                    && !text.starts_with('.')
                    && !BUILD_FOLDERS.contains(&&*text)
                {
                    pending.push(folder.join(name));
                }
            }
            index += 1;
        }
        locked(&self.below).insert(start.to_owned(), found.clone());
        found
    }
}

impl Visit {
    fn down(&self, name: &std::ffi::OsStr, real: &Path, from: &Folder) -> Self {
        let is_skill = self.depth > 0 && from.files.iter().any(|file| file.form == Form::Skill);
        Self {
            relative: self.relative.join(name),
            real: real.to_owned(),
            depth: self.depth + 1,
            inside_skill: self.inside_skill || is_skill,
            dotted: self.dotted || name.as_encoded_bytes().starts_with(b"."),
            links: self.links.clone(),
            plugin: self.plugin.clone(),
        }
    }
}

impl Root {
    fn take(&mut self, visit: &Visit, folder: &Folder) {
        // Inside a skill, a stray link or a `skill.md` is one of its files and no more.
        let is_skill = visit.depth > 0 && !folder.files.is_empty();
        if !visit.inside_skill {
            let notices = folder
                .notices
                .iter()
                .filter(|(_, kind)| !is_skill || *kind == NoticeKind::Unreadable);
            self.notices.extend(notices.map(|(name, kind)| Notice {
                kind: *kind,
                path: crate::disk::tidy(&self.path.join(&visit.relative).join(name)),
            }));
        }
        if visit.depth == 1 && folder.plugin.is_some() {
            self.plugin_folders.push(self.path.join(&visit.relative));
        }
        let has_main_command = folder.files.iter().any(|file| file.is_main_command());
        for file in
            folder.files.iter().filter(|file| !(visit.inside_skill && file.form == Form::Misnamed))
        {
            self.link_targets.extend(file.is_link.then(|| file.file.clone()));
            self.sightings.push(Arc::new(Sighting {
                file: file.clone(),
                folder: visit.relative.clone(),
                depth: visit.depth,
                inside_skill: visit.inside_skill
                    || visit.depth > 0 && has_main_command && !file.is_main_command(),
                dotted: visit.dotted,
                link: visit.links.last().cloned(),
                plugin: visit.plugin.clone(),
            }));
        }
    }
}
