//! The computer's own file system.

use std::ffi::OsString;
use std::fs::{self, FileType, Metadata, OpenOptions};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::{Disk, Kind, Stamp, Stat};

pub(crate) struct RealDisk;

impl Disk for RealDisk {
    fn stat(&self, path: &Path) -> io::Result<Stat> {
        let metadata = fs::symlink_metadata(path)?;
        let (mode, stamp) = mode_and_stamp(&metadata);
        Ok(Stat {
            kind: kind_of(metadata.file_type()),
            len: metadata.len(),
            mode,
            modified: metadata.modified().ok(),
            stamp: Some(stamp),
        })
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<(OsString, Kind)>> {
        let mut entries = Vec::new();
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            // An entry that vanishes while the folder is read is simply not there.
            if let Ok(file_type) = entry.file_type() {
                entries.push((entry.file_name(), kind_of(file_type)));
            }
        }
        entries.sort_unstable_by(|a, b| a.0.cmp(&b.0));
        Ok(entries)
    }

    fn read(&self, file: &Path, limit: u64) -> io::Result<Vec<u8>> {
        let mut options = OpenOptions::new();
        #[cfg(unix)]
        std::os::unix::fs::OpenOptionsExt::custom_flags(
            &mut options,
            rustix::fs::OFlags::NONBLOCK.bits().cast_signed(),
        );
        let file = options.read(true).open(file)?;
        let metadata = file.metadata()?;
        if !metadata.is_file() {
            return Err(io::ErrorKind::InvalidInput.into());
        }
        if metadata.len() > limit {
            return Err(io::ErrorKind::FileTooLarge.into());
        }
        let mut bytes = Vec::with_capacity(metadata.len() as usize + 1);
        file.take(limit).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn link_target(&self, link: &Path) -> io::Result<PathBuf> {
        fs::read_link(link)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        dunce::canonicalize(path)
    }
}

fn kind_of(file_type: FileType) -> Kind {
    if file_type.is_symlink() {
        Kind::Link
    } else if file_type.is_dir() {
        Kind::Folder
    } else if file_type.is_file() {
        Kind::File
    } else {
        Kind::Special
    }
}

#[cfg(unix)]
fn mode_and_stamp(metadata: &Metadata) -> (u32, Stamp) {
    use std::os::unix::fs::MetadataExt;
    // The change time, unlike the modification time, cannot be set back.
    let changed = i128::from(metadata.ctime()) * 1_000_000_000 + i128::from(metadata.ctime_nsec());
    (metadata.mode() & 0o7777, Stamp(metadata.ino(), metadata.len(), changed))
}

#[cfg(windows)]
fn mode_and_stamp(metadata: &Metadata) -> (u32, Stamp) {
    use std::os::windows::fs::MetadataExt;
    let mode = if metadata.permissions().readonly() { 0o444 } else { 0o644 };
    (mode, Stamp(metadata.creation_time(), metadata.len(), metadata.last_write_time().into()))
}
