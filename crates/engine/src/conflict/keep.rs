//! "Use this one": every assistant that had the name ends up with one copy, by the gentlest means.
//!
//! A copy that is hidden anyway is left alone. Otherwise it is unlinked or switched off, and
//! failing that set aside. It goes to the bin only to make room, or if it is the same as the other.

use serde_json::json;

use super::{DECIDED, Decision, Group, has};
use crate::disk::Disk;
use crate::engine::{Work, version_in_words};
use crate::error::Result;
use crate::inventory::{Skill, SkillIndex};
use crate::manage;
use crate::snapshot::{Judge, Snapshot};
use crate::view::{Scope, Status};

/// Each round deals with at least one way to one copy.
const MAX_ROUNDS: usize = 64;

pub(super) fn keep(work: &mut Work, group: &Group, kept: SkillIndex) -> Result<()> {
    let before = work.before.clone();
    let (winner, id) = (&before.inventory.skills[kept], before.inventory.skills[kept].id());
    let ids = std::slice::from_ref(&id);
    // Picking it lifts its hold, and only then does it compete for its name.
    if before.trust.withholds(&id) {
        crate::trust::follow(work, std::slice::from_ref(&winner.file().file))?;
    }
    let mut judges = work.judges(&before);
    judges.retain(|judge| group.copies.iter().any(|copy| has(judge, *copy)));
    let agents: Vec<_> = judges.iter().map(|judge| judge.id().to_owned()).collect();
    let losers: Vec<_> = group
        .copies
        .iter()
        .filter(|copy| **copy != kept)
        .map(|copy| &before.inventory.skills[*copy])
        .collect();
    for copy in &group.copies {
        let file = before.inventory.skills[*copy].file();
        work.draft.depend_on(if file.form.has_folder() { file.folder() } else { &file.file })?;
    }

    let version = |skill: &Skill| {
        group
            .copies
            .iter()
            .position(|copy| before.inventory.skills[*copy].id() == skill.id())
            .map(|at| &group.versions[at])
    };
    for loser in losers
        .iter()
        .filter(|loser| loser.scope == winner.scope && version(loser) == version(winner))
    {
        if !loser.is_read_only() && !holds(loser, winner) {
            manage::remove(work, &loser.id())?;
            work.note(msg!("keep-tidies"));
        }
    }
    for judge in &judges {
        make_room(work, judge, winner, &losers)?;
        manage::make_available(work, ids, &[judge.id().to_owned()])?;
    }
    manage::switch_on(work, ids, &agents, false)?;
    for _ in 0..MAX_ROUNDS {
        if !step_back(work, &agents, winner, &losers)? {
            break;
        }
    }

    if winner.scope == Scope::Project {
        warn_of_other_projects(work, winner, &losers)?;
    }

    let after = work.after();
    let index = after.find(&id)?;
    for judge in after.chosen(&agents)?.into_iter().filter(|judge| !judge.reason(index).may_load())
    {
        let reason = work.engine.reason_in_words(&after, judge, index);
        work.warn(msg!("keep-not-for", assistant = judge.name(), reason = reason));
    }
    let remaining = work.engine.versions.groups(
        &work.draft,
        work.draft.records(),
        &after,
        &work.judges(&after),
    );
    if let Some(group) = remaining.iter().find(|group| group.copies.contains(&index)) {
        decide(work, group, Some(id.clone()))?;
    }
    work.vouch(&winner.file().file);
    Ok(())
}

/// A project's copy is no use anywhere else, so what it displaces is simply missing there.
fn warn_of_other_projects(work: &mut Work, winner: &Skill, losers: &[&Skill]) -> Result<()> {
    let (before, after) = (work.elsewhere()[0].clone(), work.after_in(None));
    for loser in losers {
        let loads = |state: &Snapshot, judge: &Judge| {
            state.find(loser.id()).is_ok_and(|index| judge.reason(index).may_load())
        };
        let mut losing = Vec::new();
        for judge in work.judges(&before) {
            if loads(&before, &judge) && !loads(&after, &after.judge(judge.id())?) {
                losing.push(judge.name().to_owned());
            }
        }
        if !losing.is_empty() {
            work.warn(msg!(
                "keep-others-lose",
                assistants = losing,
                other = version_in_words(loser, winner)
            ));
        }
    }
    Ok(())
}

