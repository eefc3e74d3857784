//! The window's side: an assistant's list with its costliest skills, a skill's tab, and To do.

use std::cmp::Reverse;
use std::sync::Arc;

use serde::Serialize;
use ts_rs::TS;

use super::{CatalogBudget, Extent, Sent, budget, count, extent, is_estimated};
use crate::Engine;
use crate::agent::profile::PluginPrefix;
use crate::disk::name_of;
use crate::error::Result;
use crate::inventory::{Skill, SkillIndex};
use crate::preview::render_plain;
use crate::resolve::catalog::List;
use crate::resolve::{Budget, Claim, Reason};
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::view::{Badge, Fullness, Icon, Scope, Target, Task, Tone};

/// More would make the window slow. The command line prints it all.
const MAX_SHOWN_BYTES: usize = 300_000;

commands! { "catalog":
    fn catalog_screen(assistant: String, project: Option<String>, limit: usize) -> CatalogScreen;
    fn catalog_html(assistant: String, project: Option<String>) -> String;
    fn sent_html(id: String, assistant: String, project: Option<String>) -> Sent;
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct CatalogScreen {
    pub name: String,
    /// How many skills are in the list, in full or by name.
    pub listed: usize,
    pub tokens: u64,
    pub estimated: bool,
    pub budget: Option<CatalogBudget>,
    pub fullness: Option<Fullness>,
    /// Whether everything fits, and if not, how to make it. None where there is no limit.
    pub verdict: Option<String>,
    pub notes: Vec<String>,
    /// Costliest first, with those that are switched off.
    pub costs: Vec<Cost>,
    /// How many are beyond the limit.
    pub more: usize,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct Cost {
    pub id: String,
    pub name: String,
    pub scope: Scope,
    /// What its entry in full takes of the room.
    pub characters: usize,
    pub tokens: u64,
    pub is_on: bool,
    /// It has no switch of its own.
    pub is_fixed: bool,
    /// Unless it is in the list in full.
    pub badge: Option<Badge>,
}

impl Engine {
    fn catalog_screen(
        &self,
        assistant: String,
        project: Option<String>,
        limit: usize,
    ) -> Result<CatalogScreen> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let judge = snapshot.judge(&assistant)?;
        let list = judge.resolution.list(judge.agent);
        let text = list.as_ref().map(|list| list.text(|skill| judge.reason(skill)));
        let costliest = list.as_ref().map(|list| costliest(judge, list)).unwrap_or_default();
        let cost = |(skill, entry, size): &(SkillIndex, String, usize)| {
            let (reason, skill) = (judge.reason(*skill), &snapshot.inventory.skills[*skill]);
            let is_on = reason.may_load();
            Cost {
                id: skill.id(),
                name: skill.name(),
                scope: skill.scope,
                characters: *size,
                tokens: count(judge, entry),
                is_on,
                is_fixed: is_on && !can_go_off(judge, skill),
                badge: (!is_on || extent(reason) != Extent::Full)
                    .then(|| self.reason_badge(reason)),
            }
        };
        let sizes = costliest.iter().filter(|(skill, ..)| {
            let can_go = can_go_off(judge, &snapshot.inventory.skills[*skill]);
            can_go && judge.reason(*skill).may_load() && judge.reason(*skill) != Reason::NameOnly
        });
        let advice = to_switch_off(judge, sizes.map(|(.., size)| *size));
        let skills = list.iter().flat_map(|list| &list.skills);
        Ok(CatalogScreen {
            name: judge.name().into(),
            listed: skills.filter(|(skill, _)| judge.reason(*skill) != Reason::OverBudget).count(),
            tokens: count(judge, text.as_deref().unwrap_or_default()),
            estimated: is_estimated(judge),
            budget: budget(judge),
            fullness: judge.resolution.budget.map(|budget| self.fullness(budget)),
            verdict: judge.resolution.budget.map(|budget| {
                let advice = advice.map(|count| msg!("catalog-advice", count = count));
                let said = [Some(losses(budget).unwrap_or(msg!("catalog-fits"))), advice];
                Vec::from_iter(said.iter().flatten().map(|it| self.say(it))).join(" ")
            }),
            notes: self.list_notes(judge, list.as_ref()),
            costs: costliest.iter().take(limit).map(cost).collect(),
            more: costliest.len().saturating_sub(limit),
        })
    }

    fn catalog_html(&self, assistant: String, project: Option<String>) -> Result<String> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let judge = snapshot.judge(&assistant)?;
        let list = judge.resolution.list(judge.agent);
        Ok(self
            .as_html(list.map(|list| list.text(|skill| judge.reason(skill))).unwrap_or_default()))
    }

    /// Its two texts are sanitised HTML.
    fn sent_html(&self, id: String, assistant: String, project: Option<String>) -> Result<Sent> {
        let sent = self.sent(&id, &assistant, project)?;
        let [entry, activation] =
            [sent.entry, sent.activation].map(|text| text.map(|text| self.as_html(text)));
        Ok(Sent { entry, activation, ..sent })
    }

    fn as_html(&self, mut text: String) -> String {
        if text.len() > MAX_SHOWN_BYTES {
            text.truncate(text.floor_char_boundary(MAX_SHOWN_BYTES));
            text = format!("{text}\n\n{}", self.say(&msg!("catalog-cut")));
        }
        render_plain(&text, None, self.words())
    }

    /// One task for each assistant, or for each project where only its skills fill the list.
    pub(crate) fn full_catalogs(&self, snapshots: &[Arc<Snapshot>]) -> Vec<Task> {
        let (mut tasks, mut full_everywhere) = (Vec::new(), Vec::new());
        for snapshot in snapshots {
            for judge in snapshot.installed() {
                let is_new = !full_everywhere.iter().any(|id| id == judge.id());
                let Some(text) = judge.resolution.budget.and_then(losses).filter(|_| is_new) else {
                    continue;
                };
                let title = match snapshot.start() {
                    Some(project) => msg!("task-full-in", project = name_of(project)),
                    None => msg!("task-full"),
                };
                let (id, project) = (judge.id().to_owned(), snapshot.project_id());
                full_everywhere.extend(project.is_none().then(|| id.clone()));
                tasks.push(Task {
                    id: format!("full:{id}:{}", project.as_deref().unwrap_or_default()),
                    tone: Tone::Caution,
                    icon: Icon::Gauge,
                    title: self.say(&title.with("assistant", judge.name())),
                    text: self.say(&text),
                    detail: None,
                    action: self.say(&msg!("task-make-room")),
                    target: Target::Catalog { id, project },
                });
            }
        }
        tasks
    }
}

