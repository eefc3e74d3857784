//! Ranked search in names, descriptions, instructions and other files. See `docs/search.md`.

mod contents;
mod index;
mod passage;
mod question;
mod tables;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use index::Index;
pub use passage::Piece;

use std::sync::Arc;
use std::time::{Duration, Instant};

use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use crate::disk::{Disk, RealDisk};
use crate::error::{Error, ErrorKind, Result};
use crate::inventory::{Skill, SkillIndex};
use crate::skill::MAX_FILE_BYTES;
use crate::snapshot::Snapshot;
use crate::{Engine, locked};
use passage::Passage;
use question::{Depth, Question, Words};

/// The window gets an answer this soon, from as much as has been read, and then asks again.
const PATIENCE: Duration = Duration::from_millis(300);

commands! { "search":
    fn search_so_far(
        typed: String,
        project: Option<String>,
        assistant: Option<String>,
        limit: usize,
    ) -> Matches;
}

/// The answer to a search.
#[derive(Debug, Default, Serialize, TS)]
#[non_exhaustive]
pub struct Matches {
    /// Best first.
    pub skills: Vec<Hit>,
    /// How many match, with those beyond the limit.
    pub total: usize,
    /// No skill has all the words, so these are the ones that have some.
    pub partial: bool,
    /// How many skills have yet to be read.
    pub(crate) unread: usize,
}

/// A skill that matches.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct Hit {
    pub(crate) id: String,
    pub name: String,
    pub description: Option<String>,
    pub path: String,
    /// The name again.
    pub title: Vec<Piece>,
    /// The words around the best match, or else the description.
    pub passage: Vec<Piece>,
    /// The file that the passage is from, unless it is from the description.
    pub file: Option<String>,
    #[serde(skip)]
    pub(crate) skill: SkillIndex,
}

impl Engine {
    /// Any text is a valid query. The first search reads every skill.
    pub fn search(&self, query: &str, project: Option<String>, limit: usize) -> Result<Matches> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        self.search_among(&snapshot, query, &|_| true, limit, None)
    }

    /// With nothing typed, it only gets the index ready.
    fn search_so_far(
        &self,
        typed: String,
        project: Option<String>,
        assistant: Option<String>,
        limit: usize,
    ) -> Result<Matches> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let judge = assistant.map(|id| snapshot.judge(&id)).transpose()?;
        let is_listed = |skill: SkillIndex| {
            judge.is_none_or(|judge| judge.resolution.verdicts[skill].claim.is_some())
        };
        self.search_among(&snapshot, &typed, &is_listed, limit, Some(Instant::now() + PATIENCE))
    }

    pub(crate) fn search_among(
        &self,
        snapshot: &Arc<Snapshot>,
        typed: &str,
        is_wanted: &dyn Fn(SkillIndex) -> bool,
        limit: usize,
        deadline: Option<Instant>,
    ) -> Result<Matches> {
        let question = Question::of(typed);
        let found = locked(&self.index).with(&self.machine.cache_folder(), |index| {
            let unread = index.catch_up(snapshot, deadline)?;
            let rank = |words| match question.is_empty() {
                true => Ok(Vec::new()),
                false => index.rank(snapshot, &question, words, is_wanted, limit),
            };
            let with_all = rank(Words::All)?;
            let is_partial = with_all.is_empty() && question.has_several_words();
            Ok((if is_partial { rank(Words::Any)? } else { with_all }, is_partial, unread))
        });
        let failed = |cause| Error::new(ErrorKind::Store, msg!("search-failed")).because(cause);
        let (ranked, is_partial, unread) = found.map_err(failed)?;
        let hits = (ranked.par_iter().take(limit))
            .map(|skill| hit(&question, *skill, &snapshot.inventory.skills[*skill]));
        Ok(Matches {
            skills: hits.collect(),
            total: ranked.len(),
            partial: is_partial && !ranked.is_empty(),
            unread,
        })
    }
}

fn hit(question: &Question, index: SkillIndex, skill: &Skill) -> Hit {
    let (name, description) = (skill.name(), skill.description().unwrap_or_default());
    let title = passage::whole(&name, question.marks(&name, Depth::Heads));
    let marks = || question.marks(description, Depth::Heads);
    let shown = marks().fold(title.terms, |terms, mark| terms | mark.term);
    let deeper = (!question.is_met_by(shown)).then(|| look_inside(question, skill, shown));
    let (file, passage) = deeper.flatten().unzip();
    let passage = passage.or_else(|| passage::best(description, marks(), title.terms));
    Hit {
        id: skill.id(),
        description: skill.description().map(Into::into),
        path: skill.file().file.to_string_lossy().into(),
        title: title.pieces,
        passage: passage.unwrap_or_else(|| passage::opening(description)).pieces,
        file,
        name,
        skill: index,
    }
}

/// The first file with a term that is not `shown` already, and the place in it.
fn look_inside(question: &Question, skill: &Skill, shown: u32) -> Option<(String, Passage)> {
    let (file, main) = (skill.file(), skill.file().main_name());
    let find = |name: &str, text: &str| {
        let best = passage::best(text, question.marks(text, Depth::Texts), shown)?;
        (best.terms & !shown != 0).then(|| (name.to_owned(), best))
    };
    let bytes = RealDisk.read(&file.file, MAX_FILE_BYTES).unwrap_or_default();
    find(&main, &crate::skill::read(&bytes).body).or_else(|| {
        let bundle = file.bundle(&RealDisk);
        let mut texts = contents::other_texts(&bundle, &main);
        texts.find_map(|(name, text)| find(name, &text).or_else(|| find(name, name)))
    })
}
