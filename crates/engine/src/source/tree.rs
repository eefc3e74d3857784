//! The files of a source, whether they sit in a repository, an archive or a folder.
//! Links are resolved inside this listing and never on the disk, so none can lead out.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{self, BufReader, Read, Write};
use std::ops::Bound;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex};

use git2::{Oid, Repository};
use zip::ZipArchive;

use super::failure;
use super::job::{Job, Step, lock};
use crate::error::{At, Error, ErrorKind, Result};

pub(super) const MAX_LINK_BYTES: u64 = 4096;
const MAX_ENTRIES: usize = 500_000;
const MAX_FOLDERS: usize = 50_000;
const MAX_PATH_BYTES: usize = 1024;
const MAX_LINK_HOPS: usize = 40;

/// By path, with `/` between the parts. The root is "".
#[derive(Default)]
pub(super) struct Tree(BTreeMap<String, Entry>);

#[derive(Clone)]
pub(super) enum Entry {
    /// With its git tree id, if it has one.
    Folder(Option<Oid>),
    File {
        data: Data,
        executable: bool,
    },
    Link(String),
    /// One that was not fetched.
    Submodule(Oid),
    /// A pipe, a device, or something that could not be read.
    Unusable,
}

#[derive(Clone)]
pub(super) enum Data {
    Blob(Arc<Mutex<Repository>>, Oid),
    Zipped { archive: Arc<Mutex<ZipArchive<BufReader<File>>>>, index: usize, len: u64 },
    Disk { path: PathBuf, len: u64 },
}

pub(super) fn join(folder: &str, name: &str) -> String {
    if folder.is_empty() || name.is_empty() {
        [folder, name].concat()
    } else {
        format!("{folder}/{name}")
    }
}

/// The folder and the name.
pub(super) fn split(path: &str) -> (&str, &str) {
    path.rsplit_once('/').unwrap_or(("", path))
}

/// True for the folder itself too.
pub(super) fn is_within(path: &str, folder: &str) -> bool {
    folder.is_empty()
        || path.strip_prefix(folder).is_some_and(|it| it.is_empty() || it.starts_with('/'))
}

/// Git's own folder, in the spellings that some file systems treat as the same.
fn is_git_folder(name: &str) -> bool {
    let ignored = |c: &char| matches!(c, '\u{200c}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{206a}'..='\u{206f}' | '\u{feff}');
    let name: String = name.chars().filter(|c| !ignored(c)).collect();
    let name = name.trim_end_matches(['.', ' ']);
    name.eq_ignore_ascii_case(".git") || name.eq_ignore_ascii_case("git~1")
}

fn too_many() -> Error {
    Error::new(
        ErrorKind::TooLarge,
        msg!("source-too-many", files = MAX_ENTRIES, folders = MAX_FOLDERS),
    )
}

impl Tree {
    /// Adds the folders above the entry too. `.git` is left out: its settings can run programs.
    pub(super) fn insert(&mut self, path: String, entry: Entry) -> Result<()> {
        if path.len() > MAX_PATH_BYTES {
            let message = msg!("source-path-too-long", limit = MAX_PATH_BYTES);
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        if self.0.len() >= MAX_ENTRIES {
            return Err(too_many());
        }
        let mut above = path.as_str();
        if path.split('/').any(is_git_folder) {
            return Ok(());
        }
        while !above.is_empty() {
            above = split(above).0;
            if self.is_folder(above) {
                break;
            }
            self.0.insert(above.to_owned(), Entry::Folder(None));
        }
        if !self.is_folder(&path) {
            self.0.insert(path, entry);
        }
        Ok(())
    }

    pub(super) fn graft(&mut self, prefix: &str, other: Self) -> Result<()> {
        other.0.into_iter().try_for_each(|(path, entry)| self.insert(join(prefix, &path), entry))
    }

    pub(super) fn get(&self, path: &str) -> Option<&Entry> {
        self.0.get(path)
    }

    fn is_folder(&self, path: &str) -> bool {
        matches!(self.get(path), Some(Entry::Folder(_)))
    }

    /// Everything inside a folder, at any depth, by its whole path.
    pub(super) fn under(&self, folder: &str) -> impl Iterator<Item = (&str, &Entry)> + use<'_> {
        // "0" is the character after "/".
        let range = match folder {
            "" => (Bound::Excluded(String::new()), Bound::Unbounded),
            _ => (Bound::Excluded(format!("{folder}/")), Bound::Excluded(format!("{folder}0"))),
        };
        self.0.range(range).map(|(path, entry)| (path.as_str(), entry))
    }

