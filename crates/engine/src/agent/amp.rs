//! Amp's settings, as documented: extra folders, and whether it reads Claude Code's.

use std::path::Path;

use super::Location;
use super::locations::Plugin;
use super::profile::{Holds, Parents};
use super::settings::{Reader, items, members};
use crate::view::Scope;

pub(super) fn read(reader: &mut Reader) {
    let context = reader.context;
    let home = &context.machine.home;
    let folder = context.machine.config_home().join("amp");
    let settings = reader.json_with_comments(&folder.join("settings.json"));
    let extra = std::env::split_paths(settings["amp.skills.path"].as_str().unwrap_or_default());
    let extra = extra.filter_map(|path| context.path(path.to_str().filter(|it| !it.is_empty())?));
    let extra = extra.map(|path| Location::new(path, Scope::Custom, Holds::Skills));
    reader.settings.locations.extend(extra);

    if settings["amp.skills.disableClaudeCodeSkills"] == true {
        let chain = context.project.map(|project| project.chain(true, Parents::None, home));
        let folders = chain.into_iter().flatten().chain([home.as_path()]);
        reader.settings.ignored.extend(folders.map(|folder| folder.join(".claude")));
    }
    if !context.disk.exists(&folder) {
        return;
    }
    // A mistake in Claude Code's file is not Amp's to report.
    let installed = Reader::new(context).json(&home.join(".claude/plugins/installed_plugins.json"));
    for (id, records) in members(&installed["plugins"]) {
        let plugin = Plugin::new(id.split('@').next().unwrap_or(id), true);
        let path = items(records).find_map(|record| record["installPath"].as_str());
        let skills =
            path.map(|path| plugin.location(Path::new(path).join("skills"), Holds::Skills));
        reader.settings.locations.extend(skills);
    }
}
