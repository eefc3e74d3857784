//! What differs between Linux, macOS and Windows.

pub(super) use system::*;

/// Whether names that differ only in case may be one file.
pub(super) const MAY_FOLD_CASE: bool = cfg!(any(target_os = "macos", windows));

/// Whether links are junctions, which lead only to folders and only by an absolute path.
pub(super) const USES_JUNCTIONS: bool = cfg!(windows);

#[cfg(unix)]
mod system {
    use std::fs::{self, File, Permissions};
    use std::io;
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::path::Path;

    use rustix::fs::{CWD, RenameFlags, renameat_with};
    use rustix::io::Errno;

    pub(crate) fn set_mode(path: &Path, mode: u32) -> io::Result<()> {
        match fs::set_permissions(path, Permissions::from_mode(mode)) {
            // The file is ours, so this is a drive without modes, such as a memory stick.
            Err(cause) if Errno::from_io_error(&cause) == Some(Errno::PERM) => Ok(()),
            Err(cause) if cause.kind() == io::ErrorKind::Unsupported => Ok(()),
            done => done,
        }
    }

    pub(crate) fn make_link(target: &Path, at: &Path, _original: Option<&Path>) -> io::Result<()> {
        std::os::unix::fs::symlink(target, at)
    }

    pub(crate) fn remove_link(link: &Path) -> io::Result<()> {
        fs::remove_file(link)
    }

    pub(crate) fn rename_to_vacant(from: &Path, to: &Path) -> io::Result<()> {
        match renameat_with(CWD, from, CWD, to, RenameFlags::NOREPLACE) {
            Err(Errno::INVAL | Errno::NOSYS | Errno::NOTSUP) => super::look_then_rename(from, to),
            done => Ok(done?),
        }
    }

    pub(crate) fn sync_folder(folder: &Path) -> io::Result<()> {
        match File::open(folder).and_then(|folder| folder.sync_all()) {
            Err(cause) if cause.kind() == io::ErrorKind::InvalidInput => Ok(()),
            Err(cause) if cause.kind() == io::ErrorKind::Unsupported => Ok(()),
            done => done,
        }
    }

    /// Whether a rename can go from one of these folders to the other.
    pub(crate) fn same_volume(a: &Path, b: &Path) -> bool {
        let device = |folder| fs::metadata(folder).map(|metadata| metadata.dev()).ok();
        // Two mounts of one device also refuse, and say so before they look for the file.
        let absent = ".skillporch-no-such-file";
        device(a) == device(b)
            && !fs::rename(a.join(absent), b.join(absent))
                .is_err_and(|cause| cause.kind() == io::ErrorKind::CrossesDevices)
    }

    pub(crate) fn has_one_name(file: &Path) -> bool {
        fs::symlink_metadata(file).is_ok_and(|metadata| metadata.nlink() == 1)
    }
}

#[cfg(windows)]
mod system {
    use std::os::windows::fs::{symlink_dir, symlink_file};
    use std::path::Path;
    use std::{fs, io};

    pub(crate) fn set_mode(path: &Path, mode: u32) -> io::Result<()> {
        let mut permissions = fs::metadata(path)?.permissions();
        permissions.set_readonly(mode & 0o200 == 0);
        fs::set_permissions(path, permissions)
    }

    /// `original` is the link being copied, which tells whether it is one to a folder.
    pub(crate) fn make_link(target: &Path, at: &Path, original: Option<&Path>) -> io::Result<()> {
        if target.is_absolute() && target.is_dir() {
            junction::create(target, at)
        } else if original.is_some_and(Path::is_file) {
            symlink_file(target, at)
        } else if target.is_absolute() {
            junction::create(target, at)
        } else {
            symlink_dir(target, at)
        }
    }

    pub(crate) fn remove_link(link: &Path) -> io::Result<()> {
        fs::remove_dir(link).or_else(|_| fs::remove_file(link))
    }

    pub(crate) fn rename_to_vacant(from: &Path, to: &Path) -> io::Result<()> {
        super::look_then_rename(from, to)
    }

    /// NTFS journals its folders itself.
    pub(crate) fn sync_folder(_folder: &Path) -> io::Result<()> {
        Ok(())
    }

    pub(crate) fn same_volume(a: &Path, b: &Path) -> bool {
        a.components().next() == b.components().next()
    }

    /// Stable Rust cannot tell here.
    pub(crate) fn has_one_name(_file: &Path) -> bool {
        false
    }
}

fn look_then_rename(from: &std::path::Path, to: &std::path::Path) -> std::io::Result<()> {
    match to.symlink_metadata() {
        Ok(_) => Err(std::io::ErrorKind::AlreadyExists.into()),
        Err(_) => std::fs::rename(from, to),
    }
}
