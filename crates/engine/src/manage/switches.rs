//! Off and on, with each assistant's own switch. What holds is read back from the planned state.

use std::path::Path;

use serde_json::json;

use super::extent::warn_if_shared;
use super::{bring_back, find_all};
use crate::agent::{OffPlaces, STANDARD, SWITCHED_OFF};
use crate::change::{Edit, Reversal};
use crate::engine::{Work, version_in_words};
use crate::error::Result;
use crate::inventory::{Skill, SkillIndex};
use crate::resolve::{Claim, Reason, Switchboard};
use crate::snapshot::{Judge, Snapshot};
use crate::view::{Scope, Status};

/// The kind of record that says how to take one of our entries out of a settings file again.
const WRITTEN: &str = "switch";
/// No assistant reads more settings files than this for one switch.
const MAX_LAYERS: usize = 6;

/// With no `agents`, all. With `in_project`, only in the project in view.
pub(crate) fn switch_off(
    work: &mut Work,
    ids: &[String],
    agents: &[String],
    in_project: bool,
) -> Result<()> {
    let state = work.after();
    let (skills, judges) = (find_all(&state, ids)?, with_standard(&state, agents)?);
    for (judge, &index) in
        judges.iter().flat_map(|judge| skills.iter().map(move |index| (judge, index)))
    {
        let (skill, verdict) = (&state.inventory.skills[index], &judge.resolution.verdicts[index]);
        let is_dormant = matches!(verdict.reason.status(), Status::Off | Status::Unseen)
            && verdict.reason != Reason::BelowStart;
        let Some(claim) = verdict.claim.as_ref().filter(|_| !is_dormant) else { continue };
        let here = in_project || skill.scope == Scope::Project;
        if judge.id() == STANDARD {
            set_standard(work, skill, in_project, false)?;
        }
        for (file, edit) in judge.agent.off_edits(work.context(), claim, here) {
            let key = written_key(&file, &edit);
            if let Some(reversal) = write(work, &file, edit)? {
                work.draft.record(WRITTEN, &key, Some(json!(reversal)))?;
            }
            if here && judge.agent.switches_name_everywhere() {
                work.warn(msg!(
                    "off-name-everywhere",
                    assistant = judge.name(),
                    name = &claim.name
                ));
            }
        }
    }
    warn_of_namesakes(work, &state, &skills);
    Ok(())
}

/// Also brings back a skill that was set aside.
pub(crate) fn switch_on(
    work: &mut Work,
    ids: &[String],
    agents: &[String],
    in_project: bool,
) -> Result<()> {
    let state = work.after();
    for index in find_all(&state, ids)? {
        let skill = &state.inventory.skills[index];
        if skill.file().form.is_set_aside() {
            bring_back(work, skill.file())?;
            if !agents.is_empty() || in_project {
                work.warn(msg!("on-for-all", name = skill.name()));
            }
        }
    }
    for layer in 0..MAX_LAYERS {
        let (state, mut lifted) = (work.after(), false);
        let skills = find_all(&state, ids)?;
        for judge in with_standard(&state, agents)? {
            for &index in &skills {
                let verdict = &judge.resolution.verdicts[index];
                if let (Reason::Off | Reason::Denied, Some(claim)) =
                    (verdict.reason, &verdict.claim)
                {
                    let skill = &state.inventory.skills[index];
                    lifted |= layer == 0 && take_back(work, judge, claim, in_project)?
                        || lift(work, judge, skill, claim, in_project)?;
                }
            }
        }
        if !lifted {
            break;
        }
    }
    Ok(())
}

/// "All" includes whoever gets skills from Skillporch's own server.
fn with_standard<'s>(state: &'s Snapshot, agents: &[String]) -> Result<Vec<Judge<'s>>> {
    let mut judges = state.chosen(agents)?;
    if agents.is_empty() {
        judges.push(state.judge(STANDARD)?);
    }
    Ok(judges)
}

fn written_key(file: &Path, edit: &Edit) -> String {
    format!("{} {}", file.display(), json!(edit))
}

