//! What `list`, `show` and `check` print. The names of the fields are a contract.

use std::collections::BTreeMap;
use std::path::Path;

use rayon::prelude::*;
use serde::Serialize;
use serde_json::{Map, Value};

use super::Engine;
use super::naming::file_at;
use super::page::Opened;
use super::todo::notice_in_words;
use crate::disk::RealDisk;
use crate::error::Result;
use crate::skill::{Rules, breaches};
use crate::snapshot::Judge;
use crate::tokens::Tokens;
use crate::view::{FileRow, Problem, Scope, Status};

/// Every skill, and what could not be followed on the way.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Listing {
    pub skills: Vec<Listed>,
    pub notices: Vec<String>,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Listed {
    pub name: String,
    pub description: Option<String>,
    pub path: String,
    pub scope: Scope,
    pub agents: BTreeMap<String, Verdict>,
}

/// What one assistant does with one skill.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Verdict {
    pub status: Status,
    pub reason: String,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Shown {
    pub name: String,
    pub description: Option<String>,
    pub path: String,
    pub frontmatter: Map<String, Value>,
    pub body: String,
    pub html: String,
    pub files: Vec<FileRow>,
    pub problems: Vec<Problem>,
    pub tokens: Tokens,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Checked {
    pub name: String,
    pub description: Option<String>,
    pub path: String,
    pub valid: bool,
    /// The rules that it breaks.
    pub problems: Vec<Problem>,
    /// What is allowed but unwise.
    pub warnings: Vec<Problem>,
}

impl Engine {
    /// With no `agents`, those that are installed.
    pub fn list(&self, project: Option<String>, agents: &[String]) -> Result<Listing> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let judges = snapshot.chosen(agents)?;
        let skills = snapshot.in_order().into_par_iter().map(|index| {
            let skill = &snapshot.inventory.skills[index];
            let verdict = |judge: &Judge| Verdict {
                status: judge.reason(index).status(),
                reason: self.reason_in_words(&snapshot, *judge, index),
            };
            Listed {
                name: skill.name(),
                description: skill.description().map(Into::into),
                path: skill.file().file.to_string_lossy().into(),
                scope: skill.scope,
                agents: judges
                    .iter()
                    .map(|judge| (judge.id().to_owned(), verdict(judge)))
                    .collect(),
            }
        });
        let of_folders = snapshot.inventory.notices().into_iter().map(|notice| {
            let (title, text) = notice_in_words(notice.kind);
            msg!("notice-line", title = title.with("name", &notice.path), text = text)
        });
        let of_settings = judges.iter().flat_map(|judge| {
            let files = judge.agent.settings.unreadable.iter();
            files.map(|(file, _)| msg!("task-settings-text", assistant = judge.name(), file = file))
        });
        let errors = snapshot.profile_errors.iter().cloned().chain(self.known_records().err());
        let notices = of_folders.chain(of_settings).chain(errors.map(|error| error.message));
        Ok(Listing {
            skills: skills.collect(),
            notices: notices.map(|notice| self.say(&notice)).collect(),
        })
    }

    pub fn show(&self, path: &Path) -> Result<Shown> {
        let file = file_at(path)?;
        let opened = Opened::of(&RealDisk, &file);
        Ok(Shown {
            name: file.name(),
            description: file.summary.description.clone(),
            path: file.file.to_string_lossy().into(),
            html: self.instructions(&opened),
            files: self.file_rows(&opened.bundle),
            problems: self.problems(&opened, &[]),
            tokens: self.tokens(&opened),
            frontmatter: opened.document.fields,
            body: opened.document.body,
        })
    }

    pub fn check(&self, path: &Path, rules: Rules) -> Result<Checked> {
        let file = file_at(path)?;
        let opened = Opened::of(&RealDisk, &file);
        let broken = breaches(&opened.document, file.defects(), rules).into_iter();
        let problems: Vec<_> = broken
            .map(|(code, message)| Problem {
                code,
                message: self.say(&message),
                serious: true,
                fixable: false,
            })
            .collect();
        let mut warnings = self.problems(&opened, &[]);
        warnings.retain(|warning| problems.iter().all(|problem| problem.code != warning.code));
        Ok(Checked {
            name: file.name(),
            description: file.summary.description.clone(),
            path: file.file.to_string_lossy().into(),
            valid: problems.is_empty(),
            problems,
            warnings,
        })
    }
}
