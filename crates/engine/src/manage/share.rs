//! Making a skill available to an assistant, with a link in a folder that it reads.

use std::path::PathBuf;

use super::extent::owns_folder;
use super::find_all;
use crate::agent::profile::Holds;
use crate::agent::{Agent, Location};
use crate::disk::Disk;
use crate::engine::Work;
use crate::error::Result;
use crate::inventory::Skill;
use crate::resolve::Reason;
use crate::view::{Scope, Status};

const SHARED_FOLDER: &str = ".agents/skills";

/// With no `agents`, for all that are installed. Whoever sees a skill already is left alone.
pub(crate) fn make_available(work: &mut Work, ids: &[String], agents: &[String]) -> Result<()> {
    let before = work.before.clone();
    let mut state = work.after();
    for agent in before.chosen(agents)?.iter().map(|judge| judge.id()) {
        let (judge, mut linked) = (state.judge(agent)?, false);
        for index in find_all(&state, ids)? {
            let (skill, reason) = (&state.inventory.skills[index], judge.reason(index));
            if reason.status() != Status::Unseen || matches!(reason, Reason::BehindRootFile(_)) {
                continue;
            }
            let (name, assistant) = (skill.name(), judge.name());
            match link_place(work, judge.agent, skill) {
                _ if !owns_folder(work, skill.file()) => {
                    work.warn(msg!("share-no-folder", name = name))
                }
                None => work.warn(msg!("share-nowhere", assistant = assistant, name = name)),
                Some(place) if work.draft.exists(&place) => {
                    work.warn(msg!("share-occupied", assistant = assistant, name = name))
                }
                Some(place) => {
                    if let Some(project) = before.start().filter(|_| skill.scope == Scope::Project)
                    {
                        work.draft.keep_out_of_git(project, &place)?;
                    }
                    work.draft.link(&place, skill.file().folder())?;
                    linked = true;
                }
            }
        }
        if linked {
            // One link may serve the next assistant too.
            state = work.after();
        }
    }
    Ok(())
}

/// Where a link to this skill would go for this assistant.
pub(crate) fn link_place(work: &Work, agent: &Agent, skill: &Skill) -> Option<PathBuf> {
    let folders = skill_folders(work, agent, skill.scope == Scope::Project);
    // In its own folder, a link reaches as few others as can be.
    let own = folders
        .iter()
        .find(|folder| agent.settings.homes.iter().any(|home| shares_name(folder, home)));
    // Deep inside another skill, its folder may be called something as plain as `android`.
    let way = skill.ways.iter().min_by_key(|way| way.sighting.depth.max(1))?;
    Some(own.or(folders.first())?.join(way.folder_name()))
}

fn shares_name(folder: &std::path::Path, home: &std::path::Path) -> bool {
    folder.starts_with(home)
        || folder.parent().is_some_and(|parent| parent.file_name() == home.file_name())
}

/// The folders that an assistant reads in the project or for the person, the shared one first.
pub(super) fn skill_folders(work: &Work, agent: &Agent, in_project: bool) -> Vec<PathBuf> {
    let start = work.before.start();
    let is_usable = |location: &&Location| {
        let is_here = match in_project {
            true => location.scope == Scope::Project && location.path.ancestors().nth(2) == start,
            false => location.scope == Scope::User,
        };
        is_here && location.holds == Holds::Skills && location.plugin.is_none()
    };
    let mut folders: Vec<_> =
        agent.locations.iter().filter(is_usable).map(|location| location.path.clone()).collect();
    // A folder that is read only because the project lies below it is no place for a personal skill.
    if let (false, Ok(alone)) = (in_project, work.elsewhere()[0].judge(&agent.profile.id)) {
        folders
            .retain(|folder| alone.agent.locations.iter().any(|location| location.path == *folder));
    }
    folders.sort_by_key(|folder| !folder.ends_with(SHARED_FOLDER));
    folders
}

/// Where a skill goes that no installed assistant asks to have elsewhere.
pub(super) fn shared_folder(work: &Work, in_project: bool) -> PathBuf {
    work.before
        .start()
        .filter(|_| in_project)
        .unwrap_or(&work.engine.machine.home)
        .join(SHARED_FOLDER)
}
