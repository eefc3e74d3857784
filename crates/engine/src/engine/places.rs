//! The person's lists of projects and folders, and their preferences.

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::json;

use super::Engine;
use super::naming::real_folder;
use crate::agent::{self, ADDED_FOLDERS};
use crate::disk::name_of;
use crate::error::{Error, Result};
use crate::text::LANGUAGES;
use crate::view::{AppSettings, Named, Place, Preferences};

/// The kind of record whose keys are the real paths of the person's projects.
pub(crate) const PROJECTS: &str = "project";
const PREFERENCES: (&str, &str) = ("preferences", "window");
const MAX_SUGGESTIONS: usize = 30;

commands! { "places":
    fn settings() -> AppSettings;
    fn set_preferences(preferences: Preferences) -> ();
    fn add_project(ticket: String) -> String;
    fn forget_project(id: String) -> ();
    fn suggested_projects() -> Vec<Place>;
    fn add_folder(ticket: String) -> ();
    fn forget_folder(id: String) -> ();
}

impl Engine {
    fn settings(&self) -> Result<AppSettings> {
        Ok(AppSettings {
            preferences: self.preferences(),
            folders: self
                .records()
                .keys(ADDED_FOLDERS)
                .map(|path| self.place(path.as_ref()))
                .collect(),
            profiles: self.place(&agent::profiles_folder(&self.machine)),
            version: env!("CARGO_PKG_VERSION").into(),
            language: self.language().into(),
            languages: LANGUAGES
                .iter()
                .map(|it| Named { id: it.tag.into(), name: it.name.into() })
                .collect(),
        })
    }

    pub(crate) fn preferences(&self) -> Preferences {
        self.records().get(PREFERENCES.0, PREFERENCES.1).unwrap_or_default()
    }

    fn set_preferences(&self, preferences: Preferences) -> Result<()> {
        // First, so that whatever is shown again because of the change is in the new language.
        self.speak(preferences.language.clone());
        let kept = self.remember(PREFERENCES.0, PREFERENCES.1, Some(json!(preferences)));
        kept.inspect_err(|_| self.speak(self.preferences().language))
    }

    fn add_project(&self, ticket: String) -> Result<String> {
        self.list_folder(PROJECTS, &ticket)
    }

    fn forget_project(&self, id: String) -> Result<()> {
        self.remember(PROJECTS, &id, None)
    }

    /// Each id is a ticket. Those with skills of their own come first.
    fn suggested_projects(&self) -> Result<Vec<Place>> {
        let (snapshot, listed) = (self.snapshot(None), self.projects());
        let recorded = snapshot.agents().flat_map(|agent| &agent.settings.projects);
        let real: BTreeSet<_> = recorded
            .filter(|path| path.is_absolute())
            .filter_map(|path| real_folder(path).ok())
            .collect();
        let mut folders = Vec::from_iter(real);
        folders.retain(|folder| !listed.contains(folder) && !self.machine.home.starts_with(folder));
        folders.sort_by_cached_key(|folder| {
            ![".agents/skills", ".claude/skills"].iter().any(|it| folder.join(it).exists())
        });
        let suggest = |folder: &Path| Place { id: self.grant(folder), ..self.place(folder) };
        Ok(folders.iter().take(MAX_SUGGESTIONS).map(|folder| suggest(folder)).collect())
    }

    fn add_folder(&self, ticket: String) -> Result<()> {
        self.list_folder(ADDED_FOLDERS, &ticket).map(drop)
    }

    fn forget_folder(&self, id: String) -> Result<()> {
        self.remember(ADDED_FOLDERS, &id, None)
    }

    fn list_folder(&self, kind: &str, ticket: &str) -> Result<String> {
        let folder = real_folder(&self.redeem(ticket)?)?;
        if self.machine.home.starts_with(&folder) {
            return Err(Error::refused(msg!("folder-holds-home", path = &folder)));
        }
        let id = folder
            .to_str()
            .ok_or_else(|| Error::refused(msg!("folder-odd-name", path = &folder)))?;
        self.remember(kind, id, Some(json!({})))?;
        Ok(id.to_owned())
    }

    pub(crate) fn place(&self, path: &Path) -> Place {
        Place {
            id: path.to_string_lossy().into(),
            name: name_of(path),
            path: self.machine.shorten(path),
        }
    }
}
