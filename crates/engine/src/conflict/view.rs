//! Conflicts as the window and the command line get them, and the three ways to settle one.

use std::collections::HashMap;
use std::sync::Arc;
use std::time::UNIX_EPOCH;

use serde::Serialize;
use ts_rs::TS;

use super::keep::{decide, keep};
use super::{Group, has};
use crate::difference::{Comparison, compare};
use crate::disk::{Disk, RealDisk, name_of};
use crate::engine::{Engine, Proposal, Work};
use crate::error::{Error, Result};
use crate::inventory::{Skill, SkillIndex};
use crate::skill::is_valid_name;
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::view::{Badge, Icon, Named, Scope, Status, Target, Task, Tone};

commands! { "conflicts":
    fn all_conflicts() -> Vec<Conflict>;
    fn compare_copies(left: String, right: String) -> Comparison;
    fn plan_keep(id: String, assistants: Vec<String>, project: Option<String>) -> Settlement;
    fn plan_leave(id: String, project: Option<String>) -> Proposal;
}

#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Conflict {
    pub name: String,
    /// The copies are the same, so there is only something to tidy.
    pub identical: bool,
    /// The person chose to leave it, and no copy has changed since.
    pub left: bool,
    pub copies: Vec<ConflictCopy>,
    pub uses: Vec<Usage>,
    pub(crate) project: Option<Named>,
}

#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct ConflictCopy {
    /// The real path of its `SKILL.md`.
    pub path: String,
    pub scope: Scope,
    /// "Project version" and the like, different for each copy.
    pub title: String,
    /// The names of the assistants that load it.
    pub used_by: Vec<String>,
    /// When its file last changed, in seconds since 1970.
    pub changed: Option<u64>,
    /// For keeping both. None if it cannot be renamed.
    pub suggested_name: Option<String>,
}

/// Which copy one assistant uses.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Usage {
    pub agent: String,
    pub assistant: String,
    /// The paths of the copies that it may load.
    pub copies: Vec<String>,
    pub in_words: Badge,
}

#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Settlement {
    pub proposal: Proposal,
    /// In the same order as [`Conflict::uses`].
    pub uses: Vec<Usage>,
}

impl Engine {
    pub fn conflicts(
        &self,
        project: Option<String>,
        assistants: &[String],
    ) -> Result<Vec<Conflict>> {
        let state = self.snapshot(self.project(project)?.as_deref());
        let judges = state.chosen(assistants)?;
        let groups = self.versions.groups(&RealDisk, &self.records(), &state, &judges);
        Ok(groups.iter().map(|group| self.describe_conflict(&state, &judges, group)).collect())
    }

    /// The person's own, then those that each project adds.
    fn all_conflicts(&self) -> Result<Vec<Conflict>> {
        let snapshots = self.snapshots();
        let groups = self.own_groups(&snapshots).into_iter();
        Ok(groups
            .map(|(state, group)| self.describe_conflict(state, &state.installed(), group))
            .collect())
    }

    fn compare_copies(&self, left: String, right: String) -> Result<Comparison> {
        Ok(compare(&self.file(&left)?.bundle(&RealDisk), &self.file(&right)?.bundle(&RealDisk)))
    }

    /// Settles a conflict in favour of this copy. `assistants` count as installed.
    pub fn plan_keep(
        &self,
        id: String,
        assistants: Vec<String>,
        project: Option<String>,
    ) -> Result<Settlement> {
        let mut work = self.work_for(project, &assistants)?;
        let (before, (group, kept)) = (work.before.clone(), group_of(&work, &id)?);
        keep(&mut work, &group, kept)?;
        let (after, titles) = (work.after(), self.titles(&before, &group));
        let involved = involved(&work.judges(&before), &group);
        let uses = involved.iter().map(|judge| {
            Ok(self.usage(&before, &group, &titles, &after, after.judge(judge.id())?))
        });
        let (uses, winner) = (uses.collect::<Result<_>>()?, &before.inventory.skills[kept]);
        let title = match group.is_identical() {
            true => msg!("title-tidy"),
            false => msg!("title-keep", version = scope_title(winner)),
        };
        Ok(Settlement { uses, proposal: work.propose(title.with("name", winner.name()))? })
    }

