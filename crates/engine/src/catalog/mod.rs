//! Skills as an assistant's model gets them: the list, what it costs, and the text of one skill.

pub(crate) mod activation;
mod screen;
#[cfg(test)]
mod tests;

pub(crate) use screen::COMMANDS;

use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use crate::Engine;
use crate::agent::profile::Knowledge;
use crate::disk::RealDisk;
use crate::engine::Opened;
use crate::error::Result;
use crate::inventory::SkillIndex;
use crate::resolve::catalog::List;
use crate::resolve::{Claim, Reason};
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::tokens::{self, Family};

/// The list of skills that one assistant's model gets.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Catalog {
    pub agent: String,
    /// None where the shape of the list is not known.
    pub text: Option<String>,
    pub tokens: u64,
    /// The tokens were not counted with this model's own tokenizer.
    pub estimated: bool,
    /// None where no limit is known.
    pub budget: Option<CatalogBudget>,
    /// In the order of the list, with those that it has no room for.
    pub skills: Vec<CatalogEntry>,
    /// How full it is, and what is not known about it.
    pub notes: Vec<String>,
}

/// The room in a list, in characters as the assistant counts them.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct CatalogBudget {
    pub limit: usize,
    /// What every entry in full would take, with the assistant's own skills.
    pub wanted: usize,
    pub without_description: usize,
    pub left_out: usize,
    /// Which skills lose out can be told in advance.
    pub order_known: bool,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct CatalogEntry {
    /// What the assistant calls it.
    pub name: String,
    pub description: Option<String>,
    pub path: String,
    pub shown: Extent,
    /// What its entry in full takes of the budget.
    pub characters: usize,
    pub tokens: u64,
}

/// How much of a skill's entry is in the list.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Extent {
    Full,
    NameOnly,
    LeftOut,
}

/// One skill as one assistant's model gets it.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Sent {
    /// In every conversation. None if the skill is not in the list, or that is not known.
    pub entry: Option<String>,
    pub entry_tokens: u64,
    /// When the skill is used. None if it cannot be, or that is not known.
    pub activation: Option<String>,
    pub activation_tokens: u64,
    pub estimated: bool,
    pub notes: Vec<String>,
}

