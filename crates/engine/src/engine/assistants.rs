//! The Assistants screen.

use std::collections::HashSet;

use super::Engine;
use crate::agent::profile::{Clash, Knowledge};
use crate::agent::{Agent, Profile};
use crate::error::Result;
use crate::resolve::Budget;
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::view::{Assistant, AssistantFolder, Fullness, Icon, Scope, Status, Tone};

commands! { "assistants":
    fn assistants(project: Option<String>) -> Vec<Assistant>;
}

impl Engine {
    fn assistants(&self, project: Option<String>) -> Result<Vec<Assistant>> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let judges = snapshot.installed();
        let shown = snapshot
            .agents()
            .filter(|agent| agent.installed || agent.profile.knowledge != Knowledge::Specified);
        let judge_of = |agent: &Agent| judges.iter().find(|judge| judge.id() == agent.profile.id);
        Ok(shown.map(|agent| self.assistant(&snapshot, agent, judge_of(agent))).collect())
    }

    fn assistant(&self, snapshot: &Snapshot, agent: &Agent, judge: Option<&Judge>) -> Assistant {
        let profile = &agent.profile;
        let version = profile.version.clone().unwrap_or_default();
        let (tone, icon, word, text) = match profile.knowledge {
            Knowledge::Measured => (
                Tone::Good,
                Icon::Check,
                msg!("knowledge-measured"),
                msg!("knowledge-measured-text", version = version),
            ),
            Knowledge::Specified | Knowledge::Documented => (
                Tone::Quiet,
                Icon::Question,
                msg!("knowledge-documented"),
                msg!("knowledge-documented-text"),
            ),
            Knowledge::Location => (
                Tone::Quiet,
                Icon::Folder,
                msg!("knowledge-location"),
                msg!("knowledge-location-text"),
            ),
        };
        let verdicts = judge.into_iter().flat_map(|judge| &judge.resolution.verdicts);
        Assistant {
            id: profile.id.clone(),
            name: profile.name.clone(),
            installed: agent.installed,
            knowledge: self.badge(tone, icon, &word),
            knowledge_text: self.say(&text),
            rule: self.say(&clash_rule(profile)),
            in_use: verdicts
                .filter(|verdict| {
                    verdict.reason.may_load() && verdict.reason.status() != Status::OverBudget
                })
                .count(),
            folders: self.assistant_folders(snapshot, agent),
            has_catalog: profile.catalog.is_some(),
            fullness: judge
                .and_then(|judge| judge.resolution.budget)
                .map(|budget| self.fullness(budget)),
        }
    }

    fn assistant_folders(&self, snapshot: &Snapshot, agent: &Agent) -> Vec<AssistantFolder> {
        let mut listed = HashSet::new();
        let folders = agent.locations.iter().filter(|location| listed.insert(&location.path)).map(
            |location| {
                let (shelf, place) =
                    (snapshot.inventory.shelf(location), self.place(&location.path));
                AssistantFolder {
                    id: place.id,
                    path: place.path,
                    scope: location.scope,
                    exists: shelf.is_some_and(|shelf| shelf.root.real.is_some()),
                    skills: shelf.map_or(0, |shelf| shelf.skills.len()),
                }
            },
        );
        folders.filter(|folder| folder.exists || folder.scope != Scope::Plugin).collect()
    }

    pub(crate) fn fullness(&self, budget: Budget) -> Fullness {
        let percent = (budget.wanted * 100).div_ceil(budget.limit.max(1));
        let text = match budget {
            Budget { left_out: 0, without_description: 0, .. } => {
                msg!("fullness-fits", percent = percent)
            }
            Budget { left_out: 0, without_description, .. } => {
                msg!("fullness-names-only", count = without_description)
            }
            Budget { left_out, .. } => msg!("fullness-left-out", count = left_out),
        };
        Fullness {
            percent,
            overflowing: budget.left_out + budget.without_description > 0,
            text: self.say(&text),
        }
    }
}

fn clash_rule(profile: &Profile) -> Message {
    let first = profile
        .roots
        .iter()
        .map(|rule| rule.scope)
        .find(|scope| matches!(scope, Scope::Project | Scope::User));
    match (profile.clash, first) {
        (Clash::All, _) => msg!("clash-all"),
        (Clash::Random, _) => msg!("clash-random"),
        (Clash::Strongest | Clash::ByScope, Some(Scope::User)) => msg!("clash-user-wins"),
        (Clash::Strongest | Clash::ByScope, Some(_)) => msg!("clash-project-wins"),
        _ => msg!("clash-unknown"),
    }
}
