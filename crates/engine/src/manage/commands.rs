//! The plans that the window and the command line can ask for. Each takes several skills.

use serde::Deserialize;
use ts_rs::TS;

use super::relocate::transfer;
use super::remove::remove_for;
use super::{
    find_all, make_available, refuse_read_only, remove, rename, set_aside, subject, switch_off,
    switch_on,
};
use crate::engine::{Engine, Proposal, Work};
use crate::error::{Error, ErrorKind, Result};
use crate::inventory::SkillIndex;
use crate::resolve::Reason;
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::view::{Scope, Status};

commands! { "manage":
    fn plan_off(ids: Vec<String>, assistants: Vec<String>, project: Option<String>, here: bool, aside: SetAside) -> Proposal;
    fn plan_on(ids: Vec<String>, assistants: Vec<String>, project: Option<String>, here: bool) -> Proposal;
    fn plan_share(ids: Vec<String>, assistants: Vec<String>, project: Option<String>) -> Proposal;
    fn plan_transfer(ids: Vec<String>, project: Option<String>, to: Destination, copy: bool) -> Proposal;
    fn plan_remove(ids: Vec<String>, assistants: Vec<String>, project: Option<String>) -> Proposal;
    fn plan_rename(id: String, name: String, project: Option<String>) -> Proposal;
}

/// When switching a skill off may rename its file, which stops every assistant from loading it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum SetAside {
    Never,
    /// Where an assistant has no switch.
    IfNeeded,
    Always,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Destination {
    Personal,
    /// The one in view.
    Project,
}

impl Engine {
    /// With no `assistants`, for all. `here` keeps it to the project in view.
    pub fn plan_off(
        &self,
        ids: Vec<String>,
        assistants: Vec<String>,
        project: Option<String>,
        here: bool,
        aside: SetAside,
    ) -> Result<Proposal> {
        let mut work = self.work_for(project, &assistants)?;
        let (before, skills) = (work.before.clone(), subject(&work, &ids)?);
        let here = here && before.project.is_some();
        let mut to_set_aside = if aside == SetAside::Always { ids.clone() } else { Vec::new() };
        if aside == SetAside::IfNeeded {
            let mut trial = self.work_for(before.project_id(), &assistants)?;
            switch_off(&mut trial, &ids, &assistants, here)?;
            let after = trial.after();
            for (judge, skill) in pairs(&after, &ids, &assistants)? {
                let skill =
                    Some(&after.inventory.skills[skill]).filter(|_| judge.reason(skill).may_load());
                if let Some(skill) = skill.filter(|skill| !skill.is_read_only()) {
                    work.warn(msg!("off-sets-aside", why = no_switch(judge, here)));
                    to_set_aside.push(skill.id());
                }
            }
        }
        let rest: Vec<_> = ids.iter().filter(|id| !to_set_aside.contains(id)).cloned().collect();
        switch_off(&mut work, &rest, &assistants, here)?;
        for skill in find_all(&before, &to_set_aside)?
            .into_iter()
            .map(|index| &before.inventory.skills[index])
        {
            refuse_read_only(skill)?;
            set_aside(&mut work, skill.file())?;
            work.warn(if skill.scope == Scope::Project {
                msg!("aside-all")
            } else {
                msg!("aside-all-projects")
            });
        }

        let after = work.after();
        for (judge, index) in pairs(&after, &rest, &assistants)? {
            let skill = &after.inventory.skills[index];
            let why = match judge.reason(index) {
                Reason::Denied => {
                    work.note(msg!("off-by-name-still-runs", assistant = judge.name()));
                    continue;
                }
                reason if !reason.may_load() => continue,
                _ if skill.is_read_only() => {
                    msg!("off-read-only", assistant = judge.name(), name = skill.name())
                }
                _ => msg!("off-could-set-aside", why = no_switch(judge, here)),
            };
            if work.draft.is_empty() {
                return Err(Error::refused(why));
            }
            work.warn(why);
        }
        let title = if rest.is_empty() {
            msg!("title-set-aside", skills = skills)
        } else {
            narrowed(&work, msg!("title-off", skills = skills), &assistants, here)?
        };
        work.propose(title)
    }

