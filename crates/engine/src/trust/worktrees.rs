//! Which folders are git worktrees of a project, and so inherit what was decided about it.

use std::path::{Path, PathBuf};

use super::records::decided;
use crate::agent::Project;
use crate::disk::{Disk, RealDisk};
use crate::store::Records;

const MAX_POINTER_BYTES: u64 = 10_000;

/// Where one of git's one-line files points.
fn pointer(disk: &dyn Disk, file: &Path, prefix: &str) -> Option<PathBuf> {
    let text = String::from_utf8(disk.read(file, MAX_POINTER_BYTES).ok()?).ok()?;
    disk.real_path(&file.parent()?.join(text.strip_prefix(prefix)?.trim())).ok()
}

/// The main checkout of which `top` is a worktree. Each must name the other, or any folder could
/// claim to be a worktree of one that is trusted.
pub(super) fn main_checkout(disk: &dyn Disk, top: &Path) -> Option<PathBuf> {
    let entry = pointer(disk, &top.join(".git"), "gitdir:")?;
    let list = entry.parent().filter(|list| list.ends_with(".git/worktrees"))?;
    let is_named_back = pointer(disk, &entry.join("gitdir"), "")? == top.join(".git");
    list.ancestors().nth(2).filter(|_| is_named_back).map(Into::into)
}

pub(crate) fn worktree_list(top: &Path) -> PathBuf {
    top.join(".git").join("worktrees")
}

pub(super) fn of(top: &Path) -> Vec<PathBuf> {
    let list = worktree_list(top);
    let entries = RealDisk.list(&list).unwrap_or_default().into_iter();
    let links =
        entries.filter_map(|(name, _)| pointer(&RealDisk, &list.join(name).join("gitdir"), ""));
    let tops = links.filter_map(|link| link.parent().map(PathBuf::from));
    tops.filter(|other| main_checkout(&RealDisk, other).as_deref() == Some(top)).collect()
}

/// The same folder in each worktree of a project.
pub(super) fn twins(start: &Path) -> Vec<PathBuf> {
    let project = Project::at(start, &RealDisk);
    let twins = of(project.top()).into_iter().map(|top| moved(start, project.top(), &top));
    twins.filter(|twin| RealDisk.real_path(twin).is_ok_and(|real| real == *twin)).collect()
}

/// A decision also holds in the project's worktrees, so they count as projects.
pub(crate) fn inheriting_projects(records: &Records) -> Vec<PathBuf> {
    decided(records).iter().flat_map(|project| twins(project.as_ref())).collect()
}

/// `path` as it would be if `from` were `to`. A path outside `from` stays.
pub(super) fn moved(path: &Path, from: &Path, to: &Path) -> PathBuf {
    path.strip_prefix(from).map_or_else(|_| path.into(), |inner| to.iter().chain(inner).collect())
}
