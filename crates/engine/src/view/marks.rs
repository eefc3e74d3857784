//! The small pieces that every screen shares.

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::error::ErrorKind;

/// Something that happened without the window asking.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// What is on screen may be out of date.
    Changed,
    /// Skills in a project were held back without the person asking.
    #[non_exhaustive]
    Held { project: String, title: String, text: String },
    /// How far a download is. `errand` is the number that the window gave it.
    Progress { errand: u32, text: String, percent: Option<u8> },
}

/// An error in words.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct Failure {
    pub kind: ErrorKind,
    pub message: String,
    /// The raw cause, for "Details".
    pub detail: Option<String>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Scope {
    Project,
    User,
    Custom,
    Plugin,
    Admin,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Status {
    Offered,
    Unpredictable,
    Shadowed,
    OverBudget,
    Manual,
    Off,
    Untrusted,
    Skipped,
    Unseen,
    Unknown,
}

/// A status is always an icon and a word, never colour alone.
#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[non_exhaustive]
pub struct Badge {
    pub(crate) tone: Tone,
    pub(crate) icon: Icon,
    pub word: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Tone {
    Good,
    Caution,
    Bad,
    Quiet,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Icon {
    Check,
    Copies,
    Dice,
    Folder,
    Gauge,
    Hand,
    Hidden,
    Minus,
    Pause,
    Pencil,
    Person,
    Question,
    Shield,
    Update,
    Warning,
    Wrench,
}

/// An entry in To do.
#[derive(Debug, Clone, Serialize, TS)]
pub(crate) struct Task {
    /// Unique, and the same for as long as the task stays.
    pub id: String,
    pub tone: Tone,
    pub icon: Icon,
    pub title: String,
    /// What it means.
    pub text: String,
    pub detail: Option<String>,
    /// The label of the button that leads to `target`.
    pub action: String,
    pub target: Target,
}

#[derive(Debug, Clone, PartialEq, Serialize, TS)]
#[serde(tag = "screen", rename_all = "snake_case")]
pub(crate) enum Target {
    Skill {
        id: String,
        project: Option<String>,
    },
    /// The before and after of a skill's repair.
    Fix {
        id: String,
        project: Option<String>,
    },
    /// The same for a link, whose path is `id`.
    FixLink {
        id: String,
        project: Option<String>,
    },
    /// The editor. With no `id`, for a new skill.
    Write {
        id: Option<String>,
        project: Option<String>,
    },
    Trust {
        project: String,
    },
    /// An assistant's list of skills.
    Catalog {
        id: String,
        project: Option<String>,
    },
    Settings,
    /// One skill's update, or the list of all.
    Updates {
        id: Option<String>,
    },
    /// The conflict that this skill is in.
    Conflicts {
        id: String,
        project: Option<String>,
    },
    /// Reads the disk afresh.
    LookAgain,
    /// Opens in the file manager.
    Folder {
        id: String,
    },
}