    pub fn plan_on(
        &self,
        ids: Vec<String>,
        assistants: Vec<String>,
        project: Option<String>,
        here: bool,
    ) -> Result<Proposal> {
        let mut work = self.work_for(project, &assistants)?;
        work.before.trust.refuse_withheld(&ids)?;
        let (skills, here) = (subject(&work, &ids)?, here && work.before.project.is_some());
        switch_on(&mut work, &ids, &assistants, here)?;
        let after = work.after();
        for (judge, skill) in pairs(&after, &ids, &assistants)? {
            if judge.reason(skill).status() == Status::Off {
                let why = msg!(
                    "on-stays-off",
                    assistant = judge.name(),
                    reason = self.reason_in_words(&after, judge, skill)
                );
                if work.draft.is_empty() {
                    return Err(Error::refused(why));
                }
                work.warn(why);
            }
        }
        let title = narrowed(&work, msg!("title-on", skills = skills), &assistants, here)?;
        work.propose(title)
    }

    /// Links skills into the folders of assistants that do not see them.
    pub fn plan_share(
        &self,
        ids: Vec<String>,
        assistants: Vec<String>,
        project: Option<String>,
    ) -> Result<Proposal> {
        let mut work = self.work_for(project, &assistants)?;
        let before = work.before.clone();
        find_all(&before, &ids)?
            .into_iter()
            .try_for_each(|skill| refuse_read_only(&before.inventory.skills[skill]))?;
        make_available(&mut work, &ids, &assistants)?;
        work.ask_if_others_change(&ids, &assistants);
        let title = narrowed(
            &work,
            msg!("title-share", skills = subject(&work, &ids)?),
            &assistants,
            false,
        )?;
        work.propose(title)
    }

    pub fn plan_transfer(
        &self,
        ids: Vec<String>,
        project: Option<String>,
        to: Destination,
        copy: bool,
    ) -> Result<Proposal> {
        let mut work = self.work_for(project, &[])?;
        let (skills, name) = (subject(&work, &ids)?, work.before.start().map(crate::disk::name_of));
        let title = match (to, name, copy) {
            (Destination::Project, None, _) => {
                return Err(Error::new(ErrorKind::Usage, msg!("transfer-no-project")));
            }
            (Destination::Project, Some(project), true) => {
                msg!("title-copy-to-project", project = project)
            }
            (Destination::Project, Some(project), false) => {
                msg!("title-move-to-project", project = project)
            }
            (Destination::Personal, _, true) => msg!("title-copy-to-personal"),
            (Destination::Personal, _, false) => msg!("title-move-to-personal"),
        };
        ids.iter().try_for_each(|id| transfer(&mut work, id, to == Destination::Project, copy))?;
        work.ask_first();
        work.propose(title.with("skills", skills))
    }

    /// With no `assistants`, for all.
    pub fn plan_remove(
        &self,
        ids: Vec<String>,
        assistants: Vec<String>,
        project: Option<String>,
    ) -> Result<Proposal> {
        let mut work = self.work_for(project, &assistants)?;
        let title = narrowed(
            &work,
            msg!("title-remove", skills = subject(&work, &ids)?),
            &assistants,
            false,
        )?;
        for id in &ids {
            if assistants.is_empty() {
                remove(&mut work, id)
            } else {
                remove_for(&mut work, id, &assistants)
            }?;
        }
        work.ask_if_others_change(&ids, &assistants);
        work.propose(title)
    }

    pub fn plan_rename(
        &self,
        id: String,
        name: String,
        project: Option<String>,
    ) -> Result<Proposal> {
        let mut work = self.work_for(project, &[])?;
        let title = msg!(
            "title-rename",
            skills = subject(&work, std::slice::from_ref(&id))?,
            name = name.trim()
        );
        rename(&mut work, &id, name.trim())?;
        work.propose(title)
    }
}

fn pairs<'s>(
    state: &'s Snapshot,
    ids: &[String],
    assistants: &[String],
) -> Result<Vec<(Judge<'s>, SkillIndex)>> {
    let (judges, skills) = (state.chosen(assistants)?, find_all(state, ids)?);
    Ok(judges
        .into_iter()
        .flat_map(|judge| skills.iter().map(move |skill| (judge, *skill)))
        .collect())
}

fn no_switch(judge: Judge, here: bool) -> Message {
    if here { msg!("off-no-switch-here") } else { msg!("off-no-switch") }
        .with("assistant", judge.name())
}

/// Adds "for Codex" and "in Spring launch" where they apply.
fn narrowed(work: &Work, mut title: Message, assistants: &[String], here: bool) -> Result<Message> {
    if !assistants.is_empty() {
        let names: Vec<_> =
            work.before.chosen(assistants)?.iter().map(|judge| judge.name().to_owned()).collect();
        title = msg!("title-for", title = title, assistants = names);
    }
    Ok(match work.before.start().filter(|_| here) {
        Some(project) => msg!("title-in", title = title, project = crate::disk::name_of(project)),
        None => title,
    })
}
