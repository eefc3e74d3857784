//! The files of one skill, and the only way to read them: nothing outside its folder is reachable.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use super::{Disk, Kind, Stamp, name_of};
use crate::error::{At, Error, ErrorKind, Result};

pub(crate) const MAX_FILES: usize = 20_000;
pub(crate) const MAX_SKILL_BYTES: u64 = 500_000_000;

pub(crate) struct Bundle<'d> {
    disk: &'d dyn Disk,
    /// Sorted by name. An inner `.git` is left out.
    pub files: Vec<BundledFile>,
    /// The skill is above [`MAX_FILES`] or [`MAX_SKILL_BYTES`], so `files` is not all of it.
    pub cut_short: bool,
    /// The name of each `.git` that was left out.
    pub histories: Vec<String>,
}

#[derive(Debug, Clone)]
pub(crate) struct BundledFile {
    /// Relative to the skill's folder, with `/` between the parts.
    pub name: String,
    pub len: u64,
    pub executable: bool,
    pub stamp: Option<Stamp>,
    pub content: Content,
    /// What it says, unresolved, if it is a link.
    pub link: Option<PathBuf>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Content {
    /// A regular file, or a link to one inside the skill, at this real path.
    Readable(PathBuf),
    /// A link to a folder inside the skill, whose files are listed under their own names.
    InnerFolderLink(PathBuf),
    /// A link to this real path outside the skill.
    OuterLink(PathBuf),
    /// A link that says this and leads nowhere.
    BrokenLink(PathBuf),
    Special,
    /// A folder that could not be listed.
    Unreadable,
}

impl<'d> Bundle<'d> {
    /// Everything in `folder`, which is a real path.
    pub(crate) fn of_folder(disk: &'d dyn Disk, folder: &Path) -> Self {
        let mut bundle = Self { disk, files: Vec::new(), cut_short: false, histories: Vec::new() };
        let (mut bytes, mut folders) = (0, 0);
        let mut pending = VecDeque::from([(folder.to_owned(), String::new())]);
        'walk: while let Some((path, prefix)) = pending.pop_front() {
            let Ok(entries) = disk.list(&path) else {
                bundle.files.push(BundledFile::bare(prefix, Content::Unreadable));
                continue;
            };
            for (entry, kind) in entries {
                let name = format!("{prefix}{}", entry.to_string_lossy());
                if entry == ".git" {
                    bundle.histories.push(name);
                    continue;
                }
                if bundle.files.len().max(folders) >= MAX_FILES || bytes > MAX_SKILL_BYTES {
                    bundle.cut_short = true;
                    break 'walk;
                }
                if kind == Kind::Folder {
                    folders += 1;
                    pending.push_back((path.join(entry), name + "/"));
                } else {
                    let file = describe(disk, folder, &path.join(entry), name);
                    bytes += file.len;
                    bundle.files.push(file);
                }
            }
        }
        bundle.cut_short |= bytes > MAX_SKILL_BYTES;
        bundle.files.sort_by(|a, b| a.name.cmp(&b.name));
        bundle
    }

    /// One file alone, such as a command. `file` is a real path.
    pub(crate) fn of_file(disk: &'d dyn Disk, file: &Path) -> Self {
        let files = vec![describe(disk, file, file, name_of(file))];
        Self { disk, files, cut_short: false, histories: Vec::new() }
    }

    /// What a [`Content::OuterLink`] leads to. It is for noticing a change, never for showing.
    pub(crate) fn beyond(&self, real: &Path) -> Self {
        match self.disk.leads_to(real) {
            Some(Kind::Folder) => Self::of_folder(self.disk, real),
            _ => Self::of_file(self.disk, real),
        }
    }

    /// Makes `name` read from `file`, for a `SKILL.md` that is a link to somewhere else.
    pub(crate) fn with_main_file(mut self, name: &str, file: &Path) -> Self {
        let main = describe(self.disk, file, file, name.to_owned());
        match self.position(name) {
            Ok(index) => self.files[index] = main,
            Err(index) => self.files.insert(index, main),
        }
        self
    }

    fn position(&self, name: &str) -> Result<usize, usize> {
        self.files.binary_search_by(|file| file.name.as_str().cmp(name))
    }

    pub(crate) fn get(&self, name: &str) -> Option<&BundledFile> {
        self.position(name).ok().map(|index| &self.files[index])
    }

    pub(crate) fn read(&self, name: &str, limit: u64) -> Result<Vec<u8>> {
        match self.get(name) {
            Some(file) => self.read_file(file, limit),
            None => Err(Error::new(ErrorKind::NotFound, msg!("bundle-no-such-file", name = name))),
        }
    }

    /// `file` is one of `files`.
    pub(crate) fn read_file(&self, file: &BundledFile, limit: u64) -> Result<Vec<u8>> {
        match &file.content {
            _ if file.len > limit => {
                let message =
                    msg!("bundle-too-large", name = &file.name, limit = limit / 1_000_000);
                Err(Error::new(ErrorKind::TooLarge, message))
            }
            Content::Readable(path) => self.disk.read(path, limit).at(path),
            _ => Err(Error::refused(msg!("bundle-not-readable", name = &file.name))),
        }
    }
}

impl BundledFile {
    fn bare(name: String, content: Content) -> Self {
        Self { name, len: 0, executable: false, stamp: None, content, link: None }
    }
}

fn describe(disk: &dyn Disk, within: &Path, path: &Path, name: String) -> BundledFile {
    let Ok(stat) = disk.stat(path) else {
        return BundledFile::bare(name, Content::Unreadable);
    };
    match stat.kind {
        Kind::File => BundledFile {
            name,
            len: stat.len,
            executable: stat.mode & 0o111 != 0,
            stamp: stat.stamp,
            content: Content::Readable(path.to_owned()),
            link: None,
        },
        Kind::Link => {
            let target = disk.link_target(path).unwrap_or_default();
            let file = match disk.real_path(path) {
                Ok(real) if is_listed(&real, within) => describe(disk, within, &real, name),
                Ok(real) => BundledFile::bare(name, Content::OuterLink(real)),
                Err(_) => BundledFile::bare(name, Content::BrokenLink(target.clone())),
            };
            BundledFile { link: Some(target), ..file }
        }
        Kind::Folder => BundledFile::bare(name, Content::InnerFolderLink(path.to_owned())),
        Kind::Special => BundledFile::bare(name, Content::Special),
    }
}

/// An inner `.git` counts as outside, or a link could bring in files that nobody was shown.
fn is_listed(real: &Path, within: &Path) -> bool {
    real.strip_prefix(within).is_ok_and(|inner| !inner.iter().any(|part| part == ".git"))
}