    /// Where a path leads. None if that is outside the source, nowhere, or round in a circle.
    pub(super) fn resolve(&self, path: &str) -> Option<(&str, &Entry)> {
        let mut ahead: Vec<&str> = path.rsplit('/').collect();
        let (mut here, mut hops) = (String::new(), 0);
        while let Some(part) = ahead.pop() {
            match part {
                "" | "." => {}
                ".." if here.is_empty() => return None,
                ".." => here.truncate(split(&here).0.len()),
                name => match self.get(&join(&here, name))? {
                    Entry::Link(target) if target.starts_with('/') || hops == MAX_LINK_HOPS => {
                        return None;
                    }
                    Entry::Link(target) => {
                        hops += 1;
                        ahead.extend(target.rsplit('/'));
                    }
                    _ => here = join(&here, name),
                },
            }
        }
        self.0.get_key_value(&here).map(|(path, entry)| (path.as_str(), entry))
    }

    /// None if the path does not lead to a file.
    pub(super) fn read(&self, path: &str, limit: u64) -> Result<Option<Vec<u8>>> {
        let Some((_, Entry::File { data, .. })) = self.resolve(path) else { return Ok(None) };
        if data.len()? > limit {
            return Err(failure::file_too_large(path, limit));
        }
        data.bytes().map(Some)
    }

    /// One file on the disk, as the `SKILL.md` of a skill with nothing else.
    pub(super) fn of_skill_file(file: &Path) -> Result<Self> {
        let mut tree = Self::default();
        tree.insert("SKILL.md".into(), Entry::of_file(file)?)?;
        Ok(tree)
    }

    /// `root` is a real path.
    pub(super) fn of_folder(job: &Job, root: &Path) -> Step<Self> {
        let mut tree = Self::default();
        let cache = job.machine.cache_folder();
        let mut pending = vec![(String::new(), root.to_owned())];
        let mut folders = 0;
        while let Some((folder, on_disk)) = pending.pop() {
            job.check()?;
            folders += 1;
            if folders > MAX_FOLDERS {
                return Err(too_many().into());
            }
            let items =
                match fs::read_dir(&on_disk).and_then(Iterator::collect::<io::Result<Vec<_>>>) {
                    Ok(items) => items,
                    Err(cause) if folder.is_empty() => return Err(Error::io(root, &cause).into()),
                    Err(_) => {
                        tree.insert(folder, Entry::Unusable)?;
                        continue;
                    }
                };
            tree.insert(folder.clone(), Entry::Folder(None))?;
            for item in
                items.iter().filter(|item| item.file_name() != ".git" && item.path() != cache)
            {
                let path = join(&folder, &item.file_name().to_string_lossy());
                let entry = match item.file_type() {
                    Ok(kind) if kind.is_dir() => {
                        pending.push((path, item.path()));
                        continue;
                    }
                    Ok(kind) if kind.is_symlink() => link_on_disk(root, &folder, &item.path()),
                    Ok(kind) if kind.is_file() => {
                        Entry::of_file(&item.path()).unwrap_or(Entry::Unusable)
                    }
                    _ => Entry::Unusable,
                };
                tree.insert(path, entry)?;
            }
        }
        Ok(tree)
    }
}

