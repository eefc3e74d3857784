//! Finds the header between its two `---` marks, also where they are misplaced or mistyped.

use std::ops::Range;

use super::repair::split_field;
use super::{Defect, Defects, MAX_HEADER_BYTES, Mending};

const MARK: &str = "---";
/// How far down a header is looked for.
const MAX_LINES_BEFORE: usize = 20;

pub(super) struct Layout<'t> {
    text: &'t str,
    /// The start of the file, as far as a header can reach.
    pub lines: Vec<&'t str>,
    pub header: Range<usize>,
    closed: bool,
    /// The whole file, or its header, was pasted inside a code fence.
    in_code_fence: bool,
    /// Text from above the header, which belongs in the body.
    preamble: Vec<String>,
}

pub(super) fn find<'t>(
    text: &'t str,
    defects: &mut Defects,
    mending: &mut Mending,
) -> Option<Layout<'t>> {
    let reach = text.floor_char_boundary(MAX_HEADER_BYTES);
    let lines: Vec<_> = text[..reach].split('\n').collect();
    let Some((opening, start)) = opening(&lines) else {
        defects.insert(Defect::NoHeader);
        return None;
    };
    let before = &lines[..opening];
    let in_code_fence = before.iter().any(|line| is_code_fence(line));
    let closing = closing(&lines, start, in_code_fence);
    let end = closing.unwrap_or_else(|| end_of_fields(&lines, start));
    if reach < text.len() && end + 1 >= lines.len() {
        defects.insert(Defect::HeaderTooLarge);
        return None;
    }

    if opening > 0 {
        defects.insert(Defect::TextBeforeHeader);
        mending.extend((0..opening).map(|line| (line, Vec::new())));
    }
    if opening == start {
        defects.insert(Defect::OddOpening);
        mending.insert(start, vec![MARK.into(), lines[start].into()]);
    } else if let Some(defect) = opening_defect(lines[opening]) {
        defects.insert(defect);
        mending.insert(opening, vec![MARK.into()]);
    }
    match closing.map(|line| closing_defect(lines[line])) {
        Some(None) => {}
        Some(Some(defect)) => {
            defects.insert(defect);
            mending.insert(end, vec![MARK.into()]);
        }
        None => defects.insert(Defect::UnclosedHeader),
    }

    let is_text = |line: &&&str| !(line.trim().is_empty() || is_code_fence(line) || is_mark(line));
    let preamble = before.iter().filter(is_text).map(|line| line.to_string()).collect();
    let closed = closing.is_some();
    Some(Layout { text, lines, header: start..end, closed, in_code_fence, preamble })
}

impl Layout<'_> {
    /// Returns the body, led by the text that stood above the header or strayed into it.
    pub(super) fn close(&self, strays: Vec<String>, mending: &mut Mending) -> String {
        let moved = [self.preamble.clone(), strays].concat();
        let first = self.header.end + usize::from(self.closed);
        if !self.closed || !moved.is_empty() {
            let last =
                mending.entry(first - 1).or_insert_with(|| vec![self.lines[first - 1].into()]);
            last.extend((!self.closed).then(|| MARK.into()));
            last.extend(moved.iter().cloned());
        }

        let offset: usize = self.lines[..first].iter().map(|line| line.len() + 1).sum();
        let rest = self.text.get(offset..).unwrap_or_default();
        let mut body: String = moved.iter().flat_map(|line| [line, "\n"]).collect();
        match self.in_code_fence.then(|| unmatched_code_fence(rest)).flatten() {
            Some(fence) => {
                mending.insert(first + fence, Vec::new());
                let lines = rest.split_inclusive('\n').enumerate();
                body.extend(lines.filter(|(line, _)| *line != fence).map(|(_, text)| text));
            }
            None => body.push_str(rest),
        }
        body
    }
}

