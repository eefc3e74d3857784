//! The only code that writes to the disk. Each call is durable when it returns.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::thread;

use super::is_absent;
use super::node::Node;
use super::platform;
use crate::disk::{Disk, Kind, RealDisk};
use crate::error::{At, Result};
use crate::store::flushes;

/// A moment at which a test can make the disk fail or the process die.
pub(super) fn fault_point() -> io::Result<()> {
    #[cfg(test)]
    super::testing::reach_fault_point()?;
    Ok(())
}

/// Unlike `Path::exists`, sees a broken link and does not take a failure for "no".
pub(super) fn exists(path: &Path) -> Result<bool> {
    match path.symlink_metadata() {
        Ok(_) => Ok(true),
        Err(cause) if is_absent(&cause) => Ok(false),
        Err(cause) => Err(cause).at(path),
    }
}

fn sync_parent(path: &Path) -> io::Result<()> {
    path.parent().map_or(Ok(()), sync_folder)
}

fn sync_folder(folder: &Path) -> io::Result<()> {
    if flushes() { platform::sync_folder(folder) } else { Ok(()) }
}

pub(super) fn make_folder(path: &Path, mode: Option<u32>) -> io::Result<()> {
    fault_point()?;
    fs::create_dir(path)?;
    mode.map_or(Ok(()), |mode| platform::set_mode(path, mode))?;
    sync_parent(path)
}

pub(super) fn make_parents(path: &Path) -> Result<()> {
    match path.parent() {
        Some(folder) if !exists(folder)? => {
            make_parents(folder)?;
            make_folder(folder, None).at(folder)
        }
        _ => Ok(()),
    }
}

pub(super) fn is_empty_folder(path: &Path) -> bool {
    Node::real(path).kind() == Some(Kind::Folder)
        && fs::read_dir(path).is_ok_and(|mut entries| entries.next().is_none())
}

pub(super) fn remove_if_empty(folder: &Path) -> Result<()> {
    if !is_empty_folder(folder) {
        return Ok(());
    }
    fault_point()
        .and_then(|()| fs::remove_dir(folder))
        .and_then(|()| sync_parent(folder))
        .at(folder)
}

pub(super) fn mode_if_read_only_folder(path: &Path) -> Option<u32> {
    let stat = RealDisk.stat(path).ok()?;
    (stat.kind == Kind::Folder && stat.mode & 0o200 == 0).then_some(stat.mode)
}

/// Renames within one drive, and never over anything.
pub(super) fn shift(from: &Path, to: &Path) -> io::Result<()> {
    fault_point()?;
    if let Some(mode) = mode_if_read_only_folder(from) {
        // A folder must be writable to get a new parent.
        platform::set_mode(from, mode | 0o200)?;
        fault_point()?;
        let moved = platform::rename_to_vacant(from, to);
        platform::set_mode(if moved.is_ok() { to } else { from }, mode)?;
        moved?;
    } else {
        platform::rename_to_vacant(from, to)?;
    }
    fault_point()?;
    sync_parent(to)?;
    sync_parent(from)
}

/// Swaps one file for another, so that a reader always finds one of them whole.
pub(super) fn replace(file: &Path, with: &Path) -> io::Result<()> {
    fault_point()?;
    fs::rename(with, file)?;
    fault_point()?;
    sync_parent(file)?;
    sync_parent(with)
}

/// Saves a file that is about to be replaced. A second name for it keeps its owner and attributes,
/// and catches the last words of a program that still has it open.
pub(super) fn save(file: &Path, at: &Path) -> Result<()> {
    make_parents(at)?;
    fault_point().at(file)?;
    if platform::has_one_name(file) && fs::hard_link(file, at).is_ok() {
        return sync_parent(at).at(at);
    }
    build(&Node::real(file), at)
}

/// Makes a real copy of a node at a vacant place. Pipes and sockets hold nothing and are left out.
pub(super) fn build(node: &Node, at: &Path) -> Result<()> {
    make_parents(at)?;
    let mut written = Unflushed::default();
    build_inside(node, at, &mut written)?;
    written.flush()?;
    sync_parent(at).at(at)
}

/// Files that are flushed at the same time share their waits for the drive.
#[derive(Default)]
struct Unflushed(Vec<(File, PathBuf)>);

impl Unflushed {
    const AT_ONCE: usize = 32;

    fn add(&mut self, file: File, path: &Path) -> Result<()> {
        self.0.extend(flushes().then(|| (file, path.to_owned())));
        if self.0.len() < Self::AT_ONCE { Ok(()) } else { self.flush() }
    }

    fn flush(&mut self) -> Result<()> {
        let files = std::mem::take(&mut self.0);
        thread::scope(|scope| {
            let start = |(file, _): &'_ (File, PathBuf)| {
                let file = file.try_clone()?;
                thread::Builder::new().spawn_scoped(scope, move || file.sync_all())
            };
            let started: Vec<_> = files.iter().map(start).collect();
            started.into_iter().zip(&files).try_for_each(|(flushing, (file, path))| {
                let done = flushing.ok().and_then(|flushing| flushing.join().ok());
                done.unwrap_or_else(|| file.sync_all()).at(path)
            })
        })
    }
}

fn build_inside(node: &Node, at: &Path, written: &mut Unflushed) -> Result<()> {
    let original = match node {
        Node::Real(path) | Node::Folder { base: Some(path), .. } => Some(path.as_path()),
        _ => None,
    };
    let source = original.unwrap_or(at);
    let stat = node.stat().at(source)?;
    let mode = match node {
        Node::File { mode, .. } | Node::Folder { base: None, mode, .. } => *mode,
        _ => Some(stat.mode),
    };
    let set_mode = || mode.map_or(Ok(()), |mode| platform::set_mode(at, mode));
    fault_point().at(at)?;
    match stat.kind {
        Kind::Special => Ok(()),
        Kind::Link => platform::make_link(&node.link_target().at(source)?, at, original).at(at),
        Kind::Folder => {
            fs::create_dir(at).at(at)?;
            for (name, _) in node.list().at(source)? {
                build_inside(&node.get(name.as_ref()), &at.join(name), written)?;
            }
            sync_folder(at).and_then(|()| set_mode()).at(at)
        }
        Kind::File => {
            let mut file = File::create_new(at).at(at)?;
            fault_point().at(at)?;
            match node {
                Node::File { bytes, .. } => file.write_all(bytes).at(at)?,
                _ => drop(io::copy(&mut File::open(source).at(source)?, &mut file).at(at)?),
            }
            if let Some(time) = stat.modified {
                // A drive that cannot keep the time can still keep the file.
                let _ = file.set_modified(time);
            }
            set_mode().at(at)?;
            written.add(file, at)
        }
    }
}

/// Deletes for good, read-only folders included. Follows no link.
pub(super) fn destroy(path: &Path) -> Result<()> {
    let stat = match RealDisk.stat(path) {
        Err(cause) if is_absent(&cause) => return Ok(()),
        stat => stat.at(path)?,
    };
    fault_point().at(path)?;
    match stat.kind {
        Kind::Folder => {
            if stat.mode & 0o700 != 0o700 {
                platform::set_mode(path, stat.mode | 0o700).at(path)?;
            }
            for (name, _) in RealDisk.list(path).at(path)? {
                destroy(&path.join(name))?;
            }
            fs::remove_dir(path).at(path)
        }
        Kind::Link => platform::remove_link(path).at(path),
        Kind::File | Kind::Special => fs::remove_file(path).at(path),
    }
}
