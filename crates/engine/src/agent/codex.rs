//! Codex's settings: `[[skills.config]]`, plugins and the projects that it knows.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::locations::Plugin;
use super::off::keys;
use super::plugin::{CLAUDE_MANIFEST, listed};
use super::profile::{Holds, Parents};
use super::settings::{Context, Reader, items, members, texts};
use super::{Aim, Position};
use crate::change::Edit;
use crate::disk::name_of;
use crate::resolve::Claim;

const CHARACTERS_PER_TOKEN: usize = 4;

fn home(context: Context) -> PathBuf {
    context.home("CODEX_HOME", ".codex")
}

pub(super) fn read(reader: &mut Reader) {
    let context = reader.context;
    let file = home(context).join("config.toml");
    let config = reader.toml(&file);
    for entry in items(&config["skills"]["config"]) {
        let by_path = entry["path"].as_str().map(|path| {
            let path = home(context).join(context.machine.expand_home(path));
            Aim::File(context.disk.eventual_path(&path))
        });
        let aim = by_path.or_else(|| entry["name"].as_str().map(|name| Aim::Name(name.into())));
        match (aim, entry["enabled"].as_bool()) {
            (Some(aim), Some(on)) => {
                reader.switch(aim, if on { Position::On } else { Position::Off }, &file)
            }
            (None, Some(_)) => {}
            (_, None) => {
                drop(reader.give_up_on(&file, format!("skills.config: no `enabled` in {entry}")))
            }
        }
    }
    let tokens = config["skills"]["max_context_tokens"].as_u64();
    reader.settings.budget =
        tokens.map(|tokens| (tokens as usize).saturating_mul(CHARACTERS_PER_TOKEN));
    reader.settings.projects.extend(members(&config["projects"]).map(|(path, _)| path.into()));

    let mut plugins = config["plugins"].as_object().cloned().unwrap_or_default();
    if let Some(project) = context.project {
        let level =
            |folder: &Path| config["projects"][&*folder.to_string_lossy()]["trust_level"].as_str();
        if level(&project.start).or(level(project.top())) == Some("trusted") {
            for folder in
                project.chain(true, Parents::None, &context.machine.home).into_iter().rev()
            {
                let own = reader.toml(&folder.join(".codex/config.toml"));
                plugins.extend(own["plugins"].as_object().cloned().unwrap_or_default());
            }
        }
    }
    for market in reader.children(&home(context).join("plugins/cache")) {
        for plugin in reader.children(&market) {
            let table = plugins.get(&format!("{}@{}", name_of(&plugin), name_of(&market)));
            let newest =
                reader.children(&plugin).into_iter().max_by_key(|version| rank(&name_of(version)));
            if let Some(folder) = newest {
                add_plugin(reader, &folder, table.is_some_and(|table| table["enabled"] != false));
            }
        }
    }
}

fn rank(version: &str) -> (bool, Vec<u64>, String) {
    let numbers = version.split(['.', '-', '+']).map_while(|part| part.parse().ok());
    (version == "local", numbers.collect(), version.to_owned())
}

fn add_plugin(reader: &mut Reader, folder: &Path, on: bool) {
    let manifests = [".codex-plugin/plugin.json", CLAUDE_MANIFEST].map(|name| folder.join(name));
    let file = manifests.into_iter().find(|file| reader.context.disk.exists(file));
    let manifest = file.map_or(Value::Null, |file| reader.json(&file));
    let name = manifest["name"].as_str().map_or_else(|| name_of(folder), Into::into);
    let plugin = Plugin::new(&name, on && manifest.is_object());
    let dotted: Value = texts(&manifest["skills"]).filter(|path| path.starts_with("./")).collect();
    let named = listed(folder, &dotted).filter(|paths| !paths.is_empty());
    let mut paths = named.unwrap_or_else(|| vec![folder.join("skills")]);
    paths.push(folder.join(".codex-plugin/migrated-command-skills"));
    reader
        .settings
        .locations
        .extend(paths.into_iter().map(|path| plugin.location(path, Holds::Skills)));
}

/// By path, so that it names one copy. Later entries win, and one without `enabled` is fatal.
pub(super) fn entry(context: Context, claim: &Claim, enabled: bool) -> (PathBuf, Edit) {
    let path = claim.sighting.file.id();
    let fields = [("path".to_owned(), path.into()), ("enabled".to_owned(), enabled.into())];
    let edit =
        Edit::AddTable { path: keys(&["skills", "config"]), fields: fields.into_iter().collect() };
    (home(context).join("config.toml"), edit)
}
