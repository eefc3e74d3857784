//! Brings the assistants' settings in line with what is withheld, and takes back what no longer is.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use super::records::{Aside, Hold, MadeFile, Record, key_of};
use super::state::extent;
use super::views::{Gap, Views};
use super::wanted::{Entry, Wanted, wanted};
use super::worktrees;
use crate::agent::Project;
use crate::change::Edit;
use crate::disk::{Disk, RealDisk};
use crate::engine::Work;
use crate::error::{Error, Result};
use crate::manage;

const MAX_SETTINGS_BYTES: u64 = 20_000_000;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Manner {
    /// Nobody is there. An entry that someone removed stays removed, and To do says so.
    Automatic,
    /// Also puts back what was removed.
    Restoring,
    /// The person sees the plan, so it may also do what is drastic.
    Decided,
}

#[derive(Default)]
pub(super) struct Held {
    /// The skills for which nothing had been written before.
    pub newly: BTreeSet<String>,
    pub namesakes: BTreeSet<Gap>,
}

/// A file that cannot be written gives a warning, so that it does not stop the other holds.
pub(super) fn reconcile(work: &mut Work, start: &Path, manner: Manner) -> Result<Held> {
    let (views, project) = (Views::planned(work, start), key_of(start));
    let Some(place) = views.main().project.clone() else { return Ok(Held::default()) };
    work.draft.confine(extent(&work.engine.machine, &place))?;

    let mut holds = Hold::all(work.draft.records());
    let Wanted { entries, namesakes } = wanted(work, &views, &project, &holds);
    let before = held_for(work, &project);
    release(work, &project, &mut holds, |key| entries.contains_key(key))?;
    let gaps = views.gaps(&work.named);
    let mut entries = Vec::from_iter(entries);
    // Not by key, which is a hash: the same decision must always write the same file.
    entries.sort_by_cached_key(|(_, it)| {
        (it.skills.clone(), it.name.clone(), it.file.clone(), format!("{:?}", it.edit))
    });
    for (key, entry) in entries {
        let has_gap =
            || entry.skills.iter().any(|id| gaps.contains(&(entry.agent.clone(), id.clone())));
        let may_write = match holds.contains_key(&key) {
            _ if entry.is_drastic => manner == Manner::Decided,
            true => manner > Manner::Automatic && has_gap(),
            false => true,
        };
        if may_write {
            match write(work, &place, &entry, holds.values().map(|hold| hold.order).max()) {
                Ok(Some(mut hold)) => {
                    hold.holders = holds.remove(&key).map(|old| old.holders).unwrap_or_default();
                    holds.insert(key.clone(), hold);
                    entry.warning.into_iter().for_each(|warning| work.warn(warning));
                }
                Ok(None) => {}
                Err(error) => cannot(work, &error),
            }
        }
        // An entry that was there before and is not ours is the person's own, and stays theirs.
        if let Some(hold) = holds.get_mut(&key) {
            hold.holders.insert(project.clone(), entry.skills);
            hold.save(&mut work.draft, &key)?;
        }
    }
    tidy_up(work, &holds)?;
    set_aside(work, &views, &place, manner)?;
    Ok(Held { newly: &held_for(work, &project) - &before, namesakes })
}

/// For a project that is no longer there to be looked at.
pub(super) fn release_all(work: &mut Work, project: &str) -> Result<()> {
    let mut holds = Hold::all(work.draft.records());
    release(work, project, &mut holds, |_| false)?;
    for (id, _) in Aside::all(work.draft.records()).iter().filter(|(_, it)| it.project == project) {
        Aside::delete(&mut work.draft, id)?;
    }
    tidy_up(work, &holds)
}

fn held_for(work: &Work, project: &str) -> BTreeSet<String> {
    let records = work.draft.records();
    let holds = Hold::all(records).into_values();
    let aside = Aside::all(records).into_iter().filter(|(_, aside)| aside.project == project);
    let by_entry = holds.filter_map(|mut hold| hold.holders.remove(project)).flatten();
    by_entry.chain(aside.map(|(id, _)| id)).collect()
}

fn cannot(work: &mut Work, error: &Error) {
    work.warn(error.message.clone());
}

/// None if the file says so already.
fn write(
    work: &mut Work,
    project: &Project,
    entry: &Entry,
    last: Option<u64>,
) -> Result<Option<Hold>> {
    let Entry { agent, file, edit, name, .. } = entry;
    let key = file.to_str().ok_or_else(|| Error::refused(msg!("folder-odd-name", path = file)))?;
    let draft = &mut work.draft;
    let is_new = !draft.exists(file) && !RealDisk.exists(file);
    let made_folder = file.parent().is_some_and(|folder| !draft.exists(folder));
    let Some(reversal) = draft.setting(file, edit.clone())? else { return Ok(None) };
    if is_new && MadeFile::read(draft.records(), key).is_none() {
        let exclusion = draft.keep_out_of_git(&project.start, file)?;
        MadeFile { made_folder, exclusion }.save(draft, key)?;
    }
    Ok(Some(Hold {
        agent: agent.clone(),
        file: file.clone(),
        edit: edit.clone(),
        name: name.clone(),
        order: last.map_or(0, |last| last + 1),
        reversal,
        holders: BTreeMap::new(),
    }))
}

