//! Assistants: their profiles, which are data, and their own settings, which take a file of code each.

mod amp;
mod claude;
mod codex;
mod copilot;
pub(crate) mod desktop;
mod gemini;
mod hold;
mod locations;
mod off;
mod opencode;
mod plugin;
pub(crate) mod profile;
mod settings;
mod standard;

pub(crate) use locations::{Location, PluginState, Project};
pub(crate) use off::Edits;
pub(crate) use profile::Profile;
pub(crate) use settings::{Aim, Context, Position, Settings, Switch};
pub(crate) use standard::{ADDED_FOLDERS, OffPlaces, STANDARD, SWITCHED_OFF};

use std::path::PathBuf;
use std::sync::{Arc, LazyLock};

use include_dir::{Dir, include_dir};

use crate::disk::Disk;
use crate::error::{At, Error};
use crate::machine::Machine;
use settings::Reader;

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/agents");
static BUILT_IN: LazyLock<Vec<Arc<Profile>>> = LazyLock::new(|| {
    let parsed = FILES.files().map(|file| Profile::parse(file.contents_utf8().unwrap_or_default()));
    parsed.map(|profile| Arc::new(profile.expect("a test reads every built-in profile"))).collect()
});

/// One assistant as it stands in one project.
pub(crate) struct Agent {
    pub profile: Arc<Profile>,
    pub installed: bool,
    pub settings: Settings,
    /// Where it looks, strongest first.
    pub locations: Vec<Location>,
}

impl Agent {
    /// `plugin_folders` lists the folders in a skills folder that hold a plugin manifest.
    pub(crate) fn load(
        profile: Arc<Profile>,
        context: Context,
        plugin_folders: &dyn Fn(&Location) -> Vec<PathBuf>,
    ) -> Self {
        let mut reader = Reader::new(context);
        match profile.id.as_str() {
            "amp" => amp::read(&mut reader),
            "claude" => claude::read(&mut reader, &profile, plugin_folders),
            "codex" => codex::read(&mut reader),
            "copilot" => copilot::read(&mut reader),
            "gemini" => gemini::read(&mut reader),
            "opencode" => opencode::read(&mut reader),
            STANDARD => standard::read(&mut reader),
            _ => {}
        }
        if [desktop::ID, STANDARD].contains(&profile.id.as_str()) {
            desktop::read(&mut reader);
        }
        let mut settings = reader.settings;
        let homes =
            profile.installed.iter().flat_map(|path| locations::expand(path, None, context));
        let homes: Vec<_> = homes.collect();
        let installed = homes.iter().any(|home| context.disk.exists(home));
        settings.homes = homes;
        settings.files.extend(locations::folders_with_stars(&profile, context));
        let locations = locations::of(&profile, &settings.locations, context);
        Self { profile, installed, settings, locations }
    }

    pub(crate) fn answers_to(&self, id: &str) -> bool {
        self.profile.id == id || self.profile.aliases.iter().any(|alias| alias == id)
    }
}

pub(crate) fn profiles_folder(machine: &Machine) -> PathBuf {
    machine.data_folder().join("agents")
}

/// The built-in profiles and the person's own, best known first. Theirs replace ours of the same id.
pub(crate) fn profiles(machine: &Machine, disk: &dyn Disk) -> (Vec<Arc<Profile>>, Vec<Error>) {
    let (mut profiles, mut errors) = (BUILT_IN.clone(), Vec::new());
    let folder = profiles_folder(machine);
    let files =
        disk.list(&folder).unwrap_or_default().into_iter().map(|(name, _)| folder.join(name));
    for file in files.filter(|file| file.extension().is_some_and(|ending| ending == "toml")) {
        let read = disk.read(&file, settings::MAX_BYTES).at(&file).and_then(|bytes| {
            Profile::parse(&crate::text::decode(&bytes).0).map_err(|cause| {
                Error::refused(msg!("profile-not-understood", path = &file)).because(cause)
            })
        });
        match read {
            Ok(profile) => {
                profiles.retain(|known| known.id != profile.id);
                profiles.push(Arc::new(profile));
            }
            Err(error) => errors.push(error),
        }
    }
    desktop::join_standard(&mut profiles, machine, disk);
    profiles.sort_by_cached_key(|profile| (profile.knowledge, profile.name.to_lowercase()));
    (profiles, errors)
}