impl Engine {
    pub fn catalog(&self, agent: &str, project: Option<String>) -> Result<Catalog> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let judge = snapshot.judge(agent)?;
        let list = judge.resolution.list(judge.agent);
        let text = list.as_ref().map(|list| list.text(|skill| judge.reason(skill)));
        let entries = |list: &List| -> Vec<_> {
            let entry = |(skill, claim): &(SkillIndex, &Claim)| {
                let (file, full) = (&claim.sighting.file, list.entry(claim));
                CatalogEntry {
                    name: claim.name.clone(),
                    description: file.summary.description.clone(),
                    path: file.file.to_string_lossy().into(),
                    shown: extent(judge.reason(*skill)),
                    characters: list.size(&full),
                    tokens: count(judge, &full),
                }
            };
            list.skills.par_iter().map(entry).collect()
        };
        let fullness = judge.resolution.budget.map(|budget| self.fullness(budget).text);
        Ok(Catalog {
            agent: judge.id().into(),
            tokens: count(judge, text.as_deref().unwrap_or_default()),
            estimated: is_estimated(judge),
            budget: budget(judge),
            skills: list.as_ref().map(entries).unwrap_or_default(),
            notes: fullness.into_iter().chain(self.list_notes(judge, list.as_ref())).collect(),
            text,
        })
    }

    /// `id` is a skill's, from [`Engine::choose`].
    pub fn sent(&self, id: &str, agent: &str, project: Option<String>) -> Result<Sent> {
        let (snapshot, skill) = self.locate(id, project)?;
        Ok(self.sent_of(&snapshot, snapshot.judge(agent)?, skill))
    }

    fn sent_of(&self, snapshot: &Snapshot, judge: Judge, skill: SkillIndex) -> Sent {
        let (reason, profile) = (judge.reason(skill), &judge.agent.profile);
        let claim = judge.resolution.verdicts[skill].claim.as_ref().filter(|_| reason.may_load());
        let list = judge.resolution.list(judge.agent);
        let entry = list.as_ref().zip(claim).and_then(|(list, claim)| match extent(reason) {
            _ if reason.status() == crate::Status::Manual => None,
            Extent::Full => Some(list.entry(claim)),
            Extent::NameOnly => Some(list.bare(claim)),
            Extent::LeftOut => None,
        });
        let mut notes = Vec::new();
        let activation = profile.activation.as_ref().zip(claim).map(|(rules, claim)| {
            let opened = Opened::of(&RealDisk, &claim.sighting.file);
            let activated = activation::activate(rules, judge.agent, claim, &opened);
            let runs = rules.runs_commands && opened.document.body.contains("!`");
            let samples = activated.files_cut && profile.knowledge == Knowledge::Measured;
            notes.extend(runs.then(|| msg!("sent-runs-commands")));
            notes.extend(samples.then(|| msg!("sent-samples-files")));
            notes.extend(rules.text.contains("{whole_file}").then(|| msg!("sent-opens-file")));
            activated.text
        });
        if let Some(list) = list.as_ref().filter(|_| entry.is_some()) {
            notes.extend(
                (!list.rules.entry.contains("description")).then(|| msg!("sent-no-descriptions")),
            );
        }
        notes.extend((claim.is_some() && activation.is_none()).then(|| msg!("sent-unknown")));
        let is_plain = matches!(reason, Reason::InUse | Reason::WinsOver(_));
        let standing = (!is_plain).then(|| self.reason_in_words(snapshot, judge, skill));
        Sent {
            entry_tokens: count(judge, entry.as_deref().unwrap_or_default()),
            activation_tokens: count(judge, activation.as_deref().unwrap_or_default()),
            estimated: is_estimated(judge),
            notes: standing.into_iter().chain(self.about(judge, notes)).collect(),
            entry,
            activation,
        }
    }

    /// What a person should know before relying on the list.
    fn list_notes(&self, judge: Judge, list: Option<&List>) -> Vec<String> {
        let Some(list) = list else { return self.about(judge, vec![msg!("catalog-unknown")]) };
        let mut notes = Vec::new();
        if let Some(budget) = budget(judge) {
            let overflows = budget.left_out + budget.without_description > 0;
            notes.extend((overflows && !budget.order_known).then(|| msg!("catalog-order-unknown")));
            notes
                .extend(judge.agent.settings.budget.is_none().then(|| msg!("catalog-usual-model")));
        }
        notes.extend(
            (!list.rules.entry.contains("description")).then(|| msg!("sent-no-descriptions")),
        );
        if list.unlisted_built_in() > 0 {
            notes.push(msg!("catalog-own-counted"));
        } else if judge.agent.profile.knowledge == Knowledge::Measured && list.rules.built_in == 0 {
            notes.push(msg!("catalog-own-not-shown"));
        }
        self.about(judge, notes)
    }

    fn about(&self, judge: Judge, notes: Vec<Message>) -> Vec<String> {
        notes.into_iter().map(|note| self.say(&note.with("assistant", judge.name()))).collect()
    }
}

fn extent(reason: Reason) -> Extent {
    match reason {
        Reason::LostDescription | Reason::NameOnly => Extent::NameOnly,
        Reason::OverBudget => Extent::LeftOut,
        _ => Extent::Full,
    }
}

fn budget(judge: Judge) -> Option<CatalogBudget> {
    let (budget, rules) = judge.resolution.budget.zip(judge.agent.profile.catalog.as_ref())?;
    Some(CatalogBudget {
        limit: budget.limit,
        wanted: budget.wanted,
        without_description: budget.without_description,
        left_out: budget.left_out,
        order_known: !rules.favours_used,
    })
}

/// For an assistant that works with many models, as OpenAI's would count.
fn count(judge: Judge, text: &str) -> u64 {
    tokens::estimate(text, judge.agent.profile.tokens.unwrap_or(Family::Openai))
}

fn is_estimated(judge: Judge) -> bool {
    judge.agent.profile.tokens != Some(Family::Openai)
}