/// The line of the opening mark, and the header's first line. They are equal if there is no mark.
fn opening(lines: &[&str]) -> Option<(usize, usize)> {
    let starts_header = |from: usize| {
        let mut fields = lines.iter().skip(from).take_while(|line| !is_mark(line));
        let first = fields.clone().find(|line| !is_filler(line));
        first.is_some_and(|line| split_field(line).is_some())
            && fields.any(|line| is_main_field(line))
    };
    let doubled = lines.get(1).is_some_and(|line| is_mark(line)) && starts_header(2);
    if is_mark(lines[0]) && !doubled {
        return Some((0, 1));
    }
    let first = lines.iter().position(|line| !line.trim().is_empty() && !is_code_fence(line))?;
    if is_main_field(lines[first]) && first < MAX_LINES_BEFORE {
        return Some((first, first));
    }
    (1..lines.len().min(MAX_LINES_BEFORE))
        .find(|&line| is_mark(lines[line]) && starts_header(line + 1))
        .map(|line| (line, line + 1))
}

fn closing(lines: &[&str], start: usize, in_code_fence: bool) -> Option<usize> {
    let mut in_block_text = false;
    (start..lines.len()).find(|&index| {
        let line = lines[index];
        let indented = line.starts_with(char::is_whitespace);
        if let Some((_, value)) = split_field(line).filter(|_| !indented) {
            in_block_text = value.starts_with(['|', '>']);
        }
        let ends =
            is_mark(line) || line.trim_end() == "..." || in_code_fence && is_code_fence(line);
        ends && !(indented && in_block_text)
    })
}

fn end_of_fields(lines: &[&str], start: usize) -> usize {
    let belongs = |line: &str| {
        !line.trim().is_empty() && (line.starts_with([' ', '\t']) || split_field(line).is_some())
    };
    let first = (start..lines.len()).find(|&line| !is_filler(lines[line]));
    let first = first.filter(|&line| split_field(lines[line]).is_some()).unwrap_or(start);
    (first..lines.len()).find(|&line| !belongs(lines[line])).unwrap_or(lines.len())
}

fn opening_defect(line: &str) -> Option<Defect> {
    match line.trim() {
        _ if line.trim_end_matches([' ', '\t']) == MARK => None,
        MARK if line.starts_with(MARK) => Some(Defect::OddSpaceAfterMark),
        MARK => Some(Defect::IndentedOpening),
        "---yaml" => Some(Defect::LabelledOpening),
        _ => Some(Defect::OddOpening),
    }
}

fn closing_defect(line: &str) -> Option<Defect> {
    opening_defect(line).map(|defect| match defect {
        Defect::IndentedOpening => Defect::IndentedClosing,
        Defect::OddSpaceAfterMark => defect,
        _ if line.starts_with(MARK) => Defect::LongClosing,
        _ => Defect::UnclosedHeader,
    })
}

/// Three dashes or more, or what a word processor makes of them.
fn is_mark(line: &str) -> bool {
    let dashes = line.trim().trim_end_matches("yaml");
    dashes.len() >= MARK.len() && dashes.chars().all(|c| matches!(c, '-' | '–' | '—'))
}

/// A blank line or a comment.
pub(super) fn is_filler(line: &str) -> bool {
    line.trim().is_empty() || line.starts_with('#')
}

fn is_code_fence(line: &str) -> bool {
    line.trim_start().starts_with("```")
}

fn is_main_field(line: &str) -> bool {
    split_field(line).is_some_and(|(key, _)| {
        key.eq_ignore_ascii_case("name") || key.eq_ignore_ascii_case("description")
    })
}

/// The line that closes a fence opened above the header: the body's first, or else its last.
fn unmatched_code_fence(body: &str) -> Option<usize> {
    let mut filled = body.split('\n').enumerate().filter(|(_, line)| !line.trim().is_empty());
    let ends = [filled.next(), filled.last()];
    let unmatched = body.lines().filter(|line| is_code_fence(line)).count() % 2 == 1;
    let is_bare = |line: &str| is_code_fence(line) && line.trim().trim_matches('`').is_empty();
    ends.into_iter().flatten().find(|(_, line)| unmatched && is_bare(line)).map(|(index, _)| index)
}
