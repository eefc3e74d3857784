//! The whole disk as it would be after a plan, with links resolved in that state.

use std::collections::HashMap;
use std::ffi::OsString;
use std::io;
use std::path::{Component, Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use super::node::Node;
use crate::disk::{Disk, Kind, RealDisk, Stat};

const MAX_LINKS: u32 = 40;

#[derive(Debug, Clone)]
pub(super) struct Overlay {
    root: Node,
    /// Where each folder leads. With it, an untouched path costs one call to the system.
    folders: Arc<RwLock<HashMap<OsString, PathBuf>>>,
}

impl Overlay {
    pub(super) fn new() -> Self {
        Self { root: Node::Real(PathBuf::new()), folders: Arc::default() }
    }

    /// What is at a path that has no link among its folders.
    pub(super) fn get(&self, place: &Path) -> Node {
        self.root.get(place)
    }

    pub(super) fn set(&mut self, place: &Path, node: Node) {
        self.root.set(place, node);
        self.folders = Arc::default();
    }

    /// Where the entry itself is or would be: every link is followed but the last.
    pub(super) fn place(&self, path: &Path) -> io::Result<PathBuf> {
        self.place_within(path, &mut { MAX_LINKS })
    }

    /// Where the path leads, whether or not anything is there.
    pub(super) fn end(&self, path: &Path) -> io::Result<PathBuf> {
        self.end_within(path, &mut { MAX_LINKS })
    }

    fn place_within(&self, path: &Path, links_left: &mut u32) -> io::Result<PathBuf> {
        let (Some(parent), Some(last)) = (path.parent(), path.components().next_back()) else {
            return Ok(path.to_owned());
        };
        let mut place = self.folder(parent, links_left)?;
        if last != Component::ParentDir {
            place.push(last);
        } else if self.get(&place).stat()?.kind == Kind::Folder {
            place.pop();
        } else {
            return Err(io::ErrorKind::NotADirectory.into());
        }
        Ok(place)
    }

    fn end_within(&self, path: &Path, links_left: &mut u32) -> io::Result<PathBuf> {
        let place = self.place_within(path, links_left)?;
        let Ok(target) = self.get(&place).link_target() else { return Ok(place) };
        *links_left = links_left.checked_sub(1).ok_or(io::Error::other("too many links"))?;
        let folder = place.parent().unwrap_or(&place);
        self.end_within(dunce::simplified(&folder.join(target)), links_left)
    }

    fn folder(&self, path: &Path, links_left: &mut u32) -> io::Result<PathBuf> {
        let known = self.folders.read().unwrap_or_else(PoisonError::into_inner);
        if let Some(end) = known.get(path.as_os_str()) {
            return Ok(end.clone());
        }
        drop(known);
        let end = self.end_within(path, links_left)?;
        let mut known = self.folders.write().unwrap_or_else(PoisonError::into_inner);
        known.insert(path.into(), end.clone());
        Ok(end)
    }

    fn entry(&self, path: &Path) -> io::Result<Node> {
        Ok(if self.passes(path) { Node::real(path) } else { self.get(&self.place(path)?) })
    }

    fn content(&self, path: &Path) -> io::Result<Node> {
        Ok(if self.passes(path) { Node::real(path) } else { self.get(&self.end(path)?) })
    }

    fn passes(&self, path: &Path) -> bool {
        matches!(self.root, Node::Real(_)) || path.is_relative()
    }
}

impl Disk for Overlay {
    fn stat(&self, path: &Path) -> io::Result<Stat> {
        self.entry(path)?.stat()
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<(OsString, Kind)>> {
        self.content(folder)?.list()
    }

    fn read(&self, file: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.content(file)?.read(limit)
    }

    fn link_target(&self, link: &Path) -> io::Result<PathBuf> {
        self.entry(link)?.link_target()
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        if self.passes(path) {
            return RealDisk.real_path(path);
        }
        let end = self.end(path)?;
        self.get(&end).stat().map(|_| end)
    }
}
