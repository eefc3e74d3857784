//! Fixing, writing and exporting skills.

pub(crate) mod edit;
pub(crate) mod export;
pub(crate) mod fix;
mod link;
mod new;
#[cfg(test)]
mod tests;
mod unsaved;
mod writing;

pub use export::Export;
pub use fix::Repair;

use std::io::Write;
use std::path::{Path, PathBuf};

use crate::engine::Work;
use crate::error::{At, Error, Result};
use crate::inventory::SkillFile;
use crate::skill::{Defect, MAX_FILE_BYTES};

/// The bytes of a skill's file, or why there are none to work with.
fn bytes_of(disk: &dyn crate::disk::Disk, file: &SkillFile) -> Result<Vec<u8>> {
    if file.defects().has(Defect::TooLarge) {
        return Err(Error::new(crate::ErrorKind::TooLarge, msg!("author-too-large")));
    }
    disk.read(&file.file, MAX_FILE_BYTES).at(&file.file)
}

/// Renames a skill with its folder, links and switches. Returns where its file then is.
fn renamed(work: &mut Work, id: &str, name: &str) -> Result<PathBuf> {
    let id = crate::manage::rename(work, id, name)?;
    let after = work.after();
    Ok(after.inventory.skills[after.find(id)?].file().entry.clone())
}

/// For files that are no part of a skill, and so have no place in the history.
fn write_whole(path: &Path, bytes: &[u8]) -> Result<()> {
    let folder = path.parent().unwrap_or(path);
    let mut builder = tempfile::Builder::new();
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let mut file = builder.tempfile_in(folder).at(folder)?;
    file.write_all(bytes).and_then(|()| file.as_file().sync_data()).at(path)?;
    file.persist(path).map(drop).map_err(|failed| Error::io(path, &failed.error))
}
