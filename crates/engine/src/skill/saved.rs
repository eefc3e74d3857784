//! A file as lines of bytes, so that one line can change while the others keep theirs.

use std::ops::Range;

use crate::text::{Encoding, decode};

/// How one character of ASCII is stored.
#[derive(Clone, Copy)]
struct Unit {
    width: usize,
    big_endian: bool,
}

impl Unit {
    fn of(bytes: &[u8]) -> Self {
        let width = match decode(&bytes[..bytes.len().min(8)]).1 {
            Encoding::Utf32 => 4,
            Encoding::Utf16Le | Encoding::Utf16Be | Encoding::Utf16WithoutMark => 2,
            _ => 1,
        };
        Self { width, big_endian: matches!(bytes, [0 | 0xFE, ..]) }
    }

    fn encode(self, text: &str) -> Vec<u8> {
        match (self.width, self.big_endian) {
            (2, true) => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            (2, false) => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            (4, true) => text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            (4, false) => text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
            _ => text.into(),
        }
    }
}

/// Lines by their numbers from 0, and what takes their place.
pub(super) type Replacement = (Range<usize>, Vec<String>);

/// Lines are numbered as the reader numbers them.
pub(super) struct Saved<'b> {
    unit: Unit,
    bytes: &'b [u8],
    /// Each without its ending. There is always one.
    lines: Vec<Range<usize>>,
}

impl<'b> Saved<'b> {
    pub(super) fn new(bytes: &'b [u8]) -> Self {
        let unit = Unit::of(bytes);
        let mark = unit.encode("\u{feff}");
        let mut start = bytes.chunks(mark.len()).take_while(|it| *it == mark).count() * mark.len();
        let endings = ["\n", "\r\n", "\r\r\n", "\r\r\r\n", "\r"].map(|ending| unit.encode(ending));
        let (mut lines, mut at) = (Vec::new(), start);
        while at < bytes.len() {
            match endings.iter().find(|ending| bytes[at..].starts_with(ending)) {
                Some(ending) => {
                    lines.push(start..at);
                    start = at + ending.len();
                    at = start;
                }
                None => at += unit.width,
            }
        }
        lines.push(start..bytes.len());
        Self { unit, bytes, lines }
    }

    pub(super) fn line_count(&self) -> usize {
        self.lines.len()
    }

    pub(super) fn line(&self, index: usize) -> String {
        let Some(line) = self.lines.get(index) else { return String::new() };
        let marked = [&self.unit.encode("\u{feff}"), &self.bytes[line.clone()]].concat();
        decode(&marked).0.into_owned()
    }

    /// None for the last line.
    fn ending(&self, index: usize) -> Option<&'b [u8]> {
        let next = self.lines.get(index + 1)?;
        Some(&self.bytes[self.lines[index].end..next.start])
    }

    /// The file with these replacements, which are in order. New lines end as its first line does.
    pub(super) fn with(&self, replacements: impl IntoIterator<Item = Replacement>) -> Vec<u8> {
        let usual = self.ending(0).map_or_else(|| self.unit.encode("\n"), Vec::from);
        let mut bytes = self.bytes[..self.lines[0].start].to_vec();
        let mut owed: &[u8] = &[];
        let mut write = |content: &[u8], old: Option<usize>| {
            bytes.extend_from_slice(owed);
            bytes.extend_from_slice(content);
            owed = old.and_then(|index| self.ending(index)).unwrap_or(&usual);
        };
        let (count, mut at) = (self.lines.len(), 0);
        for (range, new) in replacements.into_iter().chain([(count..count, Vec::new())]) {
            for index in at..range.start.min(count) {
                write(&self.bytes[self.lines[index].clone()], Some(index));
            }
            for (index, text) in (range.start..).zip(new) {
                match Some(index).filter(|index| *index < range.end.min(count)) {
                    Some(index) if self.line(index) == text => {
                        write(&self.bytes[self.lines[index].clone()], Some(index));
                    }
                    old => write(&self.unit.encode(&text), old),
                }
            }
            at = range.end;
        }
        bytes
    }
}
