//! Claude Code's settings: `skillOverrides`, plugins and the projects that it knows.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use super::Switch;
use super::locations::{self, Plugin, PluginState};
use super::off::{Edits, keys, set};
use super::plugin::{CLAUDE_MANIFEST, listed, local_marketplace, marketplace_entry};
use super::profile::{Holds, RootFile};
use super::settings::{Context, Reader, items, members, texts};
use super::{Aim, Location, Position, Profile};
use crate::change::Edit;
use crate::resolve::Claim;
use crate::view::Scope;

const HOME_VARIABLE: &str = "CLAUDE_CONFIG_DIR";
const FOLDER_PLUGINS: &str = "@skills-dir";
/// The share of the context that the profile's budget stands for.
const USUAL_FRACTION: f64 = 0.01;

fn home(context: Context) -> PathBuf {
    context.home(HOME_VARIABLE, ".claude")
}

/// Weakest first.
fn settings_files(context: Context) -> Vec<PathBuf> {
    let mut files = vec![home(context).join("settings.json")];
    if let Some(project) = context.project {
        files.push(project.start.join(".claude/settings.json"));
        files.push(project.start.join(".claude/settings.local.json"));
        files.push(project.top().join(".claude/settings.local.json"));
    }
    files.push(context.machine.admin_folder().join("claude-code/managed-settings.json"));
    files.dedup();
    files
}

fn position(value: &Value) -> Option<Position> {
    match value.as_str()? {
        "on" => Some(Position::On),
        "off" => Some(Position::Off),
        "name-only" => Some(Position::NameOnly),
        "user-invocable-only" => Some(Position::Manual),
        _ => None,
    }
}

pub(super) fn read(
    reader: &mut Reader,
    profile: &Profile,
    plugin_folders: &dyn Fn(&Location) -> Vec<PathBuf>,
) {
    let context = reader.context;
    let (mut enabled, mut marketplaces) = (Map::new(), Map::new());
    for file in settings_files(context) {
        let mut settings = reader.json(&file);
        let refused =
            members(&settings["skillOverrides"]).find(|(_, value)| position(value).is_none());
        if let Some(entry) = refused.map(|(name, value)| format!("skillOverrides.{name}: {value}"))
        {
            settings = reader.give_up_on(&file, entry);
        }
        for (name, value) in members(&settings["skillOverrides"]) {
            reader.switch(Aim::Name(name.clone()), position(value).unwrap_or(Position::On), &file);
        }
        for (id, on) in members(&settings["enabledPlugins"]) {
            if let Some(name) = id.strip_suffix(FOLDER_PLUGINS) {
                let position = if on == false { Position::Off } else { Position::On };
                reader.switch(Aim::Plugin(name.into()), position, &file);
            }
            enabled.insert(id.clone(), on.clone());
        }
        marketplaces
            .extend(settings["extraKnownMarketplaces"].as_object().cloned().unwrap_or_default());
        if let Some(fraction) = settings["skillListingBudgetFraction"].as_f64() {
            let usual = profile.catalog.as_ref().and_then(|catalog| catalog.budget);
            reader.settings.budget =
                usual.map(|usual| (usual as f64 * fraction / USUAL_FRACTION) as usize);
        }
        if file.starts_with(context.machine.admin_folder()) {
            let strict = &settings["strictPluginOnlyCustomization"];
            reader.settings.only_managed =
                strict == true || texts(strict).any(|kind| kind == "skills");
        }
    }
    let budget = context.machine.variable("SLASH_COMMAND_TOOL_CHAR_BUDGET");
    reader.settings.budget = budget.and_then(|text| text.parse().ok()).or(reader.settings.budget);

    let trusted = read_projects(reader);
    read_plugins(reader, &enabled, marketplaces);
    for location in locations::of(profile, &[], context) {
        let may_hold_plugins = location.holds == Holds::Skills
            && location.scope != Scope::Admin
            && !location.below_start;
        if may_hold_plugins && profile.scan.folder_plugins {
            for folder in plugin_folders(&location) {
                add_folder_plugin(reader, &folder, location.scope, trusted, &enabled);
            }
        }
    }
    // A folder that it does not take for a plugin is not switched off as one.
    let settings = &mut reader.settings;
    let plugins = settings.locations.iter().filter_map(|location| location.plugin.as_ref());
    let names: HashSet<_> = plugins.map(|plugin| &plugin.name).collect();
    settings.switches.retain(|it| !matches!(&it.aim, Aim::Plugin(name) if !names.contains(name)));
}

/// Returns whether the person has accepted its trust dialog for the project in view.
fn read_projects(reader: &mut Reader) -> bool {
    let context = reader.context;
    let state = reader.json(&context.home(HOME_VARIABLE, "").join(".claude.json"));
    reader.settings.projects.extend(members(&state["projects"]).map(|(path, _)| path.into()));
    let accepted = |folder: &Path| {
        state["projects"][&*folder.to_string_lossy()]["hasTrustDialogAccepted"] == true
    };
    context.project.is_some_and(|project| {
        let within =
            |folder: &&Path| project.git_root.as_ref().is_none_or(|root| folder.starts_with(root));
        project.start.ancestors().take_while(within).any(accepted)
    })
}

