//! Copilot's settings: `disabledSkills`, ignored and extra folders, plugins and trusted folders.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::Switch;
use super::locations::Plugin;
use super::off::keys;
use super::plugin::{CLAUDE_MANIFEST, listed, local_marketplace, marketplace_entry};
use super::profile::Holds;
use super::settings::{Context, Reader, items, members, texts};
use super::{Aim, Location, Position};
use crate::change::Edit;
use crate::view::Scope;

fn home(context: Context) -> PathBuf {
    context.home("COPILOT_HOME", ".copilot")
}

pub(super) fn read(reader: &mut Reader) {
    let context = reader.context;
    let file = home(context).join("settings.json");
    let settings = reader.json_with_comments(&file);
    let config = reader.json_with_comments(&home(context).join("config.json"));
    read_project_switches(reader, &config);
    for name in texts(&settings["disabledSkills"]) {
        reader.switch(Aim::Name(name.into()), Position::Off, &file);
    }
    let paths =
        |key: &str| texts(&settings[key]).filter_map(|path| context.path(path)).collect::<Vec<_>>();
    reader.settings.ignored = paths("ignoredSkillsLocations");
    let extra = paths("skillDirectories").into_iter();
    reader
        .settings
        .locations
        .extend(extra.map(|path| Location::new(path, Scope::Custom, Holds::Skills)));
    reader.settings.projects.extend(texts(&config["trustedFolders"]).map(Into::into));

    let enabled = &settings["enabledPlugins"];
    for record in items(&config["installedPlugins"]) {
        let (Some(name), Some(folder)) = (record["name"].as_str(), record["cache_path"].as_str())
        else {
            continue;
        };
        let market = record["marketplace"].as_str().filter(|market| !market.is_empty());
        let on = match market {
            Some(market)
                if local_marketplace(&settings["extraKnownMarketplaces"][market]["source"])
                    .is_some() =>
            {
                continue;
            }
            Some(market) => enabled[format!("{name}@{market}")] == true,
            None => enabled[name].as_bool().unwrap_or(record["enabled"] == true),
        };
        add_plugin(
            reader,
            Path::new(folder),
            &Plugin { direct: market.is_none(), ..Plugin::new(name, on) },
        );
    }
    for (id, on) in members(enabled) {
        let Some((name, market)) = id.rsplit_once('@') else { continue };
        let Some(market) = local_marketplace(&settings["extraKnownMarketplaces"][market]["source"])
        else {
            continue;
        };
        let entry = marketplace_entry(reader, &market, name).unwrap_or_default();
        if let Some(source) = entry["source"].as_str() {
            add_plugin(reader, &market.join(source), &Plugin::new(name, on == true));
        }
    }
}

/// They count only in a folder that it trusts, and not when a script starts it.
fn read_project_switches(reader: &mut Reader, config: &Value) {
    let Some(project) = reader.context.project else { return };
    if !texts(&config["trustedFolders"]).any(|folder| project.start.starts_with(folder)) {
        return;
    }
    for name in ["settings.json", "settings.local.json"] {
        let file = project.top().join(".github/copilot").join(name);
        for name in texts(&reader.json_with_comments(&file)["disabledSkills"]) {
            reader.settings.off_in_chat.insert(name.into());
        }
    }
}

fn add_plugin(reader: &mut Reader, folder: &Path, plugin: &Plugin) {
    let mut manifests =
        ["plugin.json", CLAUDE_MANIFEST].into_iter().map(|name| reader.json(&folder.join(name)));
    let manifest = manifests.find(Value::is_object).unwrap_or_default();
    let mut found = match listed(folder, &manifest["skills"]) {
        Some(paths) => paths.into_iter().map(|path| plugin.location(path, Holds::Skills)).collect(),
        None => vec![plugin.default_skills(reader, folder)],
    };
    let commands =
        listed(folder, &manifest["commands"]).unwrap_or_else(|| vec![folder.join("commands")]);
    let plugin = Plugin { direct: false, ..plugin.clone() };
    found.extend(commands.into_iter().map(|path| plugin.location(path, Holds::Commands)));
    reader.settings.locations.extend(found);
}

pub(super) fn off(context: Context, name: &str) -> (PathBuf, Edit) {
    let edit = Edit::AddToList { path: keys(&["disabledSkills"]), item: name.into() };
    (home(context).join("settings.json"), edit)
}

pub(super) fn on(switch: &Switch, name: &str) -> (PathBuf, Edit) {
    (
        switch.file.clone(),
        Edit::RemoveFromList { path: keys(&["disabledSkills"]), item: name.into() },
    )
}
