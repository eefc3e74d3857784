//! The side bar, the list of skills, a skill's page and the assistants.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::{Badge, Scope, Status, Task};

#[derive(Debug, Serialize, TS)]
pub(crate) struct Overview {
    /// Those found on this computer.
    pub assistants: Vec<Named>,
    pub projects: Vec<ProjectRow>,
    /// The skills that are there with no project in view.
    pub skills: usize,
    /// Those that wait for a decision.
    pub conflicts: usize,
    pub tasks: Vec<Task>,
}

#[derive(Debug, Clone, Serialize, TS)]
pub(crate) struct Named {
    pub id: String,
    pub name: String,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct ProjectRow {
    pub id: String,
    pub name: String,
    pub path: String,
    pub skills: usize,
    /// Shown in place of the count.
    pub badge: Option<Badge>,
}

/// Sorted by scope, then by name.
#[derive(Debug, Serialize, TS)]
pub(crate) struct SkillRow {
    pub id: String,
    pub name: String,
    pub description: Option<String>,
    pub scope: Scope,
    pub badge: Option<Badge>,
    /// Some assistant has it switched off, or it is set aside.
    pub some_off: bool,
    pub some_on: bool,
    pub set_aside: bool,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct SkillPage {
    pub id: String,
    pub name: String,
    pub description: Option<String>,
    pub scope: Scope,
    /// Where it lives, in words.
    pub place: String,
    /// For "Details": its real path, then every other path that reaches it.
    pub paths: Vec<String>,
    pub assistants: Vec<Standing>,
    pub problems: Vec<Problem>,
    /// The other header fields, as text.
    pub fields: Vec<(String, String)>,
    /// Sanitised.
    pub html: String,
    /// The name of the file that `html` shows.
    pub main_file: String,
    /// Another skill has its name, and that is not settled.
    pub in_conflict: bool,
    pub files: Vec<FileRow>,
}

/// What one assistant does with one skill.
#[derive(Debug, Serialize, TS)]
pub(crate) struct Standing {
    pub assistant: Named,
    pub status: Status,
    pub badge: Badge,
    pub reason: String,
    /// The id of the copy that is used instead, or as well.
    pub rival: Option<String>,
}

/// Something wrong with a skill's file.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct Problem {
    pub code: String,
    pub message: String,
    /// Some assistant on this computer rejects or misreads the skill because of it.
    pub(crate) serious: bool,
    /// Fixing the skill should put it right.
    pub(crate) fixable: bool,
}

/// One of a skill's files.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct FileRow {
    /// Relative to the skill's folder.
    pub path: String,
    pub bytes: u64,
    pub(crate) executable: bool,
    /// Why it cannot be opened.
    pub(crate) note: Option<String>,
}

#[derive(Debug, Serialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum FileView {
    /// `source` has numbered lines. Markdown also comes rendered. Both are sanitised.
    Text {
        source: String,
        rendered: Option<String>,
    },
    Image {
        url: String,
    },
    Other {
        note: String,
    },
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct Assistant {
    pub id: String,
    pub name: String,
    pub installed: bool,
    /// How well its behaviour is known.
    pub knowledge: Badge,
    pub knowledge_text: String,
    /// What it does when two skills share a name.
    pub rule: String,
    pub in_use: usize,
    /// Strongest first.
    pub folders: Vec<AssistantFolder>,
    /// None where it has no limit, or none is known.
    pub fullness: Option<Fullness>,
    /// The shape of its list of skills is known.
    pub has_catalog: bool,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct AssistantFolder {
    pub id: String,
    pub path: String,
    pub scope: Scope,
    pub exists: bool,
    pub skills: usize,
}

/// How much of an assistant's list of skills is taken.
#[derive(Debug, Clone, Serialize, TS)]
pub(crate) struct Fullness {
    /// Above 100 when it overflows.
    pub percent: usize,
    pub overflowing: bool,
    pub text: String,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct Place {
    pub id: String,
    pub name: String,
    pub path: String,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct AppSettings {
    pub preferences: Preferences,
    /// The folders of skills that the person added.
    pub folders: Vec<Place>,
    /// Where profiles of more assistants go.
    pub profiles: Place,
    pub version: String,
    /// The one in use.
    pub language: String,
    pub languages: Vec<Named>,
}

#[derive(Debug, Clone, Default, Serialize, Deserialize, TS)]
#[serde(default)]
pub(crate) struct Preferences {
    pub theme: Theme,
    /// None follows the system.
    pub language: Option<String>,
}

#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Theme {
    #[default]
    System,
    Light,
    Dark,
}