fn read_plugins(
    reader: &mut Reader,
    enabled: &Map<String, Value>,
    mut marketplaces: Map<String, Value>,
) {
    let folder = home(reader.context).join("plugins");
    let installed = reader.json(&folder.join("installed_plugins.json"));
    marketplaces.extend(
        reader
            .json(&folder.join("known_marketplaces.json"))
            .as_object()
            .cloned()
            .unwrap_or_default(),
    );
    let mut ids: Vec<_> =
        members(&installed["plugins"]).map(|(id, _)| id).chain(enabled.keys()).collect();
    ids.sort();
    ids.dedup();
    for id in ids {
        let Some((name, market)) = id.rsplit_once('@') else { continue };
        let market = marketplaces.get(market).unwrap_or(&Value::Null);
        let local = local_marketplace(&market["source"]);
        let listing = local.clone().or_else(|| market["installLocation"].as_str().map(Into::into));
        let entry = listing.and_then(|listing| marketplace_entry(reader, &listing, name));
        let source = entry.as_ref().and_then(|entry| entry["source"].as_str());
        let record = &installed["plugins"][id];
        let cached =
            items(record).chain([record]).find_map(|record| record["installPath"].as_str());
        let Some(path) =
            local.zip(source).map(|(local, source)| local.join(source)).or(cached.map(Into::into))
        else {
            continue;
        };

        let has_manifest = reader.context.disk.exists(&path.join(CLAUDE_MANIFEST));
        let manifest = reader.json(&path.join(CLAUDE_MANIFEST));
        let is_sound = !has_manifest
            || manifest["name"].is_string() && texts(&manifest["skills"]).all(is_dotted);
        let on = is_sound && entry.is_some() && enabled.get(id).is_some_and(|on| on == true);
        let plugin = Plugin::new(manifest["name"].as_str().unwrap_or(name), on);
        // An entry at the marketplace's own root loads only the skills that it lists.
        let from_entry = entry.as_ref().and_then(|entry| listed(&path, &entry["skills"]));
        let is_exclusive = from_entry.is_some() && matches!(source, Some("." | "./"));
        let default = match manifest["skills"].is_null() && from_entry.is_none() {
            true => plugin.default_skills(reader, &path),
            false => plugin.location(path.join("skills"), Holds::Skills),
        };
        let mut found = Vec::from_iter((!is_exclusive).then_some(default));
        found.extend(
            from_entry.into_iter().flatten().map(|path| plugin.location(path, Holds::Skills)),
        );
        add(reader, &plugin, &path, &manifest, found, Scope::Plugin);
    }
}

fn is_dotted(path: &str) -> bool {
    path == "." || path.starts_with("./")
}

fn add_folder_plugin(
    reader: &mut Reader,
    folder: &Path,
    scope: Scope,
    trusted: bool,
    enabled: &Map<String, Value>,
) {
    // A stranger's broken manifest is no concern of the person's settings.
    let manifest = Reader::new(reader.context).json(&folder.join(CLAUDE_MANIFEST));
    let Some(name) = manifest["name"].as_str() else { return };
    let on = enabled.get(&format!("{name}{FOLDER_PLUGINS}")).is_none_or(|on| on != false);
    let mut plugin = Plugin::new(name, on);
    if on && scope == Scope::Project && !trusted {
        plugin.state = PluginState::Untrusted;
    }
    let skills = vec![plugin.location(folder.join("skills"), Holds::Skills)];
    add(reader, &plugin, folder, &manifest, skills, scope);
}

fn add(
    reader: &mut Reader,
    plugin: &Plugin,
    folder: &Path,
    manifest: &Value,
    mut found: Vec<Location>,
    scope: Scope,
) {
    let skills = listed(folder, &manifest["skills"]).unwrap_or_default();
    let commands =
        listed(folder, &manifest["commands"]).unwrap_or_else(|| vec![folder.join("commands")]);
    found.extend(skills.into_iter().map(|path| plugin.location(path, Holds::Skills)));
    found.extend(commands.into_iter().map(|path| plugin.location(path, Holds::Commands)));
    let root_file = Some(RootFile::HidesOthers);
    reader.settings.locations.extend(found.into_iter().map(|found| Location {
        scope,
        root_file,
        ..found
    }));
}

fn own_file(context: Context, in_project: bool) -> PathBuf {
    match context.project.filter(|_| in_project) {
        Some(project) => project.top().join(".claude/settings.local.json"),
        None => home(context).join("settings.json"),
    }
}

pub(super) fn off(context: Context, claim: &Claim, in_project: bool) -> Edits {
    let mut edits = vec![set(&["skillOverrides", &claim.name], "off")];
    // A skill folder that is a plugin runs its hooks whatever `skillOverrides` says.
    let file = &claim.sighting.file;
    let manifest = Reader::new(context).json(&file.folder().join(CLAUDE_MANIFEST));
    if let Some(name) = manifest["name"].as_str().filter(|_| file.form.has_folder()) {
        edits.push(plugin_off(context, name).1);
    }
    edits.into_iter().map(|edit| (own_file(context, in_project), edit)).collect()
}

pub(super) fn plugin_off(context: Context, name: &str) -> (PathBuf, Edit) {
    (own_file(context, true), set(&["enabledPlugins", &format!("{name}{FOLDER_PLUGINS}")], false))
}

pub(super) fn on(context: Context, switch: &Switch, in_project: bool) -> Option<(PathBuf, Edit)> {
    let (path, value) = match &switch.aim {
        _ if switch.file.starts_with(context.machine.admin_folder()) => return None,
        Aim::Plugin(name) => {
            (keys(&["enabledPlugins", &format!("{name}{FOLDER_PLUGINS}")]), true.into())
        }
        Aim::Name(name) => (keys(&["skillOverrides", name]), "on".into()),
        _ => return None,
    };
    // The project's shared file is outranked, not edited.
    let is_own = switch.file == own_file(context, true)
        || !in_project && switch.file == own_file(context, false);
    Some(match is_own {
        true => (switch.file.clone(), Edit::RemoveKey { path }),
        false => (own_file(context, true), Edit::SetKey { path, value }),
    })
}
