//! Editing an assistant's settings as a careful person would: one entry, and no other byte.

mod json;
mod lines;
#[cfg(test)]
mod tests;
mod toml;

use std::path::Path;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::is_absent;
use super::manifest::digest;
use super::node::Node;
use crate::error::{At, Error, ErrorKind, Result};
use crate::text::Message;

const MAX_BYTES: u64 = 20_000_000;

/// Keys and lists are JSON, tables are TOML, and lines are plain text.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(tag = "edit", rename_all = "snake_case")]
pub(crate) enum Edit {
    /// An existing key keeps its place. A new one comes last.
    SetKey {
        path: Vec<String>,
        value: Value,
    },
    RemoveKey {
        path: Vec<String>,
    },
    AddToList {
        path: Vec<String>,
        item: Value,
    },
    RemoveFromList {
        path: Vec<String>,
        item: Value,
    },
    /// Comes last in its array, unless it is there and no later table names the same thing.
    AddTable {
        path: Vec<String>,
        fields: Map<String, Value>,
    },
    /// Removes every table that has all of these fields.
    RemoveTables {
        path: Vec<String>,
        matching: Map<String, Value>,
    },
    AddLine {
        line: String,
    },
    RemoveLine {
        line: String,
    },
}

/// How to take one edit back, whatever else has been written to the file since.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(crate) struct Reversal {
    operations: Vec<Operation>,
    /// The digest of the file as the edit left it. None if it removed the file.
    left: Option<String>,
    /// Turns exactly that file into the one before. None if there was none.
    splice: Option<Splice>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Splice {
    start: usize,
    end: usize,
    text: String,
}

/// An edit with what it takes to be the opposite of another.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
struct Operation {
    edit: Edit,
    only_if: Condition,
    /// Where an entry that was removed goes back in.
    position: Option<usize>,
    /// How many of the innermost containers were made for the entry, and go with it if empty.
    prune: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Condition {
    Always,
    Absent,
    Holds(Value),
}

/// One thing that a plan does to a settings file.
#[derive(Debug, Clone)]
pub(super) enum Revision {
    /// `promised` is the reversal that the plan's maker was given, and may have put in a record.
    Edit {
        edit: Edit,
        promised: Option<Reversal>,
    },
    TakeBack(Reversal),
}

enum Problem {
    Unparsable(String),
    /// This key holds another kind of thing than the edit needs.
    Shape(String),
}

/// The new text, and the operations that take the edit back. None of those if nothing changed.
type Outcome = Result<(String, Vec<Operation>), Problem>;

/// None if there is no such file.
pub(super) fn read(file: &Node, path: &Path) -> Result<Option<String>> {
    match file.read(MAX_BYTES) {
        Err(cause) if is_absent(&cause) => Ok(None),
        Err(cause) if cause.kind() == std::io::ErrorKind::FileTooLarge => {
            let message = msg!("settings-too-large", path = path, limit = MAX_BYTES / 1_000_000);
            Err(Error::new(ErrorKind::TooLarge, message))
        }
        bytes => String::from_utf8(bytes.at(path)?)
            .map(Some)
            .map_err(|cause| Problem::Unparsable(cause.to_string()).in_file(path)),
    }
}

pub(super) fn take_back_all(
    path: &Path,
    text: Option<String>,
    reversals: &[Reversal],
) -> Result<Option<String>> {
    reversals.iter().rev().try_fold(text, |text, reversal| {
        let revised = Revision::TakeBack(reversal.clone()).apply(path, text.as_deref())?;
        Ok(revised.map_or(text, |(after, _)| after))
    })
}

impl Revision {
    pub(super) fn of(edit: Edit) -> Self {
        Self::Edit { edit, promised: None }
    }

    /// The text afterwards, None standing for no file, unless nothing changes.
    pub(super) fn apply(
        &self,
        path: &Path,
        before: Option<&str>,
    ) -> Result<Option<(Option<String>, Reversal)>> {
        let operations = match self {
            Self::Edit { edit, .. } => vec![Operation::new(edit.clone())],
            Self::TakeBack(it) if before.is_none() && !it.removed_the_file() => return Ok(None),
            Self::TakeBack(reversal) => reversal.operations.clone(),
        };
        let whole = before.unwrap_or_default();
        let (mark, body) = whole.split_at(if whole.starts_with('\u{feff}') { 3 } else { 0 });
        let (mut body, mut opposite) = (body.to_owned(), Vec::new());
        for operation in &operations {
            let (text, back) = operation.apply(&body).map_err(|problem| problem.in_file(path))?;
            if !back.is_empty() {
                body = text;
                opposite.splice(0..0, back);
            }
        }
        if opposite.is_empty() {
            return Ok(None);
        }
        let is_blank = matches!(body.split_whitespace().collect::<String>().as_str(), "" | "{}");
        let after = match self {
            Self::TakeBack(it) if it.left == before.map(|text| digest(text.as_bytes())) => {
                let spliced = |splice: &Splice| splice.apply(whole).unwrap_or(body);
                it.splice.as_ref().map(spliced)
            }
            Self::TakeBack(Reversal { splice: None, .. }) if is_blank => None,
            _ => Some(format!("{mark}{body}")),
        };
        let reversal = Reversal {
            operations: opposite,
            left: after.as_ref().map(|text| digest(text.as_bytes())),
            splice: before.map(|text| Splice::between(after.as_deref().unwrap_or_default(), text)),
        };
        Ok(Some((after, reversal)))
    }

