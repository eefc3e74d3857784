//! What one real folder holds, read once and remembered until it changes.

use std::collections::{HashMap, HashSet};
use std::ffi::OsString;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use super::{Form, NoticeKind, SkillFile};
use crate::agent::profile::Holds;
use crate::disk::{Disk, Kind, Stamp, name_of};
use crate::locked;
use crate::skill::{Defect, FILE_NAME, MAX_FILE_BYTES, SET_ASIDE_SUFFIX, Summary};

pub(super) const MANIFEST_FOLDERS: [&str; 2] = [".codex-plugin", ".claude-plugin"];
const MAX_SMALL_FILE: u64 = 1_000_000;

#[derive(Default)]
pub(super) struct Folder {
    pub subfolders: Vec<Subfolder>,
    /// Its `SKILL.md` or what stands in for it, or its commands.
    pub files: Vec<Arc<SkillFile>>,
    /// The name in its plugin manifest.
    pub plugin: Option<Arc<str>>,
    pub notices: Vec<(OsString, NoticeKind)>,
    /// A link can change where no watcher sees it, so such a folder is read afresh each time.
    pub has_links: bool,
}

pub(super) struct Subfolder {
    pub name: OsString,
    pub real: PathBuf,
    pub is_link: bool,
}

/// Summaries by real path. A file is read again only when its stamp differs.
#[derive(Default)]
pub(crate) struct Summaries(Mutex<HashMap<PathBuf, (Stamp, Arc<Summary>)>>);

impl Summaries {
    pub(super) fn of(&self, disk: &dyn Disk, file: &Path) -> Arc<Summary> {
        let stamp = disk.stat(file).ok().and_then(|stat| stat.stamp);
        if let Some((_, known)) = locked(&self.0).get(file).filter(|known| Some(known.0) == stamp) {
            return known.clone();
        }
        let summary = Arc::new(match disk.read(file, MAX_FILE_BYTES) {
            Ok(bytes) => Summary::of(&bytes),
            Err(cause) if cause.kind() == ErrorKind::FileTooLarge => {
                Summary::failed(Defect::TooLarge)
            }
            Err(_) => Summary::failed(Defect::Unreadable),
        });
        if let Some(stamp) = stamp {
            locked(&self.0).insert(file.to_owned(), (stamp, summary.clone()));
        }
        summary
    }

    /// Stamps are only as fine as the clock, so a file known to have changed is dropped outright.
    pub(super) fn forget(&self, changed: &HashSet<PathBuf>) {
        let mut known = locked(&self.0);
        changed.iter().for_each(|file| drop(known.remove(file)));
    }
}

impl Folder {
    /// `is_root` also looks for skills that lack a folder of their own.
    pub(super) fn read(
        disk: &dyn Disk,
        summaries: &Summaries,
        real: &Path,
        holds: Holds,
        is_root: bool,
    ) -> Self {
        let mut folder = Self::default();
        let Ok(entries) = disk.list(real) else {
            folder.notices.push((OsString::new(), NoticeKind::Unreadable));
            return folder;
        };
        let mut files = Vec::new();
        // Not `node_modules`: three of the measured assistants load the skills that packages ship.
        for (name, kind) in entries.into_iter().filter(|(name, _)| name != ".git") {
            let form = form_of(&name.to_string_lossy(), holds, is_root);
            if kind == Kind::File && form.is_none() {
                continue;
            }
            let (mut path, is_link) = (real.join(&name), kind == Kind::Link);
            folder.has_links |= is_link;
            let target = if is_link {
                disk.real_path(&path)
                    .map(|target| path = target)
                    .ok()
                    .and_then(|()| disk.leads_to(&path))
            } else {
                Some(kind)
            };
            match (target, form) {
                (Some(Kind::Folder), _) => {
                    folder.subfolders.push(Subfolder { name, real: path, is_link })
                }
                (Some(Kind::File), Some(form)) => files.push((form, name, path, is_link)),
                (Some(Kind::File), None) => {}
                (Some(_), _) => folder.notices.push((name, NoticeKind::Special)),
                (None, _) => folder.notices.push((name, NoticeKind::BrokenLink)),
            }
        }

        let has = |name: &str| folder.subfolders.iter().any(|subfolder| subfolder.name == name);
        let policy =
            has("agents").then(|| disk.read(&real.join("agents/openai.yaml"), MAX_SMALL_FILE).ok());
        let forbids_implicit_use =
            policy.flatten().is_some_and(|policy| Summary::policy_forbids_implicit_use(&policy));
        let plugin =
            MANIFEST_FOLDERS.into_iter().any(has).then(|| plugin_name(disk, real)).flatten();
        // One main file is the skill. Beside it, other Markdown files are just its files.
        let main = files.iter().map(|file| file.0).filter(|form| form.has_folder()).min();
        for (form, name, file, is_link) in files {
            if main.is_some_and(|main| form != main || !folder.files.is_empty()) {
                continue;
            }
            let summary = summaries.of(disk, &file);
            if form != Form::Loose || summary.name.is_some() && summary.description.is_some() {
                let entry = real.join(name);
                folder.files.push(Arc::new(SkillFile {
                    entry,
                    file,
                    form,
                    is_link,
                    summary,
                    forbids_implicit_use,
                    defects: Default::default(),
                }));
            }
        }
        Self { plugin, ..folder }
    }
}

pub(super) fn form_of(name: &str, holds: Holds, is_root: bool) -> Option<Form> {
    let (active, set_aside) =
        name.strip_suffix(SET_ASIDE_SUFFIX).map_or((name, false), |name| (name, true));
    let lower = name.trim().to_lowercase();
    match holds {
        Holds::Commands if !active.ends_with(".md") => None,
        Holds::Commands => Some(if set_aside { Form::CommandSetAside } else { Form::Command }),
        Holds::Skills if active == FILE_NAME => {
            Some(if set_aside { Form::SetAside } else { Form::Skill })
        }
        Holds::Skills => match lower.as_str() {
            "skill.md" | "skill.md.txt" | "skill.md.md" | "skill.txt" | "skill.markdown" => {
                Some(Form::Misnamed)
            }
            _ => (is_root && lower.ends_with(".md")).then_some(Form::Loose),
        },
    }
}

/// The name in the folder's plugin manifest, or the folder's own if the manifest gives none.
pub(super) fn plugin_name(disk: &dyn Disk, folder: &Path) -> Option<Arc<str>> {
    let mut manifests = MANIFEST_FOLDERS.iter().map(|inner| folder.join(inner).join("plugin.json"));
    let bytes = manifests.find_map(|file| disk.read(&file, MAX_SMALL_FILE).ok())?;
    let manifest: serde_json::Value = serde_json::from_slice(&bytes).ok()?;
    Some(
        manifest["name"]
            .as_str()
            .filter(|name| !name.is_empty())
            .map_or_else(|| name_of(folder).into(), Into::into),
    )
}
