//! Renaming a skill, and copying or moving it between the person and a project.

use std::path::{Path, PathBuf};

use super::aside::SET_ASIDE;
use super::extent::{
    body, is_only_linked, links_into, owns_folder, refuse_read_only, warn_if_shared,
};
use super::share::{shared_folder, skill_folders};
use super::switches::keep_off;
use super::{make_available, remove};
use crate::agent::SWITCHED_OFF;
use crate::disk::{Disk, name_of};
use crate::engine::Work;
use crate::error::{At, Error, ErrorKind, Result};
use crate::inventory::SkillFile;
use crate::skill::{self, MAX_FILE_BYTES, SET_ASIDE_SUFFIX};
use crate::snapshot::Snapshot;
use crate::view::{Scope, Status};

/// The kinds of record whose key is a skill's id or its folder, and which go where it goes.
const FOLLOW_THE_SKILL: &[&str] = &[crate::install::origins::ORIGIN, SET_ASIDE, SWITCHED_OFF];

/// Renames the folder, the `name` and every link to it. Returns the new id.
pub(crate) fn rename(work: &mut Work, id: &str, name: &str) -> Result<String> {
    let state = work.after();
    let index = state.find(id)?;
    let (skill, file) = (&state.inventory.skills[index], state.inventory.skills[index].file());
    refuse_read_only(skill)?;
    if !skill::is_valid_name(name) {
        return Err(Error::new(ErrorKind::Refused, msg!("rename-invalid", name = name)));
    }
    let mut others = state
        .inventory
        .skills
        .iter()
        .filter(|other| other.id() != skill.id() && !other.is_read_only());
    if others.any(|other| other.name() == name) {
        return Err(Error::refused(msg!("rename-taken", name = name)));
    }
    warn_if_shared(work, &file.entry);
    let bytes = work.draft.read(&file.file, MAX_FILE_BYTES).at(&file.file)?;
    if file.summary.name.as_deref().map_or(!file.form.is_command(), |old| old != name) {
        work.draft.write(&file.file, skill::with_field(&bytes, "name", name)?)?;
    }
    let from = body(work, file);
    let to = match (owns_folder(work, file), file.form.has_folder()) {
        (true, _) => from.with_file_name(name),
        (false, true) => from.clone(),
        (false, false) => from.with_file_name(format!(
            "{name}.md{}",
            if file.form.is_set_aside() { SET_ASIDE_SUFFIX } else { "" }
        )),
    };
    if is_only_linked(work, skill) && owns_folder(work, file) {
        work.warn(msg!("rename-outside", path = work.engine.machine.shorten(&from)));
    }
    let entry = shift(work, &state, file, &to)?;
    let new_id = SkillFile::at(&work.draft, &entry).id();
    keep_off(work, &state, index, &new_id)?;
    Ok(new_id)
}

/// Moves a skill's body, with its links and records. Returns where its file then is.
pub(super) fn shift(
    work: &mut Work,
    state: &Snapshot,
    file: &SkillFile,
    to: &Path,
) -> Result<PathBuf> {
    let from = body(work, file);
    let moved = |path: &Path| crate::disk::tidy(&to.join(path.strip_prefix(&from).unwrap_or(path)));
    if from == to {
        return Ok(file.entry.clone());
    }
    let links = links_into(work, state, &from);
    links.iter().try_for_each(|(link, _)| work.draft.remove(link))?;
    work.draft.rename(&from, to)?;
    for (link, end) in links {
        let is_renamed = end == from && from.file_name() != to.file_name();
        let link = if is_renamed { link.with_file_name(name_of(to)) } else { link };
        work.draft.link(&link, &moved(&end))?;
    }
    carry_records(work, &from, &work.draft.eventual_path(to))?;
    Ok(moved(&file.entry))
}

fn carry_records(work: &mut Work, from: &Path, to: &Path) -> Result<()> {
    for kind in FOLLOW_THE_SKILL {
        let keys = work.draft.records().keys(kind).filter(|key| Path::new(key).starts_with(from));
        for key in keys.map(str::to_owned).collect::<Vec<_>>() {
            let value = work.draft.records().raw(kind, &key).cloned();
            let inner = Path::new(&key).strip_prefix(from).unwrap_or(Path::new(""));
            work.draft.record(kind, &key, None)?;
            work.draft.record(
                kind,
                &crate::disk::tidy(&to.join(inner)).to_string_lossy(),
                value,
            )?;
        }
    }
    Ok(())
}

/// Puts a skill in the project in view or among the person's own, for the assistants that had it.
pub(super) fn transfer(
    work: &mut Work,
    id: &str,
    to_project: bool,
    keep_original: bool,
) -> Result<()> {
    let state = work.after();
    let index = state.find(id)?;
    let (skill, file) = (&state.inventory.skills[index], state.inventory.skills[index].file());
    if !keep_original {
        refuse_read_only(skill)?;
    }
    if skill.scope == if to_project { Scope::Project } else { Scope::User } {
        work.note(msg!("transfer-already", name = skill.name()));
        return Ok(());
    }
    if !owns_folder(work, file) {
        return Err(Error::refused(msg!("share-no-folder", name = skill.name())));
    }
    let mut had = work.judges(&state);
    had.retain(|judge| judge.reason(index).status() != Status::Unseen);
    let folders = had
        .iter()
        .filter_map(|judge| skill_folders(work, judge.agent, to_project).into_iter().next());
    let shared = shared_folder(work, to_project);
    let folder = folders.min_by_key(|folder| *folder != shared).unwrap_or(shared);
    let (from, to) = (file.folder(), folder.join(skill.ways[0].folder_name()));
    if work.draft.real_path(&to).is_ok_and(|real| real == from) {
        work.draft.remove(&to)?;
    } else if work.draft.exists(&to) {
        return Err(Error::refused(msg!("transfer-occupied", name = skill.name())));
    }

    if keep_original || is_only_linked(work, skill) || file.is_link {
        work.draft.copy(from, &to)?;
        if file.is_link {
            work.draft.remove(&to.join(file.file_name()))?;
            work.draft.copy(&file.file, &to.join(file.file_name()))?;
        }
        if !keep_original {
            remove(work, id)?;
        }
    } else {
        warn_if_shared(work, &file.entry);
        links_into(work, &state, from).iter().try_for_each(|(link, _)| work.draft.remove(link))?;
        shift(work, &state, file, &to)?;
    }
    let copy = SkillFile::at(&work.draft, &to.join(file.file_name()));
    let agents: Vec<_> = had.iter().map(|judge| judge.id().to_owned()).collect();
    if !agents.is_empty() {
        make_available(work, &[copy.id()], &agents)?;
    }
    keep_off(work, &state, index, &copy.id())?;
    match (to_project, keep_original) {
        (true, true) => {}
        (true, false) => work.warn(msg!("transfer-leaves-others")),
        (false, _) => work.warn(msg!("transfer-reaches-all")),
    }
    work.vouch(&copy.file);
    Ok(())
}
