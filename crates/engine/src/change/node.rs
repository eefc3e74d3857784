//! A file or tree as a plan sees it. Whatever is untouched is only a pointer to the real disk.

use std::collections::BTreeMap;
use std::ffi::{OsStr, OsString};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::platform::MAY_FOLD_CASE;
use crate::disk::{Disk, Kind, RealDisk, Stat};

#[derive(Debug, Clone)]
pub(super) enum Node {
    Gone,
    /// Whatever the real disk has at this path, which may be nothing.
    Real(PathBuf),
    /// Without a mode, the system's default applies.
    File {
        bytes: Arc<[u8]>,
        mode: Option<u32>,
    },
    Link(PathBuf),
    /// The entries of the real folder `base`, if any, with `changed` laid over them.
    Folder {
        base: Option<PathBuf>,
        mode: Option<u32>,
        changed: Arc<BTreeMap<OsString, Node>>,
    },
}

impl Node {
    pub(super) fn real(path: &Path) -> Self {
        Self::Real(path.to_owned())
    }

    pub(super) fn empty_folder(mode: Option<u32>) -> Self {
        Self::Folder { base: None, mode, changed: Arc::default() }
    }

    pub(super) fn stat(&self) -> io::Result<Stat> {
        let planned = |kind, len, mode| Stat { kind, len, mode, modified: None, stamp: None };
        match self {
            Self::Gone => Err(io::ErrorKind::NotFound.into()),
            Self::Real(path) => RealDisk.stat(path),
            Self::File { bytes, mode } => {
                Ok(planned(Kind::File, bytes.len() as u64, mode.unwrap_or(0o644)))
            }
            Self::Link(target) => Ok(planned(Kind::Link, target.as_os_str().len() as u64, 0o777)),
            Self::Folder { base: Some(base), .. } => {
                Ok(Stat { stamp: None, ..RealDisk.stat(base)? })
            }
            Self::Folder { mode, .. } => Ok(planned(Kind::Folder, 0, mode.unwrap_or(0o755))),
        }
    }

    pub(super) fn kind(&self) -> Option<Kind> {
        self.stat().ok().map(|stat| stat.kind)
    }

    pub(super) fn list(&self) -> io::Result<Vec<(OsString, Kind)>> {
        match self {
            Self::Gone => Err(io::ErrorKind::NotFound.into()),
            Self::Real(path) => RealDisk.list(path),
            Self::File { .. } | Self::Link(_) => Err(io::ErrorKind::NotADirectory.into()),
            Self::Folder { base, changed, .. } => {
                let mut entries = base.as_ref().map_or(Ok(Vec::new()), |it| RealDisk.list(it))?;
                entries.retain(|(name, _)| !changed.contains_key(name));
                let planned = changed.iter();
                entries.extend(planned.filter_map(|(name, it)| Some((name.clone(), it.kind()?))));
                entries.sort_unstable_by(|a, b| a.0.cmp(&b.0));
                Ok(entries)
            }
        }
    }

    pub(super) fn read(&self, limit: u64) -> io::Result<Vec<u8>> {
        match self {
            Self::Gone => Err(io::ErrorKind::NotFound.into()),
            Self::Real(path) => RealDisk.read(path, limit),
            Self::File { bytes, .. } if bytes.len() as u64 <= limit => Ok(bytes.to_vec()),
            Self::File { .. } => Err(io::ErrorKind::FileTooLarge.into()),
            Self::Link(_) | Self::Folder { .. } => Err(io::ErrorKind::InvalidInput.into()),
        }
    }

    pub(super) fn link_target(&self) -> io::Result<PathBuf> {
        match self {
            Self::Gone => Err(io::ErrorKind::NotFound.into()),
            Self::Real(path) => RealDisk.link_target(path),
            Self::Link(target) => Ok(target.clone()),
            Self::File { .. } | Self::Folder { .. } => Err(io::ErrorKind::InvalidInput.into()),
        }
    }

    /// What is at `path` below this node. No link is followed.
    pub(super) fn get(&self, path: &Path) -> Self {
        let mut parts = path.components();
        let Some(first) = parts.next() else { return self.clone() };
        match self {
            Self::Real(real) => Self::Real(real.join(path)),
            Self::Folder { base, changed, .. } => {
                let name = first.as_os_str();
                let twin = || other_spelling(base.as_deref(), changed, name);
                match (changed.get(name).or_else(twin), base) {
                    (Some(child), _) => child.get(parts.as_path()),
                    (None, Some(base)) => Self::Real(base.join(path)),
                    (None, None) => Self::Gone,
                }
            }
            Self::Gone | Self::File { .. } | Self::Link(_) => Self::Gone,
        }
    }

    /// Puts `node` at `path` below this one. Everything on the way must be a folder.
    pub(super) fn set(&mut self, path: &Path, node: Self) {
        let mut parts = path.components();
        let Some(first) = parts.next() else { return *self = node };
        if let Self::Real(real) = self {
            *self = Self::Folder { base: Some(real.clone()), mode: None, changed: Arc::default() };
        }
        if let Self::Folder { base, changed, .. } = self {
            let untouched = || base.as_ref().map_or(Self::Gone, |it| Self::Real(it.join(first)));
            let child = Arc::make_mut(changed).entry(first.as_os_str().into());
            child.or_insert_with(untouched).set(parts.as_path(), node);
        }
    }

    /// The real paths that this node is made from.
    pub(super) fn sources(&self) -> Vec<&Path> {
        match self {
            Self::Real(path) => vec![path],
            Self::Folder { base, changed, .. } => {
                let mut sources: Vec<_> = changed.values().flat_map(Self::sources).collect();
                if let Some(base) = base {
                    sources.retain(|source| !source.starts_with(base));
                    sources.push(base);
                }
                sources
            }
            Self::Gone | Self::File { .. } | Self::Link(_) => Vec::new(),
        }
    }
}

/// The changed entry that `name` stands for on a drive that ignores case.
fn other_spelling<'n>(
    base: Option<&Path>,
    changed: &'n BTreeMap<OsString, Node>,
    name: &OsStr,
) -> Option<&'n Node> {
    let base = base.filter(|_| MAY_FOLD_CASE)?;
    let folded = |name: &OsStr| name.to_string_lossy().to_lowercase();
    let twins = changed.iter().filter(|(other, _)| folded(other) == folded(name));
    let (_, twin) = twins.min_by_key(|(_, node)| matches!(node, Node::Gone))?;
    let listed = RealDisk.list(base).ok()?.iter().any(|(entry, _)| entry == name);
    (!listed && RealDisk.exists(&base.join(name))).then_some(twin)
}
