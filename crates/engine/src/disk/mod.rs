//! Reading the file system, through a trait so that a plan can be looked at before it is applied.

mod bundle;
mod real;

pub(crate) use bundle::{Bundle, BundledFile, Content, MAX_FILES, MAX_SKILL_BYTES};
pub(crate) use real::RealDisk;

use std::ffi::OsString;
use std::io;
use std::path::{Component, Path, PathBuf};
use std::time::SystemTime;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    File,
    Folder,
    Link,
    /// A pipe, socket or device. Reading one could wait for ever.
    Special,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct Stat {
    pub kind: Kind,
    pub len: u64,
    /// Unix permission bits.
    pub mode: u32,
    pub modified: Option<SystemTime>,
    /// Equal stamps mean equal content. None where that cannot be told, as for a planned file.
    pub stamp: Option<Stamp>,
}

/// File identity, size and the time of the last change.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Stamp(u64, u64, i128);

pub(crate) trait Disk: Sync {
    /// Describes the entry itself: a link is not followed.
    fn stat(&self, path: &Path) -> io::Result<Stat>;
    /// The entries of a folder, in byte order.
    fn list(&self, folder: &Path) -> io::Result<Vec<(OsString, Kind)>>;
    /// A regular file's bytes. Fails with `FileTooLarge` above `limit`, and never waits on a pipe.
    fn read(&self, file: &Path, limit: u64) -> io::Result<Vec<u8>>;
    /// What a link says, unresolved.
    fn link_target(&self, link: &Path) -> io::Result<PathBuf>;
    /// The path with every link resolved. Fails if nothing is there.
    fn real_path(&self, path: &Path) -> io::Result<PathBuf>;

    /// True for a broken link too.
    fn exists(&self, path: &Path) -> bool {
        self.stat(path).is_ok()
    }

    /// The kind of whatever the path leads to.
    fn leads_to(&self, path: &Path) -> Option<Kind> {
        match self.stat(path).ok()?.kind {
            Kind::Link => Some(self.stat(&self.real_path(path).ok()?).ok()?.kind),
            kind => Some(kind),
        }
    }

    /// The real path that `path` has, or would have once it is created.
    fn eventual_path(&self, path: &Path) -> PathBuf {
        self.real_path(path).unwrap_or_else(|_| match (path.parent(), path.file_name()) {
            (Some(parent), Some(name)) => self.eventual_path(parent).join(name),
            _ => path.to_owned(),
        })
    }
}

/// Removes `.` and `..` without looking at the disk.
pub(crate) fn tidy(path: &Path) -> PathBuf {
    let mut tidied = PathBuf::new();
    for part in path.components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir if tidied.file_name().is_some() => drop(tidied.pop()),
            Component::ParentDir if tidied.has_root() => {}
            other => tidied.push(other),
        }
    }
    tidied
}

/// The last part of a path, for showing and comparing.
pub(crate) fn name_of(path: &Path) -> String {
    path.file_name().unwrap_or(path.as_os_str()).to_string_lossy().into_owned()
}
