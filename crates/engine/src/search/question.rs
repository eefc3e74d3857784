//! What was typed, as terms. Nothing that a person types has a meaning of its own to SQLite.

use std::ops::Range;

use super::words::{Script, fold, pairs, runs, stem};

const MAX_TERMS: usize = 32;
/// In the instructions, a shorter start of a word would match nearly every skill.
const SHORTEST_START: usize = 3;
const FILLERS: [&str; 32] = [
    "a", "an", "and", "are", "as", "at", "be", "by", "can", "do", "for", "from", "how", "i", "in",
    "into", "is", "it", "me", "my", "of", "on", "or", "s", "t", "that", "the", "this", "to",
    "what", "with", "you",
];

pub(super) struct Question {
    terms: Vec<Term>,
    /// A skill matches if it has a term of each of these stretches of `terms`.
    needs: Vec<Range<usize>>,
}

#[derive(PartialEq)]
struct Term {
    typed: String,
    /// None for a script without spaces.
    stem: Option<String>,
}

/// Which of the index's tables a question is put to.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Depth {
    Heads,
    Texts,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Words {
    All,
    Any,
}

/// A place in a text where a term stands.
pub(super) struct Mark {
    pub range: Range<usize>,
    /// One bit, which stands for the term.
    pub term: u32,
}

impl Question {
    pub(super) fn of(typed: &str) -> Self {
        let mut found: Vec<_> =
            runs(typed).map(|(range, script)| (&typed[range], script)).collect();
        let is_filler = |word: &str| FILLERS.contains(&fold(word).as_str());
        if !found.iter().all(|(word, _)| is_filler(word)) {
            found.retain(|(word, _)| !is_filler(word));
        }
        let mut question = Self { terms: Vec::new(), needs: Vec::new() };
        for (run, script) in found {
            match script {
                _ if question.terms.len() >= MAX_TERMS => break,
                Script::Spaced => question.add_word(fold(run)),
                Script::Unspaced => question.add_characters(run),
            }
        }
        question
    }

    fn add_word(&mut self, typed: String) {
        let term = Term { stem: Some(stem(&typed)), typed };
        if !term.typed.is_empty() && !self.terms.contains(&term) {
            self.needs.push(self.terms.len()..self.terms.len() + 1);
            self.terms.push(term);
        }
    }

    /// Where its words end is not known, so each character has to be found beside one of its
    /// neighbours: either will do.
    fn add_characters(&mut self, run: &str) {
        let first = self.terms.len();
        let count = (run.chars().count() - 1).clamp(1, MAX_TERMS - first);
        let terms = pairs(run).take(count).map(|(_, pair)| Term { typed: pair.into(), stem: None });
        self.terms.extend(terms);
        self.needs
            .extend((0..=count).map(|at| first + at.saturating_sub(1)..first + count.min(at + 1)));
        self.needs.dedup();
    }

    pub(super) fn is_empty(&self) -> bool {
        self.terms.is_empty()
    }

    pub(super) fn has_several_words(&self) -> bool {
        self.needs.len() > 1
    }

    /// In FTS5's language. A term holds no quotation mark, since it is all letters and digits.
    pub(super) fn expression(&self, depth: Depth, words: Words) -> String {
        let any_of = |terms: &[Term]| {
            let forms = terms.iter().flat_map(|term| {
                let start = term.is_a_start(depth).then(|| format!("\"{}\"*", term.typed));
                let whole = format!("\"{}\"", term.stem.as_ref().unwrap_or(&term.typed));
                start.into_iter().chain([whole])
            });
            format!("({})", Vec::from_iter(forms).join(" OR "))
        };
        match words {
            Words::Any => any_of(&self.terms),
            Words::All => {
                let needs = self.needs.iter().map(|need| any_of(&self.terms[need.clone()]));
                Vec::from_iter(needs).join(" AND ")
            }
        }
    }

    /// Whether it is this name and nothing more.
    pub(super) fn is_name(&self, name: &str) -> bool {
        let name = Self::of(name).terms;
        let same = |(one, other): (&Term, &Term)| match one.stem {
            Some(_) => one.stem == other.stem,
            None => one == other,
        };
        name.len() == self.terms.len() && name.iter().zip(&self.terms).all(same)
    }

    /// Whether these terms, a bit for each, are enough to match.
    pub(super) fn is_met_by(&self, terms: u32) -> bool {
        self.needs.iter().all(|need| need.clone().any(|term| terms & (1 << term) != 0))
    }

    /// Where the index would find its terms, in the order of the text.
    pub(super) fn marks(&self, text: &str, depth: Depth) -> impl Iterator<Item = Mark> {
        runs(text).flat_map(move |(range, script)| {
            let mut marks = Vec::new();
            let (run, terms) = (&text[range.clone()], self.terms.iter().enumerate());
            match script {
                Script::Spaced => marks.extend(
                    (terms.filter(|(_, term)| term.is_in_word(run, depth)))
                        .map(|(bit, _)| Mark { range: range.clone(), term: 1 << bit }),
                ),
                Script::Unspaced => {
                    for (at, pair) in pairs(run).map(|(at, pair)| (range.start + at, pair)) {
                        let here = terms.clone().filter(|(_, term)| pair.starts_with(&term.typed));
                        marks.extend(here.map(|(bit, term)| Mark {
                            range: at..at + term.typed.len(),
                            term: 1 << bit,
                        }));
                    }
                }
            }
            marks
        })
    }
}

impl Term {
    /// Whether it also finds the words that start with it.
    fn is_a_start(&self, depth: Depth) -> bool {
        let length = self.typed.chars().count();
        match self.stem {
            Some(_) => depth == Depth::Heads || length >= SHORTEST_START,
            None => length == 1,
        }
    }

    fn is_in_word(&self, word: &str, depth: Depth) -> bool {
        // Most words are ruled out by their first letter, which no stem changes.
        let first = word.as_bytes()[0];
        if first.is_ascii() && !self.typed.as_bytes()[0].eq_ignore_ascii_case(&first) {
            return false;
        }
        let Some(own) = &self.stem else { return false };
        let word = fold(word);
        let shared = &own[..own.floor_char_boundary(own.len().saturating_sub(2))];
        self.is_a_start(depth) && word.starts_with(&self.typed)
            || word == *own
            || word.starts_with(shared) && stem(&word) == *own
    }
}