fn write(work: &mut Work, file: &Path, edit: Edit) -> Result<Option<Reversal>> {
    let before = work.before.clone();
    if let Some(project) = before.project.as_ref().filter(|project| file.starts_with(project.top()))
    {
        warn_if_shared(work, file);
        work.draft.keep_out_of_git(&project.start, file)?;
    }
    work.draft.setting(file, edit)
}

/// Takes our own entries out, leaving the file as it was before them. True if there were any.
fn take_back(work: &mut Work, judge: Judge, claim: &Claim, in_project: bool) -> Result<bool> {
    let mut edits = judge.agent.off_edits(work.context(), claim, true);
    if !in_project {
        edits.extend(judge.agent.off_edits(work.context(), claim, false));
    }
    let mut found = false;
    for (file, edit) in edits.into_iter().rev() {
        let key = written_key(&file, &edit);
        if let Some(reversal) = work.draft.records().get::<Reversal>(WRITTEN, &key) {
            work.draft.take_back(&file, &reversal)?;
            work.draft.record(WRITTEN, &key, None)?;
            found = true;
        }
    }
    Ok(found)
}

/// Deals with the switch that decides. True if that changed anything.
fn lift(
    work: &mut Work,
    judge: Judge,
    skill: &Skill,
    claim: &Claim,
    in_project: bool,
) -> Result<bool> {
    if judge.id() == STANDARD {
        return set_standard(work, skill, in_project, true).map(|()| false);
    }
    let switchboard = Switchboard::new(&judge.agent.settings.switches);
    let Some(switch) = switchboard.deciding(&claim.name, &claim.sighting) else { return Ok(false) };
    let mut changed = false;
    let here = in_project || skill.scope == Scope::Project;
    for (file, edit) in judge.agent.on_edits(work.context(), claim, switch, here) {
        let is_local =
            work.before.project.as_ref().is_some_and(|project| file.starts_with(project.top()));
        if in_project && !is_local && skill.scope != Scope::Project {
            work.warn(msg!("on-everywhere", assistant = judge.name()));
        }
        changed |= write(work, &file, edit)?.is_some();
    }
    Ok(changed)
}

fn set_standard(work: &mut Work, skill: &Skill, in_project: bool, on: bool) -> Result<()> {
    let mut off: OffPlaces =
        work.draft.records().get(SWITCHED_OFF, &skill.id()).unwrap_or_default();
    match (work.before.project_id().filter(|_| in_project), on) {
        (Some(project), false) => drop(off.projects.insert(project)),
        (None, false) => off.everywhere = true,
        (Some(project), true) => off.everywhere &= off.projects.remove(&project),
        (None, true) => off = OffPlaces::default(),
    }
    work.draft.record(SWITCHED_OFF, &skill.id(), (off != OffPlaces::default()).then(|| json!(off)))
}

fn warn_of_namesakes(work: &mut Work, state: &Snapshot, meant: &[SkillIndex]) {
    let after = work.after();
    for judge in work.judges(state) {
        let Ok(later) = after.judge(judge.id()) else { continue };
        for clash in &judge.resolution.clashes {
            let Some(&own) = clash.iter().find(|index| meant.contains(index)) else { continue };
            for other in clash
                .iter()
                .filter(|index| !meant.contains(index))
                .map(|index| &state.inventory.skills[*index])
            {
                if after
                    .find(other.id())
                    .is_ok_and(|index| later.reason(index).status() == Status::Off)
                {
                    let other = version_in_words(other, &state.inventory.skills[own]);
                    work.warn(msg!(
                        "off-catches-namesake",
                        assistant = judge.name(),
                        other = other
                    ));
                }
            }
        }
    }
}

/// After a move or a rename: a skill that was off for an assistant stays off.
pub(super) fn keep_off(
    work: &mut Work,
    before: &Snapshot,
    old: SkillIndex,
    new_id: &str,
) -> Result<()> {
    let was_off = |judge: &Judge| matches!(judge.reason(old), Reason::Off | Reason::Denied);
    let agents: Vec<_> = work
        .judges(before)
        .into_iter()
        .filter(was_off)
        .map(|judge| judge.id().to_owned())
        .collect();
    if agents.is_empty() { Ok(()) } else { switch_off(work, &[new_id.to_owned()], &agents, false) }
}
