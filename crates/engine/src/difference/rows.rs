//! Two texts side by side, with the words that differ marked.

use std::collections::HashSet;
use std::ops::Range;
use std::time::{Duration, Instant};

use serde::Serialize;
use similar::{Algorithm, DiffTag, DiffableStr, capture_diff_slices_deadline};
use ts_rs::TS;

use crate::preview::{invisible, unix_line_endings};

/// After this long the marking gets coarser. It stays correct.
pub(super) const PATIENCE: Duration = Duration::from_secs(2);
/// Equal lines that stay in view on each side of a change.
const CONTEXT: usize = 2;
const MIN_FOLDED: usize = 3;
/// Two lines are one line, edited, if they share this part of their words.
const ALIKE: f32 = 0.35;
/// Above this many possible pairs, lines are paired in order.
const MAX_PAIRS: usize = 10_000;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[ts(rename = "DifferenceRow")]
pub(crate) enum Row {
    Same(SameLine),
    /// A side is missing where a line was only added or only removed.
    Changed {
        left: Option<ChangedLine>,
        right: Option<ChangedLine>,
    },
    /// Equal lines that are shown when the person asks.
    Folded {
        lines: Vec<SameLine>,
    },
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub(crate) struct SameLine {
    /// The line's number in the left text, from 1.
    pub left: usize,
    pub right: usize,
    pub spans: Vec<Span>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub(crate) struct ChangedLine {
    pub number: usize,
    pub spans: Vec<Span>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
#[ts(rename = "DifferenceSpan")]
pub(crate) struct Span {
    pub text: String,
    pub changed: bool,
    /// It stands for invisible characters: the words they spell, or else their code points.
    pub invisible: bool,
}

pub(crate) fn compare_text(left: &str, right: &str) -> Vec<Row> {
    rows(&unix_line_endings(left), &unix_line_endings(right), Instant::now() + PATIENCE)
}

pub(super) fn rows(left: &str, right: &str, deadline: Instant) -> Vec<Row> {
    let [mut old, mut new] = [left, right].map(|text| text.lines().collect::<Vec<_>>());
    // A last line break on one side only shows as one more, empty line.
    if !old.is_empty() && !new.is_empty() && left.ends_with('\n') != right.ends_with('\n') {
        if left.ends_with('\n') { &mut old } else { &mut new }.push("");
    }
    let mut rows = Vec::new();
    let steps = capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline));
    for (index, step) in steps.iter().enumerate() {
        let (tag, from, to) = step.as_tag_tuple();
        if tag == DiffTag::Equal {
            let lines = from.zip(to).map(|(a, b)| SameLine {
                left: a + 1,
                right: b + 1,
                spans: whole(old[a], false),
            });
            let context = |beside_change| if beside_change { CONTEXT } else { 0 };
            fold(lines.collect(), context(index > 0), context(index + 1 < steps.len()), &mut rows);
            continue;
        }
        for (a, b) in pair(&old, from, &new, to, deadline) {
            let [left, right] = match a.zip(b) {
                Some((a, b)) if Instant::now() < deadline => by_words(old[a], new[b], deadline),
                _ => [a.map(|a| old[a]), b.map(|b| new[b])]
                    .map(|line| whole(line.unwrap_or_default(), true)),
            };
            rows.push(Row::Changed {
                left: a.map(|a| ChangedLine { number: a + 1, spans: left }),
                right: b.map(|b| ChangedLine { number: b + 1, spans: right }),
            });
        }
    }
    rows
}

fn fold(mut lines: Vec<SameLine>, before: usize, after: usize, rows: &mut Vec<Row>) {
    if lines.len() < before + MIN_FOLDED + after {
        return rows.extend(lines.into_iter().map(Row::Same));
    }
    let last = lines.split_off(lines.len() - after);
    rows.extend(lines.drain(..before).map(Row::Same));
    rows.push(Row::Folded { lines });
    rows.extend(last.into_iter().map(Row::Same));
}

/// Puts each edited line opposite its earlier self, and the rest opposite each other in order.
fn pair(
    old: &[&str],
    from: Range<usize>,
    new: &[&str],
    to: Range<usize>,
    deadline: Instant,
) -> Vec<(Option<usize>, Option<usize>)> {
    let mut anchors = Vec::new();
    if (2..=MAX_PAIRS).contains(&from.len().saturating_mul(to.len())) && Instant::now() < deadline {
        anchors = most_alike(&old[from.clone()], &new[to.clone()]);
    }
    let (mut pairs, mut next) = (Vec::new(), (from.start, to.start));
    let anchors = anchors.into_iter().map(|(a, b)| (from.start + a, to.start + b));
    for (a, b) in anchors.chain([(from.end, to.end)]) {
        let (mut left, mut right) = (next.0..a, next.1..b);
        pairs.extend((0..left.len().max(right.len())).map(|_| (left.next(), right.next())));
        pairs.extend((a < from.end).then_some((Some(a), Some(b))));
        next = (a + 1, b + 1);
    }
    pairs
}

/// The pairs, in order, with the highest total likeness.
fn most_alike(old: &[&str], new: &[&str]) -> Vec<(usize, usize)> {
    let [old, new] = [old, new]
        .map(|lines| -> Vec<_> { lines.iter().map(|line| vocabulary(&words(line))).collect() });
    let mut best = vec![vec![0.0_f32; new.len() + 1]; old.len() + 1];
    for a in (0..old.len()).rev() {
        for b in (0..new.len()).rev() {
            let likeness = likeness(&old[a], &new[b]);
            let paired = if likeness >= ALIKE { likeness + best[a + 1][b + 1] } else { 0.0 };
            best[a][b] = paired.max(best[a + 1][b]).max(best[a][b + 1]);
        }
    }
    let (mut pairs, mut a, mut b) = (Vec::new(), 0, 0);
    while a < old.len() && b < new.len() {
        if best[a][b] <= best[a + 1][b] {
            a += 1;
        } else if best[a][b] <= best[a][b + 1] {
            b += 1;
        } else {
            pairs.push((a, b));
            (a, b) = (a + 1, b + 1);
        }
    }
    pairs
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Word<'t> {
    text: &'t str,
    invisible: bool,
}

/// Words, spaces and signs. Each Chinese character is a word.
fn words(line: &str) -> Vec<Word<'_>> {
    let mut words = Vec::new();
    for part in parts(line) {
        if part.invisible {
            words.push(part);
        } else {
            let found = part.text.tokenize_unicode_words();
            words.extend(found.into_iter().map(|text| Word { text, invisible: false }));
        }
    }
    words
}

