//! Claude Desktop reads no folder. Once its settings name our MCP server, it is a standard client.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::Value;

use super::settings::{Context, MAX_BYTES, Reader};
use super::{BUILT_IN, FILES, Profile, STANDARD, locations};
use crate::disk::Disk;
use crate::machine::Machine;
use crate::store::Records;
use crate::text::decode;

pub(super) const ID: &str = "claude-desktop";
/// The keys that lead to the server in its settings.
pub(crate) const ENTRY: [&str; 2] = ["mcpServers", "skillporch"];

/// None if it is not installed. The file itself may be missing.
pub(crate) fn settings_file(machine: &Machine, disk: &dyn Disk) -> Option<PathBuf> {
    let context = Context { disk, machine, records: &Records::default(), project: None };
    let profile = BUILT_IN.iter().find(|profile| profile.id == ID)?;
    let mut homes = profile.installed.iter().flat_map(|it| locations::expand(it, None, context));
    Some(homes.find(|home| disk.exists(home))?.join("claude_desktop_config.json"))
}

/// What these settings start as our server.
pub(crate) fn server_program(file: &Path, disk: &dyn Disk) -> Option<PathBuf> {
    let settings: Value =
        serde_json::from_str(&decode(&disk.read(file, MAX_BYTES).ok()?).0).ok()?;
    settings[ENTRY[0]][ENTRY[1]]["command"].as_str().map(Into::into)
}

/// So that the file is watched, and a mistake in it is reported.
pub(super) fn read(reader: &mut Reader) {
    if let Some(file) = settings_file(reader.context.machine, reader.context.disk) {
        reader.json(&file);
    }
}

/// If it is connected, its profile and the standard one become one, which has its name.
pub(super) fn join_standard(profiles: &mut Vec<Arc<Profile>>, machine: &Machine, disk: &dyn Disk) {
    let joined = || {
        server_program(&settings_file(machine, disk)?, disk)?;
        let desktop = profiles.iter().find(|profile| profile.id == ID)?;
        let standard = Profile::parse(FILES.get_file("standard.toml")?.contents_utf8()?).ok()?;
        Some(Profile {
            name: desktop.name.clone(),
            aliases: vec![ID.into()],
            installed: desktop.installed.clone(),
            tokens: desktop.tokens,
            ..standard
        })
    };
    if let Some(joined) = joined() {
        profiles.retain(|profile| ![ID, STANDARD].contains(&profile.id.as_str()));
        profiles.push(joined.into());
    }
}
