//! Where a path really lands in a draft, and whether it may be written there.

use std::path::{Path, PathBuf};

use super::{Draft, is_absent};
use crate::disk::{Disk, Kind};
use crate::error::{At, Error, Result};

impl Draft {
    pub(super) fn missing_parents<'p>(&self, place: &'p Path) -> Result<Vec<&'p Path>> {
        let mut missing = Vec::new();
        for folder in place.ancestors().skip(1) {
            match self.overlay.get(folder).stat() {
                Ok(stat) if stat.kind == Kind::Folder => break,
                Ok(_) => return Err(Error::refused(msg!("change-not-a-folder", path = folder))),
                Err(cause) if is_absent(&cause) => missing.push(folder),
                Err(cause) => return Err(Error::io(folder, &cause)),
            }
        }
        Ok(missing)
    }

    pub(super) fn vacant(&self, place: &Path) -> Result<()> {
        match self.overlay.get(place).stat() {
            Ok(_) => Err(Error::refused(msg!("change-occupied", path = place))),
            Err(cause) if is_absent(&cause) => Ok(()),
            Err(cause) => Err(Error::io(place, &cause)),
        }
    }

    /// The real place of an entry that is about to be changed.
    pub(super) fn entry(&mut self, path: &Path) -> Result<PathBuf> {
        let folder = path.parent().filter(|_| path.is_absolute() && path.file_name().is_some());
        let folder = folder.ok_or_else(|| Error::refused(msg!("change-bad-path", path = path)))?;
        // A drive that is not connected must not be replaced by new folders.
        if let Some(link) = folder.ancestors().find(|it| self.exists(it))
            && self.leads_to(link).is_none()
        {
            return Err(Error::refused(msg!("change-dead-link", path = link)));
        }
        let place = self.overlay.place(path).at(path)?;
        self.stay_inside(path, &place)?;
        self.premises.note_route(folder);
        Ok(place)
    }

    /// The real place of the file that a path leads to, and its mode if it exists.
    pub(super) fn file_behind(&mut self, path: &Path) -> Result<(PathBuf, Option<u32>)> {
        let (place, file) = (self.entry(path)?, self.overlay.end(path).at(path)?);
        self.stay_inside(path, &file)?;
        self.premises.note_route(path);
        match self.overlay.get(&file).stat() {
            Ok(stat) if stat.kind == Kind::File => Ok((file, Some(stat.mode))),
            Ok(_) => Err(Error::refused(msg!("change-not-a-file", path = path))),
            Err(cause) if !is_absent(&cause) => Err(Error::io(path, &cause)),
            Err(_) if place != file && !self.missing_parents(&file)?.is_empty() => {
                Err(Error::refused(msg!("change-dead-link", path = path)))
            }
            Err(_) => Ok((file, None)),
        }
    }

    fn stay_inside(&self, path: &Path, landing: &Path) -> Result<()> {
        for project in self.projects.iter().filter(|project| !landing.starts_with(project)) {
            let mut on_the_way = path.ancestors().skip(1).flat_map(|it| self.overlay.end(it));
            if on_the_way.any(|folder| folder.starts_with(project)) {
                let message = msg!("change-leaves-project", path = path, target = landing);
                return Err(Error::refused(message));
            }
        }
        Ok(())
    }
}

pub(super) fn refuse_if_inside(source: &Path, target: &Path) -> Result<()> {
    if target.starts_with(source) {
        return Err(Error::refused(msg!("change-into-itself", from = source, to = target)));
    }
    Ok(())
}
