//! OpenCode's settings: skill permissions and extra folders.

use std::path::PathBuf;

use serde_json::{Map, Value};

use super::Switch;
use super::off::set;
use super::profile::{Holds, Parents};
use super::settings::{Context, Reader, members, texts};
use super::{Aim, Location, Position};
use crate::change::Edit;
use crate::view::Scope;

const FILE_NAMES: [&str; 2] = ["opencode.json", "opencode.jsonc"];

/// The folders that may hold a settings file, weakest first.
fn settings_folders(context: Context) -> Vec<PathBuf> {
    let home = &context.machine.home;
    let mut folders = vec![context.machine.config_home().join("opencode")];
    if let Some(project) =
        context.project.filter(|_| !context.is_set("OPENCODE_DISABLE_PROJECT_CONFIG"))
    {
        let chain = project.chain(true, Parents::All, home);
        folders.extend(chain.iter().rev().map(PathBuf::from));
        folders.extend(chain.iter().map(|folder| folder.join(".opencode")));
    }
    folders.push(home.join(".opencode"));
    folders.extend(
        context.machine.variable("OPENCODE_CONFIG_DIR").and_then(|path| context.path(path)),
    );
    folders
}

pub(super) fn read(reader: &mut Reader) {
    let context = reader.context;
    // Files are merged key by key: a stronger file changes a rule's value but not its place.
    let mut layers: [Vec<(String, Position, PathBuf)>; 2] = Default::default();
    let mut paths = Value::Null;
    for file in
        settings_folders(context).iter().flat_map(|folder| FILE_NAMES.map(|name| folder.join(name)))
    {
        let settings = reader.json_with_comments(&file);
        let permissions = [&settings["permission"], &settings["agent"]["build"]["permission"]];
        for (rules, permission) in layers.iter_mut().zip(permissions) {
            for (pattern, action) in skill_rules(permission) {
                let position = if action == "deny" { Position::Denied } else { Position::On };
                match rules.iter_mut().find(|rule| rule.0 == pattern) {
                    Some(rule) => *rule = (pattern, position, file.clone()),
                    None => rules.push((pattern, position, file.clone())),
                }
            }
        }
        if settings["skills"]["paths"].is_array() {
            paths = settings["skills"]["paths"].clone();
        }
    }
    for (pattern, position, file) in layers.into_iter().flatten() {
        let aim = if pattern.contains('*') { Aim::Pattern(pattern) } else { Aim::Name(pattern) };
        reader.switch(aim, position, &file);
    }
    let paths = texts(&paths).filter_map(|path| context.path(path));
    reader
        .settings
        .locations
        .extend(paths.map(|path| Location::new(path, Scope::Custom, Holds::Skills)));
}

fn skill_rules(permission: &Value) -> Map<String, Value> {
    match &permission["skill"] {
        action @ Value::String(_) => Map::from_iter([("*".into(), action.clone())]),
        rules => {
            members(rules).map(|(pattern, action)| (pattern.clone(), action.clone())).collect()
        }
    }
}

/// This stops the model from picking the skill. Asking for it by name still runs it.
pub(super) fn off(context: Context, name: &str, in_project: bool) -> (PathBuf, Edit) {
    let project = context.project.filter(|_| in_project);
    let folder = project
        .map_or_else(|| context.machine.config_home().join("opencode"), |it| it.start.clone());
    let [plain, commented] = FILE_NAMES.map(|name| folder.join(name));
    let file = if context.disk.exists(&commented) { commented } else { plain };
    (file, set(&["permission", "skill", name], "deny"))
}

pub(super) fn on(switch: &Switch, name: &str) -> (PathBuf, Edit) {
    (switch.file.clone(), set(&["permission", "skill", name], "allow"))
}
