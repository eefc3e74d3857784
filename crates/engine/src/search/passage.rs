//! The words around a match, to show why a skill was found.

use std::ops::Range;

use serde::Serialize;
use ts_rs::TS;

use super::question::Mark;

/// In characters. The match has to be within the two lines that the list shows.
const LEAD: usize = 28;
const LENGTH: usize = 200;
/// Terms this many bytes apart count as standing together.
const TOGETHER: usize = 70;
/// The best place is chosen among so many.
const MAX_MARKS: usize = 200;

/// A stretch of text.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct Piece {
    pub text: String,
    /// It is one of the words that were searched for.
    pub marked: bool,
}

pub(super) struct Passage {
    pub pieces: Vec<Piece>,
    /// The terms that stand in it, a bit for each.
    pub terms: u32,
}

/// The whole text, cut where the marks begin and end.
pub(super) fn whole(text: &str, marks: impl Iterator<Item = Mark>) -> Passage {
    let marks: Vec<_> = marks.take(MAX_MARKS).collect();
    Passage { pieces: cut(text, 0..text.len(), &marks), terms: terms_of(marks.iter()) }
}

/// The place that has most of the terms that are not `known` already, on one line.
pub(super) fn best(text: &str, marks: impl Iterator<Item = Mark>, known: u32) -> Option<Passage> {
    let mut seen = 0;
    // A common word must not use up the marks before a rare one has come.
    let marks = marks.enumerate().filter(|(count, mark)| {
        let is_new = seen & mark.term == 0;
        seen |= mark.term;
        is_new || *count < MAX_MARKS
    });
    let marks: Vec<_> = marks.map(|(_, mark)| mark).collect();
    let from = |first: usize| {
        let end = marks[first].range.start + TOGETHER;
        terms_of(marks[first..].iter().take_while(|mark| mark.range.start < end))
    };
    let worth = |terms: u32| ((terms & !known).count_ones(), terms.count_ones());
    let first = (0..marks.len()).rev().max_by_key(|first| worth(from(*first)))?;

    Some(starting_at(text, start_before(text, marks[first].range.start), &marks))
}

/// For a text in which nothing matches.
pub(super) fn opening(text: &str) -> Passage {
    starting_at(text, 0, &[])
}

fn starting_at(text: &str, start: usize, marks: &[Mark]) -> Passage {
    let end = text[start..].char_indices().nth(LENGTH).map_or(text.len(), |(at, _)| start + at);
    let within = || marks.iter().filter(|mark| (start..end).contains(&mark.range.start));
    let last = within().next_back().map_or(end, |mark| mark.range.start);
    // The next paragraph is about something else.
    let paragraph = text[last..end].find("\n\n").map(|length| last + length);
    let mut pieces = cut(text, start..paragraph.unwrap_or(end), marks);
    pieces.iter_mut().for_each(|piece| piece.text = plain(&piece.text));
    let dots = || Piece { text: "…".into(), marked: false };
    if !text[..start].chars().rev().take_while(|it| *it != '\n').all(is_markup) {
        pieces.insert(0, dots());
    }
    pieces.extend((paragraph.is_none() && !text[end..].trim().is_empty()).then(dots));
    Passage { pieces, terms: terms_of(within()) }
}

fn terms_of<'m>(marks: impl Iterator<Item = &'m Mark>) -> u32 {
    marks.fold(0, |terms, mark| terms | mark.term)
}

/// The start of the line if that is near, else the start of a word a little way back.
fn start_before(text: &str, at: usize) -> usize {
    let line = text[..at].rfind('\n').map_or(0, |end| end + 1);
    let back = |count| text[line..at].char_indices().nth_back(count).map(|(back, _)| line + back);
    let start = match back(2 * LEAD).and(back(LEAD)) {
        Some(near) => text[near..at].find(' ').map_or(near, |space| near + space),
        None => line,
    };
    at - text[start..at].trim_start_matches(is_markup).len()
}

fn is_markup(character: char) -> bool {
    character.is_whitespace() || "#*->|`".contains(character)
}

/// On one line, and without the signs that Markdown is written with.
fn plain(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let mut starts_line = false;
    for character in text.chars() {
        starts_line = character == '\n' || starts_line && is_markup(character);
        if character.is_whitespace() || character.is_control() || character == '|' || starts_line {
            plain.extend((!plain.ends_with(' ')).then_some(' '));
        } else if !matches!(character, '*' | '`') {
            plain.push(character);
        }
    }
    plain
}

fn cut(text: &str, range: Range<usize>, marks: &[Mark]) -> Vec<Piece> {
    let (mut pieces, mut at) = (Vec::<Piece>::new(), range.start);
    let mut add = |end: usize, marked| {
        let Some(more) = text.get(at..end.min(range.end)).filter(|it| !it.is_empty()) else {
            return;
        };
        at += more.len();
        match pieces.last_mut().filter(|last| last.marked == marked) {
            Some(last) => last.text.push_str(more),
            None => pieces.push(Piece { text: more.into(), marked }),
        }
    };
    for mark in marks {
        add(mark.range.start, false);
        add(mark.range.end, true);
    }
    add(range.end, false);
    pieces
}