/// The visible and the invisible stretches of a line.
fn parts(line: &str) -> Vec<Word<'_>> {
    let (mut parts, mut at) = (Vec::new(), 0);
    for run in invisible::runs(line) {
        parts.push(Word { text: &line[at..run.start], invisible: false });
        at = run.end;
        parts.push(Word { text: &line[run], invisible: true });
    }
    parts.push(Word { text: &line[at..], invisible: false });
    parts.retain(|part| !part.text.is_empty());
    parts
}

fn vocabulary<'t>(words: &[Word<'t>]) -> HashSet<&'t str> {
    words.iter().map(|word| word.text).filter(|text| text.contains(char::is_alphanumeric)).collect()
}

fn likeness(a: &HashSet<&str>, b: &HashSet<&str>) -> f32 {
    2.0 * a.intersection(b).count() as f32 / (a.len() + b.len()).max(1) as f32
}

fn whole(line: &str, changed: bool) -> Vec<Span> {
    spans(parts(line).into_iter().map(|part| (part, changed)))
}

fn by_words(left: &str, right: &str, deadline: Instant) -> [Vec<Span>; 2] {
    let (old, new) = (words(left), words(right));
    // Marking the stray words that two unrelated sentences share only makes them harder to read.
    let is_long = old.len().min(new.len()) > 8;
    if is_long && likeness(&vocabulary(&old), &vocabulary(&new)) < ALIKE {
        return [whole(left, true), whole(right, true)];
    }
    let steps = capture_diff_slices_deadline(Algorithm::Myers, &old, &new, Some(deadline));
    let (mut left, mut right) = (Vec::new(), Vec::new());
    for (index, step) in steps.iter().enumerate() {
        let (tag, from, to) = step.as_tag_tuple();
        let joins_changes = (1..steps.len() - 1).contains(&index)
            && matches!(old[from.clone()], [Word { text: " ", .. }]);
        let changed = tag != DiffTag::Equal || joins_changes;
        left.extend(old[from].iter().map(|word| (*word, changed)));
        right.extend(new[to].iter().map(|word| (*word, changed)));
    }
    [spans(left), spans(right)]
}

fn spans<'t>(words: impl IntoIterator<Item = (Word<'t>, bool)>) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    for (Word { text, invisible }, changed) in words {
        match spans.last_mut() {
            _ if invisible => spans.push(Span { text: invisible::show(text), changed, invisible }),
            Some(last) if last.changed == changed && !last.invisible => last.text.push_str(text),
            _ => spans.push(Span { text: text.to_owned(), changed, invisible }),
        }
    }
    spans
}
