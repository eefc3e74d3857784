//! Mends the lines of a header that YAML refuses, so that it says what its author meant.

use std::ops::Range;

use super::rules::SPEC_KEYS;
use super::{Defect, Defects, quoted, yaml};

/// A header under repair. Lines keep their numbers: one that is taken out becomes None.
pub(super) struct Lines<'d> {
    pub lines: Vec<Option<String>>,
    /// Instructions that stood inside the header.
    pub strays: Vec<String>,
    pub defects: &'d mut Defects,
}

/// The key and the trimmed value, if the line looks like `key: value`.
pub(super) fn split_field(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once([':', '：'])?;
    let key = key.trim();
    let bare = key.trim_matches(['"', '\'']);
    let is_key = bare.starts_with(|c: char| c.is_alphanumeric() || c == '_')
        && bare.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | '-' | '.'));
    let spaced =
        !line.contains('：') || line.find(':').is_some_and(|at| Some(at) < line.find('：'));
    let spaced = spaced && value.chars().next().is_none_or(char::is_whitespace);
    (is_key && (spaced || known(key).is_some())).then(|| (key, value.trim()))
}

fn known(key: &str) -> Option<&'static str> {
    SPEC_KEYS.into_iter().find(|known| known.eq_ignore_ascii_case(key))
}

pub(super) fn indent_of(line: &str) -> &str {
    &line[..line.len() - line.trim_start().len()]
}

impl Lines<'_> {
    pub(super) fn line(&self, index: usize) -> &str {
        self.lines[index].as_deref().unwrap_or_default()
    }

    pub(super) fn text(&self, range: Range<usize>) -> String {
        range.flat_map(|index| [self.line(index), "\n"]).collect()
    }

    /// The lines of a range as one line of prose, without the key.
    pub(super) fn prose(&self, range: Range<usize>) -> String {
        let first = split_field(self.line(range.start)).map_or("", |(_, value)| value);
        let rest = range.skip(1).map(|index| self.line(index).trim());
        let parts = std::iter::once(first).chain(rest.filter(|line| !line.starts_with("# ")));
        parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ")
    }

    /// Makes a field one line that holds `value` as text. Comments and blank lines stay.
    pub(super) fn quote(&mut self, range: Range<usize>, value: &str) {
        let first = self.line(range.start);
        let Some((key, _)) = split_field(first) else { return };
        self.lines[range.start] = Some(format!("{}{key}: {}", indent_of(first), quoted(value)));
        for line in &mut self.lines[range.start + 1..range.end] {
            line.take_if(|line| !line.trim().is_empty() && !line.trim().starts_with("# "));
        }
    }

    /// Faults that a YAML parser may accept, and that assistants do not.
    pub(super) fn mend_spacing(&mut self) {
        let mut in_block_text = false;
        for line in self.lines.iter_mut().flatten() {
            if line.contains(|c: char| c.is_control() && c != '\t') {
                self.defects.insert(Defect::ControlCharacter);
                *line = without_colour_codes(line);
                line.retain(|c| !c.is_control() || c == '\t');
            }
            let indent = indent_of(line);
            let is_content = in_block_text && indent.starts_with(' ');
            if !is_content && indent.contains(|c| c != ' ') {
                match line.trim() {
                    "" if indent.is_ascii() => continue,
                    _ if indent.is_ascii() => self.defects.insert(Defect::TabIndent),
                    _ => self.defects.insert(Defect::KeySpacing),
                }
                let width = indent.chars().map(|c| if c == '\t' { 2 } else { 1 }).sum();
                *line = " ".repeat(width) + line.trim_start();
            }
            let Some((key, value)) = split_field(line).filter(|_| !line.starts_with(' ')) else {
                continue;
            };
            in_block_text = value.starts_with(['|', '>']);
            let gap = line[key.len()..].trim_start_matches([' ', '\t']).strip_prefix(':');
            let is_spaced = |gap: &str| {
                indent_of(gap).is_ascii() && (gap.is_empty() || gap != gap.trim_start())
            };
            if !gap.is_some_and(is_spaced) {
                self.defects.insert(Defect::KeySpacing);
                *line = format!("{key}: {value}").trim_end().to_owned();
            }
        }
        self.mend_capitals();
    }

    fn mend_capitals(&mut self) {
        for key in SPEC_KEYS {
            let starts = |line: &str| {
                line.starts_with(key) && split_field(line).is_some_and(|field| field.0 == key)
            };
            if self.lines.iter().flatten().any(|line| starts(line)) {
                continue;
            }
            for line in self.lines.iter_mut().flatten() {
                if !line.starts_with(' ')
                    && split_field(line).is_some_and(|(typed, _)| known(typed) == Some(key))
                {
                    line.replace_range(..key.len(), key);
                    self.defects.insert(match key {
                        "name" => Defect::CapitalisedName,
                        "description" => Defect::CapitalisedDescription,
                        _ => Defect::AmbiguousValue,
                    });
                }
            }
        }
    }

    /// Mends each field that does not parse by itself.
    pub(super) fn mend_fields(&mut self) {
        self.mend_stray_indents();
        let is_start = |index: &usize| {
            let line = self.line(*index);
            !line.starts_with(' ') && split_field(line).is_some()
        };
        let mut starts: Vec<_> = (0..self.lines.len()).filter(is_start).collect();
        starts.push(self.lines.len());
        if !self.parses(0..starts[0]) {
            self.take_as_body(0..starts[0]);
        }
        for pair in starts.windows(2) {
            if !self.parses(pair[0]..pair[1]) {
                self.mend_field(pair[0]..pair[1]);
            }
        }
    }

    /// A field that is indented although the one above it already has a value.
    fn mend_stray_indents(&mut self) {
        let mut may_nest = false;
        for line in self.lines.iter_mut().flatten() {
            let Some((key, value)) = split_field(line) else { continue };
            let (indented, is_known) = (line.starts_with(' '), SPEC_KEYS.contains(&key));
            if indented && (may_nest || !is_known) {
                continue;
            }
            may_nest = value.is_empty() || value.starts_with(['|', '>']);
            if indented {
                self.defects.insert(Defect::KeySpacing);
                *line = line.trim_start().to_owned();
            }
        }
    }

    fn parses(&self, range: Range<usize>) -> bool {
        yaml::parse(&self.text(range)).is_ok_and(|fields| fields.len() <= 1)
    }

    fn take_as_body(&mut self, range: Range<usize>) {
        self.defects.insert(Defect::TextInHeader);
        self.strays.extend(self.lines[range].iter_mut().filter_map(Option::take));
    }

    fn mend_field(&mut self, mut range: Range<usize>) {
        let (key, first) = split_field(self.line(range.start)).unwrap_or_default();
        let (is_prose, first) = (matches!(key, "name" | "description"), first.to_owned());
        let is_flush = |line: &str| !line.trim().is_empty() && !line.starts_with(' ');
        let starts_body = |index: &usize| {
            let line = self.line(*index);
            let is_item = first.is_empty() && line.starts_with("- ");
            let is_apart = self.line(index - 1).trim().is_empty() || line.starts_with(['>', '`']);
            is_flush(line) && is_apart && !is_item
        };
        let holds_text = |from: &usize| {
            (*from..range.end)
                .map(|index| self.line(index))
                .any(|line| is_flush(line) && !line.starts_with('#'))
        };
        if let Some(body) = (range.start + 1..range.end).find(starts_body).filter(holds_text) {
            self.take_as_body(body..range.end);
            range.end = body;
            if self.parses(range.clone()) {
                return;
            }
        }
        if first.is_empty() && !is_prose && self.mend_nested(range.clone()) {
            return;
        }

        let prose = self.prose(range.clone());
        let wraps_flush = range
            .clone()
            .skip(1)
            .map(|index| self.line(index))
            .any(|line| is_flush(line) && !line.starts_with('#'));
        let (defect, value) = match first.as_str() {
            "|" | "|-" | "|+" | ">" | ">-" | ">+" => {
                (Defect::BrokenValue, prose[first.len()..].trim())
            }
            _ if prose.starts_with(['"', '\'']) => (Defect::Quotes, unquoted(&prose)),
            _ if wraps_flush => (Defect::BrokenValue, prose.as_str()),
            _ => (defect_of(&first, prose != first), prose.as_str()),
        };
        self.defects.insert(defect);
        self.quote(range, value);
    }

    /// Quotes the values inside a map or list. False if that is not enough.
    fn mend_nested(&mut self, range: Range<usize>) -> bool {
        let before = self.lines[range.clone()].to_vec();
        let mut defects = Vec::new();
        for index in range.start + 1..range.end {
            let line = self.line(index).to_owned();
            if yaml::parse(&format!("list:\n{line}")).is_ok() {
                continue;
            }
            if let Some((_, value)) = split_field(&line) {
                defects.push(match defect_of(value, false) {
                    Defect::ColonInValue => Defect::ColonInNestedValue,
                    _ => Defect::BrokenValue,
                });
                self.quote(index..index + 1, unquoted(value));
            } else if let Some(item) = line.trim().strip_prefix("- ") {
                defects.push(Defect::BrokenValue);
                self.lines[index] =
                    Some(format!("{}- {}", indent_of(&line), quoted(unquoted(item))));
            }
        }
        let mended = self.parses(range.clone());
        match mended {
            true => self.defects.extend(defects),
            false => self.lines[range].clone_from_slice(&before),
        }
        mended
    }
}

