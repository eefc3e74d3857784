//! What an assistant's own settings say about skills, in one shape for all of them.

use std::collections::HashSet;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value;

use super::{Location, Project};
use crate::disk::Disk;
use crate::machine::Machine;
use crate::store::Records;
use crate::text::decode;

/// Claude Code keeps its whole history of projects in one file.
pub(super) const MAX_BYTES: u64 = 100_000_000;

#[derive(Debug, Default)]
pub(crate) struct Settings {
    /// Weakest first: the last that matches decides.
    pub switches: Vec<Switch>,
    /// Names that are off while a person chats with it, but load when a script starts it.
    pub off_in_chat: HashSet<String>,
    /// Plugins' folders and extra folders.
    pub locations: Vec<Location>,
    /// Skills folders at or below these are passed over.
    pub ignored: Vec<PathBuf>,
    /// The assistant's own trust keeps the project's skills out.
    pub distrusts_project: bool,
    /// If set, a project's skills load only if their file is among these.
    pub allowed: Option<HashSet<PathBuf>>,
    /// The files of the project's skills that the person has not allowed and wants kept out.
    pub withheld: Arc<HashSet<PathBuf>>,
    /// An organisation allows only its own skills and plugins.
    pub only_managed: bool,
    /// Characters, where it differs from the profile's.
    pub budget: Option<usize>,
    /// The folders that it has been used in.
    pub projects: Vec<PathBuf>,
    /// Its configuration folders.
    pub homes: Vec<PathBuf>,
    /// Every file that was looked for, so that each can be watched.
    pub files: Vec<PathBuf>,
    /// Files that are there but do not parse, with the parser's words.
    pub unreadable: Vec<(PathBuf, String)>,
}

#[derive(Debug, Clone)]
pub(crate) struct Switch {
    pub aim: Aim,
    pub position: Position,
    /// The settings file that holds it.
    pub file: PathBuf,
}

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) enum Aim {
    Name(String),
    /// In lower case.
    NameInAnyCase(String),
    /// `*` stands for any text.
    Pattern(String),
    /// The real path of a `SKILL.md`.
    File(PathBuf),
    /// A skill folder that is a plugin of this name.
    Plugin(String),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Position {
    On,
    Off,
    /// The model does not get it, but asking for it by name still runs it.
    Denied,
    NameOnly,
    Manual,
}

/// All that reading an assistant depends on.
#[derive(Clone, Copy)]
pub(crate) struct Context<'c> {
    pub disk: &'c dyn Disk,
    pub machine: &'c Machine,
    pub records: &'c Records,
    pub project: Option<&'c Project>,
}

impl Context<'_> {
    pub(super) fn is_set(&self, variable: &str) -> bool {
        self.machine.variable(variable).is_some_and(|value| !matches!(value, "0" | "false"))
    }

    /// A path from a setting or a variable. A relative one needs a project to start from.
    pub(super) fn path(&self, written: &str) -> Option<PathBuf> {
        let path = self.machine.expand_home(written);
        if path.is_absolute() { Some(path) } else { Some(self.project?.start.join(path)) }
    }

    /// The folder that a variable names, or else this one in the home folder.
    pub(super) fn home(&self, variable: &str, otherwise: &str) -> PathBuf {
        let named = self.machine.variable(variable).and_then(|path| self.path(path));
        named.unwrap_or_else(|| self.machine.home.join(otherwise))
    }
}

pub(super) struct Reader<'c> {
    pub context: Context<'c>,
    pub settings: Settings,
}

impl<'c> Reader<'c> {
    pub(super) fn new(context: Context<'c>) -> Self {
        Self { context, settings: Settings::default() }
    }

    /// Null if the file is missing or does not parse.
    pub(super) fn json(&mut self, file: &Path) -> Value {
        self.parse(file, |text| serde_json::from_str(text).map_err(|cause| cause.to_string()))
    }

    pub(super) fn json_with_comments(&mut self, file: &Path) -> Value {
        self.parse(file, |text| {
            jsonc_parser::parse_to_serde_value(text, &Default::default())
                .map_err(|cause| cause.to_string())
        })
    }

    pub(super) fn toml(&mut self, file: &Path) -> Value {
        self.parse(file, |text| toml_edit::de::from_str(text).map_err(|cause| cause.to_string()))
    }

    fn parse(&mut self, file: &Path, parse: impl Fn(&str) -> Result<Value, String>) -> Value {
        self.settings.files.push(file.to_owned());
        let parsed = match self.context.disk.read(file, MAX_BYTES) {
            Ok(bytes) if bytes.trim_ascii().is_empty() => Ok(Value::Null),
            Ok(bytes) => parse(&decode(&bytes).0),
            Err(cause)
                if matches!(cause.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) =>
            {
                Ok(Value::Null)
            }
            Err(cause) => Err(cause.to_string()),
        };
        parsed.unwrap_or_else(|cause| self.give_up_on(file, cause))
    }

    pub(super) fn give_up_on(&mut self, file: &Path, cause: String) -> Value {
        self.settings.unreadable.push((file.to_owned(), cause));
        Value::Null
    }

    /// The entries of a folder, which is watched from then on.
    pub(super) fn children(&mut self, folder: &Path) -> Vec<PathBuf> {
        self.settings.files.push(folder.to_owned());
        let entries = self.context.disk.list(folder).unwrap_or_default();
        entries.into_iter().map(|(name, _)| folder.join(name)).collect()
    }

    pub(super) fn switch(&mut self, aim: Aim, position: Position, file: &Path) {
        self.settings.switches.push(Switch { aim, position, file: file.to_owned() });
    }
}

/// The members of an object. Anything else has none.
pub(super) fn members(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

pub(super) fn items(value: &Value) -> impl Iterator<Item = &Value> {
    value.as_array().into_iter().flatten()
}

/// The texts in a list, or the one text.
pub(super) fn texts(value: &Value) -> impl Iterator<Item = &str> {
    items(value).chain([value]).filter_map(Value::as_str)
}
