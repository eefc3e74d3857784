//! Keeping a personal file out of a project's version history.

use std::path::{Path, PathBuf};

use git2::Repository;
use serde::{Deserialize, Serialize};

use super::{Draft, Edit, Reversal, stored_path};
use crate::disk::{Disk, RealDisk};
use crate::error::Result;

/// The line in `list` that hides `file`.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Exclusion {
    #[serde(with = "stored_path")]
    file: PathBuf,
    #[serde(with = "stored_path")]
    list: PathBuf,
    line: String,
}

impl Draft {
    /// Lists a file that this plan creates in git's `info/exclude`. Does nothing outside git, or
    /// for a file that exists already, is tracked or is ignored. Returns how to take the line out.
    pub(crate) fn keep_out_of_git(
        &mut self,
        project: &Path,
        file: &Path,
    ) -> Result<Option<(PathBuf, Reversal)>> {
        let Ok(repository) = Repository::discover(project) else { return Ok(None) };
        let Some(top) = repository.workdir().map(|it| self.eventual_path(it)) else {
            return Ok(None);
        };
        let file = self.eventual_path(file);
        let Ok(inner) = file.strip_prefix(&top) else { return Ok(None) };
        let tracked = repository.index().is_ok_and(|index| index.get_path(inner, 0).is_some());
        if tracked || RealDisk.exists(&file) || repository.is_path_ignored(inner) == Ok(true) {
            return Ok(None);
        }
        // All worktrees share the one list in the common folder.
        let common = self.eventual_path(repository.commondir());
        let exclude = common.join("info").join("exclude");
        // A project can bring links of its own here, and must not steer a write with them.
        let stays =
            |path: &Path, within| self.overlay.end(path).is_ok_and(|it| it.starts_with(within));
        if !stays(&top.join(".git"), &top) || !stays(&exclude, &common) {
            return Ok(None);
        }
        let line = pattern_for(inner);
        let reversal = self.setting(&exclude, Edit::AddLine { line: line.clone() })?;
        self.exclusions.push(Exclusion { file, list: exclude.clone(), line });
        Ok(reversal.map(|reversal| (exclude, reversal)))
    }

    /// Whether git tracks this file, so that changing it would show.
    pub(crate) fn is_in_git(&self, project: &Path, file: &Path) -> bool {
        let Ok(repository) = Repository::discover(project) else { return false };
        let (top, file) =
            (repository.workdir().map(|it| self.eventual_path(it)), self.eventual_path(file));
        let inner = top.and_then(|top| file.strip_prefix(top).ok());
        inner
            .zip(repository.index().ok())
            .is_some_and(|(inner, index)| index.get_path(inner, 0).is_some())
    }

    /// For an undo: a file that stays, because more was written to it since, also stays hidden.
    pub(super) fn keep_excluded(&mut self, exclusion: Exclusion) -> Result<()> {
        if self.exists(&exclusion.file) && RealDisk.exists(&exclusion.list) {
            self.setting(&exclusion.list, Edit::AddLine { line: exclusion.line.clone() })?;
        }
        self.exclusions.push(exclusion);
        Ok(())
    }
}

fn pattern_for(file: &Path) -> String {
    let mut pattern = String::new();
    for part in file {
        pattern.push('/');
        for character in part.to_string_lossy().chars() {
            match character {
                '\\' | '*' | '?' | '[' | ' ' => pattern.extend(['\\', character]),
                '\n' | '\r' => pattern.push('?'),
                _ => pattern.push(character),
            }
        }
    }
    pattern
}