    /// Keeps the conflict that this copy is in out of To do, until a copy changes.
    fn plan_leave(&self, id: String, project: Option<String>) -> Result<Proposal> {
        let mut work = self.work_for(project, &[])?;
        let (group, copy) = group_of(&work, &id)?;
        decide(&mut work, &group, None)?;
        let name = work.before.inventory.skills[copy].name();
        work.propose(msg!("title-leave", name = name))
    }

    pub(crate) fn groups<'s>(&self, state: &'s Snapshot) -> &'s [Group] {
        let (judges, records) = (state.installed(), self.records());
        state.conflicts.get_or_init(|| self.versions.groups(&RealDisk, &records, state, &judges))
    }

    /// Each conflict once: in a project, only those that the project has a part in.
    pub(crate) fn own_groups<'s>(
        &self,
        snapshots: &'s [Arc<Snapshot>],
    ) -> Vec<(&'s Snapshot, &'s Group)> {
        let all = snapshots
            .iter()
            .flat_map(|state| self.groups(state).iter().map(move |group| (&**state, group)));
        let is_own = |(state, group): &(&Snapshot, &Group)| {
            state.project.is_none()
                || group
                    .copies
                    .iter()
                    .any(|copy| state.inventory.skills[*copy].scope == Scope::Project)
        };
        all.filter(is_own).collect()
    }

    /// For the list of skills.
    pub(crate) fn conflict_badges(&self, state: &Snapshot) -> HashMap<SkillIndex, Badge> {
        let badges = self.groups(state).iter().flat_map(|group| {
            let word =
                if group.is_identical() { msg!("badge-copies") } else { msg!("badge-versions") };
            let tone =
                if group.is_left || group.is_identical() { Tone::Quiet } else { Tone::Caution };
            let badge = self.badge(tone, Icon::Copies, &word.with("count", group.copies.len()));
            group.copies.iter().map(move |copy| (*copy, badge.clone()))
        });
        badges.collect()
    }

    pub(crate) fn conflict_tasks(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let open = self.own_groups(snapshots).into_iter().filter(|(_, group)| !group.is_left);
        let tasks = open.map(|(state, group)| {
            let first = &state.inventory.skills[group.copies[0]];
            let (tone, title, text, action) = match group.is_identical() {
                true => (
                    Tone::Quiet,
                    msg!("task-identical"),
                    msg!("task-identical-text"),
                    msg!("task-tidy"),
                ),
                false => (
                    Tone::Caution,
                    msg!("task-conflict"),
                    msg!("task-conflict-text"),
                    msg!("task-compare"),
                ),
            };
            let text = state.start().map_or(text.clone(), |project| {
                msg!("task-in-project", project = name_of(project), text = text)
            });
            Task {
                id: format!("conflict:{}", group.key),
                tone,
                icon: Icon::Copies,
                title: self
                    .say(&title.with("name", first.name()).with("count", group.copies.len())),
                text: self.say(&text),
                detail: None,
                action: self.say(&action),
                target: Target::Conflicts { id: first.id(), project: state.project_id() },
            }
        });
        tasks.collect()
    }

    fn describe_conflict(&self, state: &Snapshot, judges: &[Judge], group: &Group) -> Conflict {
        let (skills, titles, judges) =
            (&state.inventory.skills, self.titles(state, group), involved(judges, group));
        let copy = |(&index, title): (&SkillIndex, &String)| {
            let modified =
                RealDisk.stat(&skills[index].file().file).ok().and_then(|stat| stat.modified);
            ConflictCopy {
                path: skills[index].id(),
                scope: skills[index].scope,
                title: title.clone(),
                used_by: judges
                    .iter()
                    .filter(|judge| judge.reason(index).may_load())
                    .map(|judge| judge.name().into())
                    .collect(),
                changed: modified
                    .and_then(|time| time.duration_since(UNIX_EPOCH).ok())
                    .map(|age| age.as_secs()),
                suggested_name: (!skills[index].is_read_only())
                    .then(|| suggested_name(state, &skills[index])),
            }
        };
        Conflict {
            name: skills[group.copies[0]].name(),
            identical: group.is_identical(),
            left: group.is_left,
            copies: group.copies.iter().zip(&titles).map(copy).collect(),
            uses: judges
                .iter()
                .map(|judge| self.usage(state, group, &titles, state, *judge))
                .collect(),
            project: state.project_id().map(|id| Named { name: name_of(id.as_ref()), id }),
        }
    }

    fn titles(&self, state: &Snapshot, group: &Group) -> Vec<String> {
        let plain: Vec<_> =
            group.copies.iter().map(|copy| scope_title(&state.inventory.skills[*copy])).collect();
        let titles = plain.iter().enumerate().map(|(position, title)| {
            let count = |titles: &[Message]| titles.iter().filter(|other| *other == title).count();
            match count(&plain) {
                1 => self.say(title),
                _ => self.say(&msg!(
                    "copy-numbered",
                    title = title.clone(),
                    number = count(&plain[..=position])
                )),
            }
        });
        titles.collect()
    }

    /// `group` was found in `origin`, and `judge` belongs to `state`.
    fn usage(
        &self,
        origin: &Snapshot,
        group: &Group,
        titles: &[String],
        state: &Snapshot,
        judge: Judge,
    ) -> Usage {
        let copies = group.copies.iter().map(|copy| &origin.inventory.skills[*copy]).zip(titles);
        let with_reason = copies.filter_map(|(skill, title)| {
            Some((skill, title, judge.reason(state.find(skill.id()).ok()?)))
        });
        let used: Vec<_> = with_reason.filter(|(.., reason)| reason.may_load()).collect();
        let in_words = match used[..] {
            [] => self.badge(Tone::Bad, Icon::Minus, &msg!("usage-none")),
            [(skill, title, _)] => Badge {
                tone: Tone::Quiet,
                icon: if skill.scope == Scope::User { Icon::Person } else { Icon::Folder },
                word: title.clone(),
            },
            [(.., reason), ..]
                if matches!(reason.status(), Status::Unpredictable | Status::Unknown) =>
            {
                self.reason_badge(reason)
            }
            _ => {
                self.badge(Tone::Caution, Icon::Copies, &msg!("usage-several", count = used.len()))
            }
        };
        Usage {
            agent: judge.id().into(),
            assistant: judge.name().into(),
            copies: used.iter().map(|(skill, ..)| skill.id()).collect(),
            in_words,
        }
    }
}