/// Takes back the project's entries that neither it nor another project needs.
fn release(
    work: &mut Work,
    project: &str,
    holds: &mut BTreeMap<String, Hold>,
    is_wanted: impl Fn(&str) -> bool,
) -> Result<()> {
    let mut files = BTreeSet::new();
    for (key, hold) in holds.iter_mut().filter(|(key, _)| !is_wanted(key)) {
        if hold.holders.remove(project).is_some() {
            match hold.holders.is_empty() {
                true => drop(files.insert(hold.file.clone())),
                false => hold.save(&mut work.draft, key)?,
            }
        }
    }
    for file in files {
        let mut own: Vec<_> = holds.iter_mut().filter(|(_, hold)| hold.file == file).collect();
        own.sort_by_key(|(_, hold)| hold.order);
        let mut lists = BTreeSet::new();
        let first =
            own.iter().position(|(_, hold)| lists.insert(list_of(hold)) && hold.holders.is_empty());
        let mut position = 0;
        own.retain(|(_, hold)| {
            position += 1;
            hold.holders.is_empty() || first.is_some_and(|first| position > first)
        });
        // If it fails, the records stay as they are, and the next change tries again.
        if let Err(error) = unwind(work, &file, &mut own) {
            cannot(work, &error);
        }
    }
    holds.retain(|_, hold| !hold.holders.is_empty());
    Ok(())
}

/// The key under which an entry lies.
fn list_of(hold: &Hold) -> Option<String> {
    match &hold.edit {
        Edit::SetKey { path, .. } | Edit::AddToList { path, .. } => path.first().cloned(),
        _ => None,
    }
}

/// The first entry of a list may have made it. When that one goes, the later ones go too and are
/// written again, so that whichever is last to go takes the list with it.
fn unwind(work: &mut Work, file: &Path, holds: &mut [(&String, &mut Hold)]) -> Result<()> {
    let draft = &mut work.draft;
    let mut were_there = Vec::new();
    for (_, hold) in holds.iter().rev() {
        let before = draft.read(file, MAX_SETTINGS_BYTES).ok();
        draft.take_back(file, &hold.reversal)?;
        were_there.push(before != draft.read(file, MAX_SETTINGS_BYTES).ok());
    }
    for ((key, hold), was_there) in holds.iter_mut().zip(were_there.into_iter().rev()) {
        if hold.holders.is_empty() {
            Hold::delete(draft, key)?;
        } else if was_there && let Some(reversal) = draft.setting(file, hold.edit.clone())? {
            hold.reversal = reversal;
            hold.save(draft, key)?;
        }
    }
    Ok(())
}

/// When a file that we made is gone, so are its folder and its line in git's list.
fn tidy_up(work: &mut Work, holds: &BTreeMap<String, Hold>) -> Result<()> {
    let draft = &mut work.draft;
    for (key, made) in MadeFile::all(draft.records()).into_iter().rev() {
        let file = PathBuf::from(&key);
        if draft.exists(&file) {
            continue;
        }
        if let Some(folder) = file.parent().filter(|_| made.made_folder) {
            let place = draft.eventual_path(folder);
            draft.prune(&place);
        }
        if let Some((list, reversal)) = &made.exclusion {
            // All worktrees share the list, and another may still need the line.
            let top = list.ancestors().nth(3).unwrap_or(list);
            let checkouts = [vec![top.to_owned()], worktrees::of(top)].concat();
            let needs_line = |hold: &Hold| {
                hold.file.file_name() == file.file_name()
                    && checkouts.iter().any(|checkout| hold.file.starts_with(checkout))
            };
            if holds.values().any(needs_line) {
                continue;
            }
            draft.take_back(list, reversal)?;
        }
        MadeFile::delete(draft, &key)?;
    }
    Ok(())
}

fn set_aside(work: &mut Work, views: &Views, project: &Project, manner: Manner) -> Result<()> {
    for item in &views.trust().items {
        let Some(file) = item.file() else { continue };
        let (is_ours, is_aside) =
            (Aside::read(work.draft.records(), &item.id).is_some(), file.form.is_set_aside());
        if item.aside && !is_aside && (manner > Manner::Automatic || !is_ours) {
            // A project must not get someone else's files renamed by linking to them.
            if item.is_borrowed {
                work.warn(msg!("trust-aside-outside", name = &item.name));
            } else if let Err(error) = manage::set_aside(work, file) {
                cannot(work, &error);
            } else {
                Aside { project: key_of(&project.start) }.save(&mut work.draft, &item.id)?;
            }
        } else if !item.aside && is_ours {
            match is_aside.then(|| manage::bring_back(work, file)) {
                Some(Err(error)) => cannot(work, &error),
                _ => Aside::delete(&mut work.draft, &item.id)?,
            }
        }
    }
    Ok(())
}
