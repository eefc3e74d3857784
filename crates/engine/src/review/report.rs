//! Gathers what the rules find and puts it into sentences.

use std::collections::{BTreeMap, HashSet};

use super::excerpt::shorten;
use super::rules::{Kind, RULES};
use super::{Finding, Level, NotChecked, Review, Statement};
use crate::text::{Catalogue, Message};

/// Places of one kind in one file. Those beyond are counted and not listed.
const MAX_PLACES: usize = 20;
const MAX_NAMES_IN_SENTENCE: usize = 5;

pub(super) struct Place {
    pub line: usize,
    /// What the sentence can name: sites, packages, files.
    pub names: Vec<String>,
}

impl Place {
    pub(super) fn whole_file(name: &str) -> Self {
        Self { line: 1, names: vec![name.to_owned()] }
    }
}

pub(super) struct Report<'w> {
    words: &'w Catalogue,
    /// By their index in the rules' kinds.
    kinds: BTreeMap<usize, Found>,
    not_checked: Vec<NotChecked>,
}

#[derive(Default)]
struct Found {
    findings: Vec<Finding>,
    count: usize,
    names: Vec<String>,
    known_names: HashSet<String>,
    /// The file being read, and its lines that have a finding of this kind.
    file: String,
    lines: HashSet<usize>,
}

impl<'w> Report<'w> {
    pub(super) fn new(words: &'w Catalogue) -> Self {
        Self { words, kinds: BTreeMap::new(), not_checked: Vec::new() }
    }

    /// `shown` gives the excerpt and any decoded text, and is called only if they are needed.
    pub(super) fn add(
        &mut self,
        kind: &str,
        file: &str,
        Place { line, names }: Place,
        shown: impl FnOnce() -> (String, Option<String>),
    ) {
        let index = RULES.kinds.iter().position(|known| known.id == kind);
        let index = index.expect("the tests give every kind an icon");
        let (kind, found) = (&RULES.kinds[index], self.kinds.entry(index).or_default());
        let known = found.names.len();
        let new = names.iter().filter(|name| found.known_names.insert((*name).clone()));
        found.names.extend(new.cloned());
        // One place is enough for a site or a package. Every place matters for a warning.
        if kind.level == Level::Fact && !names.is_empty() && found.names.len() == known {
            return;
        }
        if found.file != file {
            (found.file, found.lines) = (file.to_owned(), HashSet::new());
        }
        if !found.lines.insert(line) {
            return;
        }
        found.count += 1;
        if found.lines.len() <= MAX_PLACES {
            let (excerpt, decoded) = shown();
            found.findings.push(Finding {
                kind: kind.id.clone(),
                level: kind.level,
                file: file.to_owned(),
                line,
                message: sentence(kind, 1, &names, self.words),
                excerpt,
                decoded,
            });
        }
    }

    pub(super) fn skip(&mut self, file: &str, reason: Message) {
        self.not_checked
            .push(NotChecked { file: file.to_owned(), reason: self.words.say(&reason) });
    }

    pub(super) fn finish(self) -> Review {
        let (mut findings, mut summary) = (Vec::new(), Vec::new());
        for (index, found) in self.kinds {
            let kind = &RULES.kinds[index];
            let first = findings.len();
            findings.extend(found.findings);
            summary.push(Statement {
                kind: kind.id.clone(),
                level: kind.level,
                icon: kind.icon.clone(),
                sentence: sentence(kind, found.count, &found.names, self.words),
                places: (first..findings.len()).collect(),
                more_places: found.count - (findings.len() - first),
            });
        }
        if summary.is_empty() {
            let message = match self.not_checked.is_empty() {
                true => msg!("review-nothing"),
                false => msg!("review-nothing-in-the-rest"),
            };
            summary.push(Statement {
                kind: "instructions".to_owned(),
                level: Level::Fact,
                icon: "text".to_owned(),
                sentence: self.words.say(&message),
                places: Vec::new(),
                more_places: 0,
            });
        }
        let level = findings.iter().map(|finding| finding.level).max().unwrap_or(Level::Fact);
        Review { level: level.into(), findings, summary, not_checked: self.not_checked }
    }
}

fn sentence(kind: &Kind, count: usize, names: &[String], words: &Catalogue) -> String {
    let room = MAX_NAMES_IN_SENTENCE - usize::from(names.len() > MAX_NAMES_IN_SENTENCE);
    let mut listed: Vec<_> = names.iter().take(room).map(|name| shorten(name)).collect();
    if names.len() > room {
        listed.push(words.say(&msg!("review-more", count = names.len() - room)));
    }
    let message = Message::new(format!("review-{}", kind.id));
    words.say(&message.with("count", count).with("named", names.len()).with("names", listed))
}
