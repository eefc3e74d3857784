//! What the assistants' plugins have in common: marketplaces, manifests and their folders.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::Location;
use super::locations::{Plugin, PluginState};
use super::profile::{Holds, RootFile};
use super::settings::{Reader, items, texts};
use crate::skill::FILE_NAME;
use crate::view::Scope;

pub(super) const CLAUDE_MANIFEST: &str = ".claude-plugin/plugin.json";

impl Plugin {
    pub(super) fn new(name: &str, on: bool) -> Self {
        let state = if on { PluginState::On } else { PluginState::Off };
        Self { name: name.to_owned(), state, direct: false }
    }

    pub(super) fn location(&self, path: PathBuf, holds: Holds) -> Location {
        Location { plugin: Some(self.clone()), ..Location::new(path, Scope::Plugin, holds) }
    }

    /// A plugin without a `skills` folder may be one skill itself.
    pub(super) fn default_skills(&self, reader: &Reader, folder: &Path) -> Location {
        let disk = reader.context.disk;
        match !disk.exists(&folder.join("skills")) && disk.exists(&folder.join(FILE_NAME)) {
            true => Location {
                root_file: Some(RootFile::HidesOthers),
                ..self.location(folder.to_owned(), Holds::Skills)
            },
            false => self.location(folder.join("skills"), Holds::Skills),
        }
    }
}

/// The folders that a manifest lists under a key, or None if it has no such key.
pub(super) fn listed(folder: &Path, paths: &Value) -> Option<Vec<PathBuf>> {
    let inside = texts(paths).filter(|path| Path::new(path).is_relative() && !path.contains(".."));
    (!paths.is_null()).then(|| inside.map(|path| folder.join(path)).collect())
}

/// A marketplace that is a folder on this computer.
pub(super) fn local_marketplace(source: &Value) -> Option<PathBuf> {
    source["path"].as_str().filter(|_| source["source"] == "directory").map(Into::into)
}

/// What a marketplace's own file says of one plugin.
pub(super) fn marketplace_entry(
    reader: &mut Reader,
    marketplace: &Path,
    name: &str,
) -> Option<Value> {
    let listing = reader.json(&marketplace.join(".claude-plugin/marketplace.json"));
    items(&listing["plugins"]).find(|entry| entry["name"] == name).cloned()
}
