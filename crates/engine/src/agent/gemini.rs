//! Gemini CLI's settings: `skills.disabled`, folder trust and extensions.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::Switch;
use super::locations::Plugin;
use super::off::{Edits, keys};
use super::profile::Holds;
use super::settings::{Context, Reader, members, texts};
use super::{Aim, Position};
use crate::change::Edit;

fn home(context: Context) -> PathBuf {
    context.home("GEMINI_CLI_HOME", "").join(".gemini")
}

pub(super) fn read(reader: &mut Reader) {
    let context = reader.context;
    let own = read_switches(reader, &home(context).join("settings.json"));
    let folders = reader.json_with_comments(&home(context).join("trustedFolders.json"));
    reader.settings.projects.extend(members(&folders).map(|(path, _)| path.into()));
    if let Some(project) = context.project {
        let trusts_all = own["security"]["folderTrust"]["enabled"] == false
            || context.machine.variable("GEMINI_CLI_TRUST_WORKSPACE") == Some("true");
        if trusts_all || trusts(context, &folders, &project.start) {
            read_switches(reader, &project.start.join(".gemini/settings.json"));
        } else {
            reader.settings.distrusts_project = true;
        }
    }
    read_extensions(reader);
}

fn read_switches(reader: &mut Reader, file: &Path) -> Value {
    let settings = reader.json_with_comments(file);
    for name in texts(&settings["skills"]["disabled"]) {
        reader.switch(Aim::NameInAnyCase(name.to_lowercase()), Position::Off, file);
    }
    if settings["skills"]["enabled"] == false {
        reader.switch(Aim::Pattern("*".into()), Position::Off, file);
    }
    settings
}

/// The longest key that covers the folder decides.
fn trusts(context: Context, folders: &Value, start: &Path) -> bool {
    let covering = members(folders).filter(|(key, level)| {
        let path = context.disk.eventual_path(Path::new(key));
        let covered = if *level == "TRUST_PARENT" { path.parent().unwrap_or(&path) } else { &path };
        start.starts_with(covered)
    });
    let longest = covering.max_by_key(|(key, _)| key.len());
    longest.is_some_and(|(_, level)| level == "TRUST_FOLDER" || level == "TRUST_PARENT")
}

fn read_extensions(reader: &mut Reader) {
    let context = reader.context;
    let extensions = home(context).join("extensions");
    let enablement = reader.json(&extensions.join("extension-enablement.json"));
    let start = context.project.map_or(&context.machine.home, |project| &project.start);
    let start = format!("{}/", start.to_string_lossy().replace('\\', "/"));
    // Of two extensions, the last folder wins.
    for mut folder in reader.children(&extensions).into_iter().rev() {
        let record = reader.json(&folder.join(".gemini-extension-install.json"));
        if let Some(source) = record["source"].as_str().filter(|_| record["type"] == "link") {
            folder = source.into();
        }
        let manifest = reader.json(&folder.join("gemini-extension.json"));
        let Some(name) = manifest["name"].as_str() else { continue };
        let is_sound = manifest["version"].is_string()
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '-');
        let applies = |rule: &&str| match rule.trim_start_matches('!').strip_suffix('*') {
            Some(above) => start.starts_with(above),
            None => start == rule.trim_start_matches('!'),
        };
        let rule = texts(&enablement[name]["overrides"]).filter(applies).last();
        let plugin = Plugin::new(name, is_sound && rule.is_none_or(|rule| !rule.starts_with('!')));
        reader.settings.locations.push(plugin.location(folder.join("skills"), Holds::Skills));
    }
}

pub(super) fn off(context: Context, name: &str, in_project: bool) -> (PathBuf, Edit) {
    let project = context.project.filter(|_| in_project);
    let folder = project.map_or_else(|| home(context), |project| project.start.join(".gemini"));
    (
        folder.join("settings.json"),
        Edit::AddToList { path: keys(&["skills", "disabled"]), item: name.into() },
    )
}

pub(super) fn on(context: Context, switch: &Switch, name: &str) -> Edits {
    let settings = Reader::new(context).json_with_comments(&switch.file);
    let spellings = texts(&settings["skills"]["disabled"])
        .filter(|it| it.to_lowercase() == name.to_lowercase());
    let remove = |item: &str| Edit::RemoveFromList {
        path: keys(&["skills", "disabled"]),
        item: item.into(),
    };
    spellings.map(|item| (switch.file.clone(), remove(item))).collect()
}
