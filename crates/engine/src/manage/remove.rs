//! Removing a skill: for all, or for some assistants without taking it from the others.

use std::path::{Path, PathBuf};

use super::extent::{
    body, is_only_linked, links_into, own_link, owns_folder, refuse_read_only, warn_if_shared,
};
use super::relocate::shift;
use super::share::skill_folders;
use super::switch_off;
use crate::disk::Disk;
use crate::engine::Work;
use crate::error::{Error, Result};
use crate::snapshot::{Judge, Snapshot};
use crate::view::Status;

/// Sends it to the bin, with every link to it. Files that were only linked in stay where they are.
pub(crate) fn remove(work: &mut Work, id: &str) -> Result<()> {
    let state = work.after();
    // It may have gone with a skill that held it.
    let Ok(index) = state.find(id) else { return Ok(()) };
    let skill = &state.inventory.skills[index];
    refuse_read_only(skill)?;
    let mut doomed: Vec<_> =
        skill.ways.iter().filter_map(|way| own_link(&work.draft, &way.sighting)).collect();
    if is_only_linked(work, skill) {
        work.note(msg!(
            "remove-only-links",
            path = work.engine.machine.shorten(&skill.file().file)
        ));
    } else {
        let body = body(work, skill.file());
        let inner = state
            .inventory
            .skills
            .iter()
            .filter(|other| other.file().entry.starts_with(&body))
            .count()
            - 1;
        if inner > 0 {
            work.warn(msg!("remove-inner", name = skill.name(), count = inner));
        }
        warn_if_shared(work, &skill.file().entry);
        // Whatever is put there next did not come from its source.
        crate::install::origins::record(&mut work.draft, &work.engine.machine, &body, None)?;
        doomed.extend(
            links_into(work, &state, &body).into_iter().map(|(link, _)| link).chain([body]),
        );
    }
    for path in doomed {
        if work.draft.exists(&path) {
            work.draft.remove(&path)?;
        }
    }
    Ok(())
}

/// Takes it out of these assistants' folders if the others can do without those, and else
/// switches it off for them.
pub(super) fn remove_for(work: &mut Work, id: &str, agents: &[String]) -> Result<()> {
    let state = work.after();
    let index = state.find(id)?;
    refuse_read_only(&state.inventory.skills[index])?;
    let (leaving, mut staying) = (state.chosen(agents)?, work.judges(&state));
    staying.retain(|judge| {
        sees(&state, judge.id(), id) && leaving.iter().all(|other| other.id() != judge.id())
    });
    if !leaving.iter().any(|judge| sees(&state, judge.id(), id)) {
        return Ok(());
    }
    if staying.is_empty() {
        return remove(work, id);
    }
    let untouched = work.draft.clone();
    if take_out(work, &state, id, &leaving, &staying).unwrap_or(false) {
        return Ok(());
    }
    work.draft = untouched;
    switch_off(work, &[id.to_owned()], agents, false)?;
    let (after, name) = (work.after(), state.inventory.skills[index].name());
    let others: Vec<_> = staying.iter().map(|judge| judge.name().to_owned()).collect();
    for judge in after.chosen(agents)? {
        if judge.reason(after.find(id)?).may_load() {
            return Err(Error::refused(msg!(
                "remove-shared",
                assistant = judge.name(),
                others = others
            )));
        }
    }
    work.note(msg!("remove-switched-off", name = name, others = others));
    Ok(())
}

fn sees(state: &Snapshot, agent: &str, id: &str) -> bool {
    let judge = state.judge(agent).ok();
    judge
        .zip(state.find(id).ok())
        .is_some_and(|(judge, skill)| judge.reason(skill).status() != Status::Unseen)
}

/// Rearranges the skill and its links. True if exactly the right assistants then see it.
fn take_out(
    work: &mut Work,
    state: &Snapshot,
    id: &str,
    leaving: &[Judge],
    staying: &[Judge],
) -> Result<bool> {
    let skill = &state.inventory.skills[state.find(id)?];
    let theirs = leaving.iter().flat_map(|judge| &judge.agent.locations);
    let theirs: Vec<_> = theirs.map(|location| work.draft.eventual_path(&location.path)).collect();
    let is_theirs = |path: &Path| theirs.iter().any(|folder| path.starts_with(folder));
    let (dropped, kept): (Vec<PathBuf>, _) = skill
        .ways
        .iter()
        .filter_map(|way| own_link(&work.draft, &way.sighting))
        .partition(|link| is_theirs(link));
    for link in dropped {
        if work.draft.exists(&link) {
            work.draft.remove(&link)?;
        }
    }
    let mut entry = skill.file().entry.clone();
    if is_theirs(&entry) {
        // The skill itself takes the place of a link that another assistant reads.
        let Some(link) = kept.first().filter(|_| owns_folder(work, skill.file())) else {
            return Ok(false);
        };
        work.draft.remove(link)?;
        entry = shift(work, state, skill.file(), link)?;
    }
    let (id, folder) = (work.draft.eventual_path(&entry), entry.parent().unwrap_or(&entry));
    let id = id.to_string_lossy();
    for judge in staying {
        if !sees(&work.after(), judge.id(), &id) && owns_folder(work, skill.file()) {
            let folders =
                skill_folders(work, judge.agent, skill.scope == crate::view::Scope::Project);
            let Some(free) = folders.iter().find(|it| !is_theirs(&work.draft.eventual_path(it)))
            else {
                return Ok(false);
            };
            work.draft.link(&free.join(skill.ways[0].folder_name()), folder)?;
        }
    }
    let after = work.after();
    Ok(staying.iter().all(|judge| sees(&after, judge.id(), &id))
        && !leaving.iter().any(|judge| sees(&after, judge.id(), &id)))
}
