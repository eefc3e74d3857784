//! Two copies of a skill, file by file.

use std::collections::BTreeSet;
use std::time::Instant;

use serde::Serialize;
use ts_rs::TS;

use super::identity::{Plain, bytes_of, is_clutter, is_main};
use super::rows::{PATIENCE, Row, rows};
use crate::disk::{Bundle, BundledFile, Content};
use crate::preview::unix_line_endings;
use crate::text::{decode, decode_if_text};

/// One comparison shows this much text at most. The files after that only say that they differ.
const MAX_BYTES: usize = 12_000_000;
const MAX_LINES: usize = 200_000;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub(crate) struct Comparison {
    /// `SKILL.md`, then the others by name.
    pub files: Vec<FileDifference>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, TS)]
pub(crate) struct FileDifference {
    pub name: String,
    pub state: FileState,
    /// Empty for a file that is the same, is not text, or is too large to show.
    pub rows: Vec<Row>,
    /// What the rows cannot show.
    pub notes: Vec<FileNote>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum FileState {
    Same,
    Changed,
    OnlyLeft,
    OnlyRight,
    /// In both copies and not known to be the same, but there is no text to show.
    NotComparable,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum FileNote {
    RunnableOnlyLeft,
    RunnableOnlyRight,
    /// The same words with another encoding or other line endings.
    SavedDifferently,
    /// One is a link and the other is not, or the two point to different places.
    LinkChanged,
    /// What lies behind the link is not compared.
    LeadsOutside,
    TooLarge,
}

/// For choosing between versions: it overlooks what [`super::fingerprint`] overlooks.
pub(crate) fn compare(left: &Bundle, right: &Bundle) -> Comparison {
    Comparer::run(left, right, false)
}

/// For a change after trust: nothing is overlooked, not even a comment in the header.
pub(crate) fn compare_strictly(left: &Bundle, right: &Bundle) -> Comparison {
    Comparer::run(left, right, true)
}

struct Comparer {
    strict: bool,
    deadline: Instant,
    bytes_left: usize,
    lines_left: usize,
}

struct Side<'b> {
    file: &'b BundledFile,
    bytes: Option<Vec<u8>>,
}

impl Comparer {
    fn run(left: &Bundle, right: &Bundle, strict: bool) -> Comparison {
        let deadline = Instant::now() + PATIENCE;
        let mut comparer = Self { strict, deadline, bytes_left: MAX_BYTES, lines_left: MAX_LINES };
        let names: BTreeSet<_> = (left.files.iter().chain(&right.files))
            .filter(|file| strict || !is_clutter(&file.name))
            .map(|file| (!is_main(&file.name), file.name.as_str()))
            .collect();
        let files = names.into_iter().map(|(_, name)| {
            comparer.file(name, Side::of(left, name).as_ref(), Side::of(right, name).as_ref())
        });
        Comparison { files: files.collect() }
    }

    fn file(&mut self, name: &str, left: Option<&Side>, right: Option<&Side>) -> FileDifference {
        let (mut state, mut notes) = match (left, right) {
            (Some(left), Some(right)) => (FileState::Same, self.notes(left, right)),
            (Some(_), None) => (FileState::OnlyLeft, Vec::new()),
            (None, _) => (FileState::OnlyRight, Vec::new()),
        };
        let in_both = state == FileState::Same;
        let same_bytes =
            left.zip(right).is_some_and(|(a, b)| a.bytes.is_some() && a.bytes == b.bytes);
        let mut shown = Vec::new();
        match (!same_bytes).then(|| self.texts(name, left, right)).flatten() {
            _ if same_bytes => {}
            Some([old, new]) if in_both && old == new => {
                if self.strict || left.map(Side::encoding) != right.map(Side::encoding) {
                    notes.push(FileNote::SavedDifferently);
                }
            }
            Some([old, new]) if self.has_room_for(&old, &new) => {
                shown = rows(&old, &new, self.deadline);
            }
            texts => {
                notes.extend(texts.map(|_| FileNote::TooLarge));
                if in_both {
                    state = FileState::NotComparable;
                }
            }
        }
        if state == FileState::Same && !(shown.is_empty() && notes.is_empty()) {
            state = FileState::Changed;
        }
        let mut sides = left.into_iter().chain(right);
        if sides.any(|side| matches!(side.file.content, Content::OuterLink(_))) {
            notes.push(FileNote::LeadsOutside);
        }
        FileDifference { name: name.to_owned(), state, rows: shown, notes }
    }

    fn notes(&self, left: &Side, right: &Side) -> Vec<FileNote> {
        let is_script = |side: &Side| side.bytes.as_ref().is_some_and(|b| b.starts_with(b"#!"));
        let mut notes = Vec::new();
        if self.strict || (is_script(left) && is_script(right)) {
            match (left.file.executable, right.file.executable) {
                (true, false) => notes.push(FileNote::RunnableOnlyLeft),
                (false, true) => notes.push(FileNote::RunnableOnlyRight),
                _ => {}
            }
        }
        if self.strict && left.file.link != right.file.link {
            notes.push(FileNote::LinkChanged);
        }
        notes
    }

    /// None unless each side is text or absent.
    fn texts(&self, name: &str, left: Option<&Side>, right: Option<&Side>) -> Option<[String; 2]> {
        let text = |side: Option<&Side>| match side {
            Some(side) => Some(unix_line_endings(&decode_if_text(side.bytes.as_ref()?)?).into()),
            None => Some(String::new()),
        };
        let [old, new] = [text(left)?, text(right)?];
        if !self.strict
            && is_main(name)
            && let Some((a, b)) = Plain::of(&old).zip(Plain::of(&new))
            && (a.had_provenance || b.had_provenance || a.text == b.text)
        {
            return Some([a.text, b.text]);
        }
        Some([old, new])
    }

    fn has_room_for(&mut self, old: &str, new: &str) -> bool {
        let bytes = self.bytes_left.checked_sub(old.len() + new.len());
        let lines = self.lines_left.checked_sub(old.lines().count().max(new.lines().count()));
        let Some(room) = bytes.zip(lines) else { return false };
        (self.bytes_left, self.lines_left) = room;
        true
    }
}

impl<'b> Side<'b> {
    fn of(bundle: &'b Bundle, name: &str) -> Option<Self> {
        bundle.get(name).map(|file| Self { file, bytes: bytes_of(bundle, file) })
    }

    fn encoding(&self) -> Option<crate::text::Encoding> {
        self.bytes.as_ref().map(|bytes| decode(bytes).1)
    }
}
