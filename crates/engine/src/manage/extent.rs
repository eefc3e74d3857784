//! What on the disk belongs to a skill, and so may be moved or removed with it.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::disk::Disk;
use crate::engine::Work;
use crate::error::{Error, Result};
use crate::inventory::{Sighting, Skill, SkillFile};
use crate::snapshot::Snapshot;
use crate::view::Scope;

pub(crate) fn refuse_read_only(skill: &Skill) -> Result<()> {
    match skill.scope {
        Scope::Plugin => Err(Error::refused(msg!("read-only-plugin", name = skill.name()))),
        Scope::Admin => Err(Error::refused(msg!("read-only-admin", name = skill.name()))),
        _ => Ok(()),
    }
}

/// False where its folder is more than the skill: a folder of skills, the project, or home.
pub(super) fn owns_folder(work: &Work, file: &SkillFile) -> bool {
    let folder = file.folder();
    let is_root = |skill: &Skill| skill.ways.iter().any(|way| way.sighting.depth == 0);
    let known =
        work.before.inventory.find(&file.file).map(|skill| &work.before.inventory.skills[skill]);
    file.form.has_folder()
        && !known.is_some_and(|skill| is_root(skill) && !skill.is_read_only())
        && !work.engine.machine.home.starts_with(folder)
        && !work.before.start().is_some_and(|start| start.starts_with(folder))
}

/// Its folder, or its file where it has no folder to itself.
pub(super) fn body(work: &Work, file: &SkillFile) -> PathBuf {
    if owns_folder(work, file) { file.folder().to_owned() } else { file.entry.clone() }
}

/// The link by which a skill is reached, if that link leads to this skill and no further up.
pub(crate) fn own_link(disk: &dyn Disk, sighting: &Sighting) -> Option<PathBuf> {
    let file = &sighting.file;
    let to_folder = sighting
        .link
        .as_ref()
        .filter(|link| disk.real_path(link).is_ok_and(|real| real == file.folder()));
    to_folder.filter(|_| file.form.has_folder()).or(file.is_link.then_some(&file.entry)).cloned()
}

/// Every link to a skill at or below `place`, in this view and in each of the person's projects,
/// with where it leads.
pub(super) fn links_into(work: &Work, state: &Snapshot, place: &Path) -> Vec<(PathBuf, PathBuf)> {
    let elsewhere = work.elsewhere().iter().map(|snapshot| &**snapshot);
    let skills = elsewhere.chain([state]).flat_map(|snapshot| &snapshot.inventory.skills);
    let inside = skills.filter(|skill| {
        skill.file().file.starts_with(place) || skill.file().entry.starts_with(place)
    });
    let links: BTreeSet<_> = inside
        .flat_map(|skill| &skill.ways)
        .filter_map(|way| own_link(&work.draft, &way.sighting))
        .collect();
    let outside = links.into_iter().filter(|link| !link.starts_with(place));
    let ends = outside.filter_map(|link| work.draft.real_path(&link).ok().map(|end| (link, end)));
    ends.filter(|(_, end)| end.starts_with(place)).collect()
}

/// Its files lie outside every assistant's folder, and only links of its own bring them in.
pub(super) fn is_only_linked(work: &Work, skill: &Skill) -> bool {
    skill.ways.iter().all(|way| own_link(&work.draft, &way.sighting).is_some())
}

/// Says so if a change to this path would show up in the project's shared history.
pub(super) fn warn_if_shared(work: &mut Work, path: &Path) {
    if work.before.start().is_some_and(|project| work.draft.is_in_git(project, path)) {
        work.warn(msg!("manage-shows-in-git"));
    }
}