    pub(super) fn promise(&mut self, reversal: &Reversal) {
        if let Self::Edit { promised, .. } = self {
            *promised = Some(reversal.clone());
        }
    }

    /// False if someone changed this very entry after the plan was made.
    pub(super) fn keeps_promise(&self, actual: Option<&Reversal>) -> bool {
        match self {
            Self::Edit { promised: Some(promised), .. } => {
                actual.is_some_and(|actual| actual.edits().eq(promised.edits()))
            }
            _ => true,
        }
    }

    pub(super) fn edits(&self) -> Vec<&Edit> {
        match self {
            Self::Edit { edit, .. } => vec![edit],
            Self::TakeBack(reversal) => reversal.edits().collect(),
        }
    }
}

impl Reversal {
    fn edits(&self) -> impl Iterator<Item = &Edit> {
        self.operations.iter().map(|operation| &operation.edit)
    }

    pub(super) fn removed_the_file(&self) -> bool {
        self.left.is_none()
    }
}

impl Splice {
    fn between(from: &str, to: &str) -> Self {
        fn shared(a: impl Iterator<Item = char>, b: impl Iterator<Item = char>) -> usize {
            a.zip(b).take_while(|(a, b)| a == b).map(|(same, _)| same.len_utf8()).sum()
        }
        let start = shared(from.chars(), to.chars());
        let tail = shared(from[start..].chars().rev(), to[start..].chars().rev());
        Self { start, end: from.len() - tail, text: to[start..to.len() - tail].to_owned() }
    }

    fn apply(&self, to: &str) -> Option<String> {
        Some([to.get(..self.start)?, &self.text, to.get(self.end..)?].concat())
    }
}

impl Operation {
    fn new(edit: Edit) -> Self {
        Self { edit, only_if: Condition::Always, position: None, prune: 0 }
    }

    fn apply(&self, text: &str) -> Outcome {
        match &self.edit {
            Edit::SetKey { path, value } => json::set_key(text, path, value, self),
            Edit::RemoveKey { path } => json::remove_key(text, path, self),
            Edit::AddToList { path, item } => json::add_to_list(text, path, item, self),
            Edit::RemoveFromList { path, item } => json::remove_from_list(text, path, item, self),
            Edit::AddTable { path, fields } => toml::add_table(text, path, fields, self),
            Edit::RemoveTables { path, matching } => {
                toml::remove_tables(text, path, matching, self)
            }
            Edit::AddLine { line } => lines::add(text, line, self),
            Edit::RemoveLine { line } => Ok(lines::remove(text, line)),
        }
    }
}

impl Condition {
    fn allows(&self, present: Option<&Value>) -> bool {
        match self {
            Self::Always => true,
            Self::Absent => present.is_none(),
            Self::Holds(value) => present == Some(value),
        }
    }
}

impl Problem {
    fn unparsable(cause: impl ToString) -> Self {
        Self::Unparsable(cause.to_string())
    }

    fn in_file(self, path: &Path) -> Error {
        match self {
            Self::Unparsable(cause) => {
                Error::refused(msg!("settings-unparsable", path = path)).because(cause)
            }
            Self::Shape(key) => Error::refused(msg!("settings-shape", path = path, key = key)),
        }
    }
}

fn unchanged() -> Outcome {
    Ok((String::new(), Vec::new()))
}

fn newline_of(text: &str) -> &'static str {
    if text.contains("\r\n") { "\r\n" } else { "\n" }
}

impl Edit {
    pub(super) fn in_words(&self, file: String) -> Message {
        let table = |fields: &Map<_, _>| Value::Object(fields.clone()).to_string();
        let (message, path, value) = match self {
            Self::SetKey { path, value } => (msg!("step-set-key"), path, value.to_string()),
            Self::RemoveKey { path } => (msg!("step-remove-key"), path, String::new()),
            Self::AddToList { path, item } => (msg!("step-add-item"), path, item.to_string()),
            Self::RemoveFromList { path, item } => {
                (msg!("step-remove-item"), path, item.to_string())
            }
            Self::AddTable { path, fields } => (msg!("step-add-item"), path, table(fields)),
            Self::RemoveTables { path, matching } => {
                (msg!("step-remove-item"), path, table(matching))
            }
            Self::AddLine { line } => return msg!("step-add-line", file = file, line = line),
            Self::RemoveLine { line } => return msg!("step-remove-line", file = file, line = line),
        };
        message.with("file", file).with("key", path.join(".")).with("value", value)
    }
}