/// A link on the disk may be absolute and still stay inside the source.
fn link_on_disk(root: &Path, folder: &str, link: &Path) -> Entry {
    let real = dunce::canonicalize(link).unwrap_or_default();
    let Ok(inside) = real.strip_prefix(root) else { return Entry::Link("/".into()) };
    let up = folder.split('/').filter(|part| !part.is_empty()).map(|_| "..".into());
    let parts: Vec<_> = up.chain(inside.iter().map(|part| part.to_string_lossy())).collect();
    Entry::Link(parts.join("/"))
}

impl Entry {
    pub(super) fn of_file(path: &Path) -> Result<Self> {
        let metadata = fs::metadata(path).at(path)?;
        #[cfg(unix)]
        let executable = std::os::unix::fs::MetadataExt::mode(&metadata) & 0o100 != 0;
        #[cfg(not(unix))]
        let executable = false;
        Ok(Self::File {
            data: Data::Disk { path: path.to_owned(), len: metadata.len() },
            executable,
        })
    }
}

impl Data {
    pub(super) fn len(&self) -> Result<u64> {
        match self {
            Self::Blob(repository, id) => {
                let header = lock(repository).odb().and_then(|store| store.read_header(*id));
                Ok(header.map_err(failure::damaged)?.0 as u64)
            }
            Self::Zipped { len, .. } | Self::Disk { len, .. } => Ok(*len),
        }
    }

    /// Check [`Self::len`] first.
    pub(super) fn bytes(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.pour(&mut |more| {
            bytes.extend_from_slice(more);
            Ok(())
        })?;
        Ok(bytes)
    }

    /// Check [`Self::len`] first. Fails if something is at `path`.
    pub(super) fn save(&self, path: &Path, executable: bool) -> Result<()> {
        let mut file = create(path, executable)?;
        self.pour(&mut |more| file.write_all(more).at(path))
    }

    /// Never gives more than [`Self::len`], so that a limit checked on it holds for an archive that lies.
    pub(super) fn pour(&self, take: &mut dyn FnMut(&[u8]) -> Result<()>) -> Result<()> {
        match self {
            Self::Blob(repository, id) => {
                take(lock(repository).find_blob(*id).map_err(failure::damaged)?.content())
            }
            Self::Zipped { archive, index, len } => {
                let mut archive = lock(archive);
                let file = archive.by_index(*index).map_err(super::archive::unreadable)?;
                pour_exactly(file, *len, take, &|cause| failure::damaged(cause))
            }
            Self::Disk { path, len } => {
                pour_exactly(File::open(path).at(path)?, *len, take, &|cause| match cause.kind() {
                    io::ErrorKind::InvalidData => {
                        Error::new(ErrorKind::Stale, msg!("source-file-changed", path = path))
                    }
                    _ => Error::io(path, &cause),
                })
            }
        }
    }
}

pub(super) fn create(path: &Path, executable: bool) -> Result<File> {
    let mut options = File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, if executable { 0o755 } else { 0o644 });
    #[cfg(not(unix))]
    let _ = executable;
    options.write(true).create_new(true).open(path).map_err(|cause| match cause.kind() {
        io::ErrorKind::AlreadyExists | io::ErrorKind::InvalidFilename => {
            Error::refused(msg!("source-name-unusable", name = crate::disk::name_of(path)))
                .because(cause)
        }
        _ => Error::io(path, &cause),
    })
}

pub(super) fn pour_exactly(
    mut reader: impl Read,
    mut left: u64,
    take: &mut dyn FnMut(&[u8]) -> Result<()>,
    failed: &dyn Fn(io::Error) -> Error,
) -> Result<()> {
    let mut buffer = vec![0; left.clamp(1, 64 * 1024) as usize];
    loop {
        match reader.read(&mut buffer).map_err(failed)? {
            0 if left == 0 => return Ok(()),
            count if count == 0 || count as u64 > left => {
                let cause =
                    io::Error::new(io::ErrorKind::InvalidData, "a file is not its stated size");
                return Err(failed(cause));
            }
            count => {
                left -= count as u64;
                take(&buffer[..count])?;
            }
        }
    }
}