/// None if everything fits.
fn losses(budget: Budget) -> Option<Message> {
    match (budget.without_description, budget.left_out) {
        (0, 0) => None,
        (count, 0) => Some(msg!("task-full-names", count = count)),
        (0, count) => Some(msg!("task-full-left-out", count = count)),
        (names, count) => Some(msg!("task-full-both", names = names, count = count)),
    }
}

/// Where a plugin's skills go by the plugin's name, only the whole plugin can go off.
fn can_go_off(judge: Judge, skill: &Skill) -> bool {
    skill.plugin.is_none() || judge.agent.profile.names.plugin_prefix != PluginPrefix::Always
}

/// Each skill with its entry in full and the size of that. Those that are switched off keep their
/// place, so that no row moves under the pointer.
fn costliest(judge: Judge, list: &List) -> Vec<(SkillIndex, String, usize)> {
    let off = judge.resolution.verdicts.iter().enumerate().filter_map(|(skill, verdict)| {
        let is_off = matches!(verdict.reason, Reason::Off | Reason::Denied | Reason::SetAside);
        Some((skill, verdict.claim.as_ref().filter(|_| is_off)?))
    });
    let cost = |(skill, claim): (SkillIndex, &Claim)| {
        let entry = list.entry(claim);
        let size = list.size(&entry);
        (skill, entry, size)
    };
    let mut costs: Vec<_> = list.skills.iter().copied().chain(off).map(cost).collect();
    costs.sort_unstable_by_key(|(skill, _, size)| (Reverse(*size), *skill));
    costs
}

/// How many of the costliest have to go before the rest fit. None if they fit now, or never would.
fn to_switch_off(judge: Judge, mut sizes: impl Iterator<Item = usize>) -> Option<usize> {
    let budget = judge.resolution.budget?;
    let mut excess = budget.wanted.checked_sub(budget.limit).filter(|excess| *excess > 0)?;
    let last = sizes.position(|size| {
        excess = excess.saturating_sub(size);
        excess == 0
    });
    Some(last? + 1)
}
