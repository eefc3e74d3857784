//! Joins a person's edits with a publisher's, line by line.

use std::collections::HashSet;
use std::ops::Range;

use similar::{
    Algorithm, DiffOp, DiffTag, DiffableStr, MergeResolution, TextMerge, capture_diff_slices,
};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) enum Piece {
    Settled(String),
    /// Both changed these lines, differently.
    Clash {
        mine: String,
        theirs: String,
    },
}

/// The merged text is the pieces joined, with one side taken from each clash.
/// Line endings are never a difference, and the result has those of `mine`.
pub(crate) fn merge(base: &str, mine: &str, theirs: &str) -> Vec<Piece> {
    let [base, mine, theirs] = [base, mine, theirs].map(Text::of);
    let ending = mine.ending().or(theirs.ending()).unwrap_or("\n");
    let my_lines = |range| mine.join(range, ending, false);
    let their_lines = |range| theirs.join(range, ending, theirs.ending() != Some(ending));

    let bare = [&base, &mine, &theirs].map(|text| text.join(0..text.lines.len(), "\n", true));
    let merged = TextMerge::from_lines(&bare[0], &bare[1], &bare[2]);
    let mut pieces = Vec::new();
    for region in merged.regions() {
        let (my_range, their_range) = (region.ours_range(), region.theirs_range());
        let settled = match region.resolution() {
            MergeResolution::Conflict => {
                let base = base.join(region.base_range(), ending, true);
                let (mine, theirs) = (my_lines(my_range), their_lines(their_range));
                match merge_neighbours(&base, &mine, &theirs) {
                    Some(both) => both,
                    None => {
                        pieces.push(Piece::Clash { mine, theirs });
                        continue;
                    }
                }
            }
            MergeResolution::Theirs => their_lines(their_range),
            _ => my_lines(my_range),
        };
        match pieces.last_mut() {
            Some(Piece::Settled(text)) => text.push_str(&settled),
            _ if settled.is_empty() => {}
            _ => pieces.push(Piece::Settled(settled)),
        }
    }

    let decides = if mine.ends_open() == base.ends_open() { &theirs } else { &mine };
    if decides.ends_open() {
        let open = |text: &mut String| text.truncate(without_ending(text).len());
        match pieces.last_mut() {
            Some(Piece::Settled(text)) => open(text),
            Some(Piece::Clash { mine, theirs }) => [mine, theirs].into_iter().for_each(open),
            None => {}
        }
    }
    pieces
}

/// The library takes edits that only touch for a clash. In a list of steps most edits touch.
fn merge_neighbours(base: &str, mine: &str, theirs: &str) -> Option<String> {
    let [base, mine, theirs] = [base, mine, theirs].map(str::tokenize_lines);
    let mut edits = Vec::new();
    let [my_additions, their_additions] = [&mine, &theirs].map(|side| {
        let mut added = HashSet::new();
        let steps = capture_diff_slices(Algorithm::Myers, &base, side);
        for (tag, old, new) in steps.iter().map(DiffOp::as_tag_tuple) {
            if tag != DiffTag::Equal {
                added.extend(side[new.clone()].iter().filter(|line| !line.trim().is_empty()));
                edits.push((old, &side[new]));
            }
        }
        added
    });
    edits.sort_by_key(|(old, _)| (old.start, old.end));
    let apart =
        edits.windows(2).all(|pair| pair[0].0.end <= pair[1].0.start && pair[0].0 != pair[1].0);
    // A line that both added would be there twice.
    if !apart || !HashSet::<&&str>::is_disjoint(&my_additions, &their_additions) {
        return None;
    }
    let (mut merged, mut at) = (String::new(), 0);
    for (old, new) in edits {
        merged.extend(base[at..old.start].iter().chain(new).copied());
        at = old.end;
    }
    Some(merged + &base[at..].concat())
}

struct Text<'t> {
    /// Each with its own ending.
    lines: Vec<&'t str>,
}

impl<'t> Text<'t> {
    fn of(text: &'t str) -> Self {
        Self { lines: text.tokenize_lines() }
    }

    /// How its first line ends.
    fn ending(&self) -> Option<&'t str> {
        let first = self.lines.first()?;
        Some(&first[without_ending(first).len()..]).filter(|ending| !ending.is_empty())
    }

    fn ends_open(&self) -> bool {
        self.lines.last().is_some_and(|line| without_ending(line) == *line)
    }

    /// `ending` goes on a line that has none, or on all of them if `convert`.
    fn join(&self, range: Range<usize>, ending: &str, convert: bool) -> String {
        let lines = self.lines[range].iter().flat_map(|line| match without_ending(line) {
            bare if convert || bare == *line => [bare, ending],
            _ => [line, ""],
        });
        lines.collect()
    }
}

fn without_ending(line: &str) -> &str {
    let line = line.strip_suffix('\n').unwrap_or(line);
    line.strip_suffix('\r').unwrap_or(line)
}
