//! What a skill can do, read from its files without running any. See `docs/review.md`.

mod commands;
mod excerpt;
mod files;
mod lines;
mod report;
mod rules;
#[cfg(test)]
mod tests;

pub(crate) use commands::COMMANDS;
pub use commands::Reviewed;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::disk::{Bundle, MAX_FILES, MAX_SKILL_BYTES};
use crate::text::Catalogue;
use report::{Place, Report};

/// A review spots common warning signs. It cannot show that a skill is harmless.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Review {
    pub level: Concern,
    /// The gravest first.
    pub findings: Vec<Finding>,
    /// One sentence for each kind of finding, the gravest first. Never empty.
    pub summary: Vec<Statement>,
    pub not_checked: Vec<NotChecked>,
}

/// The level of the gravest finding.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, TS)]
#[serde(rename_all = "lowercase")]
pub enum Concern {
    None,
    Caution,
    Alarm,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, TS)]
#[serde(rename_all = "lowercase")]
#[ts(rename = "FindingLevel")]
pub enum Level {
    Fact,
    Caution,
    Alarm,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Finding {
    pub kind: String,
    pub level: Level,
    /// Relative to the skill's folder.
    pub file: String,
    /// From 1. A finding about a whole file is on its first line.
    pub line: usize,
    pub message: String,
    /// The text at that place, with invisible and control characters made visible.
    pub excerpt: String,
    /// What hidden text or a scrambled command says, where that can be told.
    pub decoded: Option<String>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct Statement {
    pub kind: String,
    pub level: Level,
    pub icon: String,
    pub sentence: String,
    /// Indexes into [`Review::findings`].
    pub places: Vec<usize>,
    /// Places that were found and are not listed, because their file has so many.
    pub more_places: usize,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[non_exhaustive]
pub struct NotChecked {
    /// Empty for the skill as a whole.
    pub file: String,
    pub reason: String,
}

impl From<Level> for Concern {
    fn from(level: Level) -> Self {
        match level {
            Level::Fact => Self::None,
            Level::Caution => Self::Caution,
            Level::Alarm => Self::Alarm,
        }
    }
}

pub(crate) fn review(bundle: &Bundle, main_file: &str, words: &Catalogue) -> Review {
    let mut report = Report::new(words);
    let others = bundle.files.iter().filter(|file| file.name != main_file);
    for file in bundle.get(main_file).into_iter().chain(others) {
        // Some assistants also load a skill that lies inside another.
        let is_instructions = file.name == main_file || file.name.ends_with("/SKILL.md");
        files::check(bundle, file, is_instructions, &mut report);
    }
    for history in &bundle.histories {
        report.skip(history, msg!("review-skipped-history"));
    }
    if bundle.cut_short {
        let megabytes = MAX_SKILL_BYTES / 1_000_000;
        report.skip("", msg!("review-skipped-rest", files = MAX_FILES, megabytes = megabytes));
        report.add("too-large", main_file, Place::whole_file(main_file), Default::default);
    }
    report.finish()
}