fn group_of(work: &Work, id: &str) -> Result<(Group, SkillIndex)> {
    let (state, copy) = (&work.before, work.before.find(id)?);
    // A settled conflict can be settled again, another way.
    let groups =
        work.engine.versions.groups(&RealDisk, &Default::default(), state, &work.judges(state));
    let group = groups.into_iter().find(|group| group.copies.contains(&copy));
    let none = || Error::refused(msg!("conflict-none", name = state.inventory.skills[copy].name()));
    Ok((group.ok_or_else(none)?, copy))
}

fn involved<'s>(judges: &[Judge<'s>], group: &Group) -> Vec<Judge<'s>> {
    judges
        .iter()
        .filter(|judge| group.copies.iter().any(|copy| has(judge, *copy)))
        .copied()
        .collect()
}

fn scope_title(skill: &Skill) -> Message {
    match skill.scope {
        Scope::Project => msg!("copy-project"),
        Scope::User => msg!("copy-user"),
        Scope::Custom => msg!("copy-custom"),
        Scope::Plugin => msg!("copy-plugin"),
        Scope::Admin => msg!("copy-admin"),
    }
}

/// Its name and where it is from, such as `notes-spring-launch`.
fn suggested_name(state: &Snapshot, skill: &Skill) -> String {
    const ROOM: usize = 30;
    let slug = |text: &str| {
        let lower: String = text.to_lowercase().chars().take(ROOM).collect();
        lower
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join("-")
    };
    let place = state
        .start()
        .filter(|_| skill.scope == Scope::Project)
        .map_or_else(|| "mine".into(), name_of);
    let name =
        Some(slug(&skill.name())).filter(|name| !name.is_empty()).unwrap_or_else(|| "skill".into());
    let candidates =
        std::iter::once(slug(&place)).chain((2..).map(|number: u32| number.to_string()));
    let is_free = |name: &String| {
        is_valid_name(name)
            && state
                .inventory
                .skills
                .iter()
                .all(|other| other.file().summary.name.as_ref() != Some(name))
    };
    candidates.map(|ending| format!("{name}-{ending}")).find(is_free).unwrap_or(name)
}
