//! The settings that keep a project's skills from an assistant, where they differ from its off switch.

use std::path::{Path, PathBuf};

use super::off::{Edits, keys, set};
use super::{Agent, Context, claude};
use crate::change::Edit;
use crate::resolve::Claim;

impl Agent {
    /// It was seen to obey. OpenCode's switch leaves `/name` working, and a project can undo it.
    pub(crate) fn can_hold(&self) -> bool {
        matches!(self.profile.id.as_str(), "claude" | "codex" | "copilot" | "gemini")
    }

    /// The switch for one skill that the project cannot undo: in the project's own settings, or
    /// else in the person's. Empty if there is none in that place.
    pub(crate) fn hold_edits(&self, context: Context, claim: &Claim, in_project: bool) -> Edits {
        match (self.profile.id.as_str(), in_project) {
            ("claude", false) | ("codex" | "copilot", true) => Vec::new(),
            // Any further edit is about a plugin, which is decided as a whole.
            _ => self.off_edits(context, claim, in_project).into_iter().take(1).collect(),
        }
    }

    /// Whether one switch catches both names.
    pub(crate) fn takes_for_one(&self, name: &str, other: &str) -> bool {
        name == other || self.profile.id == "gemini" && name.to_lowercase() == other.to_lowercase()
    }

    pub(crate) fn plugin_off_edit(&self, context: Context, name: &str) -> Option<(PathBuf, Edit)> {
        (self.profile.id == "claude").then(|| claude::plugin_off(context, name))
    }

    /// Makes it pass over every skills folder at or below this one.
    pub(crate) fn ignore_edit(&self, folder: &Path) -> Option<(PathBuf, Edit)> {
        let item = folder.to_str().filter(|_| self.profile.id == "copilot")?.into();
        let edit = Edit::AddToList { path: keys(&["ignoredSkillsLocations"]), item };
        Some((self.settings.homes.first()?.join("settings.json"), edit))
    }

    /// Sets its own trust in a folder, which also covers the project's settings and hooks. None
    /// for an assistant whose skills do not depend on that.
    pub(crate) fn folder_trust_edit(&self, folder: &Path, trusts: bool) -> Option<(PathBuf, Edit)> {
        let folder = folder.to_str().filter(|_| self.profile.id == "gemini")?;
        let edit = set(&[folder], if trusts { "TRUST_FOLDER" } else { "DO_NOT_TRUST" });
        Some((self.settings.homes.first()?.join("trustedFolders.json"), edit))
    }
}