/// Text that was copied out of a terminal has codes such as `ESC[32m` in it.
fn without_colour_codes(line: &str) -> String {
    let mut parts = line.split("\u{1b}[");
    let first = parts.next();
    let rest = parts.map(|part| {
        let code = part.trim_start_matches(|c: char| c.is_ascii_digit() || c == ';');
        code.strip_prefix('m').unwrap_or(part)
    });
    first.into_iter().chain(rest).collect()
}

/// Why YAML refuses a value that starts with this line.
fn defect_of(first: &str, wraps: bool) -> Defect {
    match first.chars().next() {
        Some('`' | '@' | '[' | '{') if !wraps => Defect::LeadingBracket,
        Some('*' | '%' | '|' | '>') if !wraps => Defect::LeadingSymbol,
        _ if first.starts_with("- ") || first.starts_with("? ") => Defect::BrokenValue,
        _ if first.contains(": ") && !wraps => Defect::ColonInValue,
        _ if first.contains(": ") || first.ends_with(':') => Defect::ColonInWrappedValue,
        _ => Defect::BrokenValue,
    }
}

/// Takes off the quotes that were meant to wrap the whole value, and leaves those that are part of it.
fn unquoted(value: &str) -> &str {
    let Some(quote) = value.chars().next().filter(|c| matches!(c, '"' | '\'')) else {
        return value;
    };
    let rest = &value[1..];
    match rest.strip_suffix(quote) {
        // In `"a" or "b"` the first inner quote closes a quotation.
        Some(inner)
            if quote == '"'
                && inner.split_once('"').is_some_and(|(before, after)| {
                    !before.ends_with(' ') && after.starts_with([' ', ',']) && after.contains('"')
                }) =>
        {
            value
        }
        Some(inner) => inner,
        None if rest.contains(quote) => value,
        None => rest,
    }
}