pub(super) fn decide(work: &mut Work, group: &Group, kept: Option<String>) -> Result<()> {
    work.draft.record(
        DECIDED,
        &group.key,
        Some(json!(Decision { kept, versions: group.versions.clone() })),
    )
}

/// The one lies inside the other's folder, and would go wherever that goes.
fn holds(outer: &Skill, inner: &Skill) -> bool {
    let nests =
        outer.file().form.has_folder() && outer.ways.iter().all(|way| way.sighting.depth > 0);
    nests && inner.file().entry.starts_with(outer.file().folder())
}

/// Clears the place where this assistant needs a link to the winner, if a loser is there.
fn make_room(work: &mut Work, judge: &Judge, winner: &Skill, losers: &[&Skill]) -> Result<()> {
    let state = work.after();
    if state.judge(judge.id())?.reason(state.find(winner.id())?).status() != Status::Unseen {
        return Ok(());
    }
    let Some(place) = manage::link_place(work, judge.agent, winner) else { return Ok(()) };
    let occupant = work.draft.real_path(&place).ok();
    let Some(loser) =
        losers.iter().find(|loser| Some(loser.file().folder()) == occupant.as_deref())
    else {
        return Ok(());
    };
    if work.draft.link_target(&place).is_ok() {
        work.draft.remove(&place)
    } else if holds(loser, winner) || !winner.file().form.has_folder() {
        Ok(())
    } else {
        work.warn(msg!("keep-bins", other = version_in_words(loser, winner)));
        manage::remove(work, &loser.id())
    }
}

/// Takes one losing copy out of the way of those who would still use it. False if none is left to take.
fn step_back(
    work: &mut Work,
    agents: &[String],
    winner: &Skill,
    losers: &[&Skill],
) -> Result<bool> {
    let state = work.after();
    for loser in losers {
        let Ok(index) = state.find(loser.id()) else { continue };
        let users = users_of(&state, agents, index, state.find(winner.id())?)?;
        let link_of = |judge: &Judge| {
            manage::own_link(
                &work.draft,
                &judge.resolution.verdicts[index].claim.as_ref()?.sighting,
            )
        };
        let is_stuck =
            users.iter().any(|judge| link_of(judge).is_none() && !judge.agent.switches_by_path());
        let (other, can_change) =
            (version_in_words(loser, winner), !loser.is_read_only() && !holds(loser, winner));
        let by_path: Vec<_> = users
            .iter()
            .filter(|judge| judge.agent.switches_by_path())
            .map(|judge| judge.id().to_owned())
            .collect();

        if is_stuck && can_change {
            manage::set_aside(work, state.inventory.skills[index].file())?;
            work.note(msg!("keep-sets-aside", other = other));
        } else if let Some(link) = users.iter().find_map(link_of).filter(|_| can_change) {
            work.draft.remove(&link)?;
        } else if !by_path.is_empty() {
            manage::switch_off(work, &[loser.id()], &by_path, false)?;
        } else {
            users.iter().for_each(|judge| {
                work.warn(msg!("keep-cannot", assistant = judge.name(), other = other.clone()))
            });
            continue;
        }
        return Ok(true);
    }
    Ok(false)
}

/// Those who would load the loser and could have the winner. Nobody is left with neither on purpose.
fn users_of<'s>(
    state: &'s Snapshot,
    agents: &[String],
    loser: SkillIndex,
    winner: SkillIndex,
) -> Result<Vec<Judge<'s>>> {
    let mut judges = state.chosen(agents)?;
    judges.retain(|judge| judge.reason(loser).may_load() && has(judge, winner));
    Ok(judges)
}
