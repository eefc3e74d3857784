//! The `standard` profile's settings, which live in Skillporch's own records.

use std::collections::HashSet;

use super::Location;
use super::profile::Holds;
use super::settings::Reader;
use crate::view::Scope;

pub(crate) const STANDARD: &str = "standard";
/// The kind of record whose keys are the folders of skills that the person added.
pub(crate) const ADDED_FOLDERS: &str = "folder";
/// The kind of record that says where a skill is off, by its id.
pub(crate) const SWITCHED_OFF: &str = "off";

#[derive(Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct OffPlaces {
    pub everywhere: bool,
    pub projects: std::collections::BTreeSet<String>,
}

fn read_switches(reader: &mut Reader) {
    let context = reader.context;
    let file = crate::store::Store::file_in(&context.machine.data_folder());
    for id in context.records.keys(SWITCHED_OFF) {
        let off: OffPlaces = context.records.get(SWITCHED_OFF, id).unwrap_or_default();
        let is_here =
            |project: &String| context.project.is_some_and(|it| it.start.starts_with(project));
        if off.everywhere || off.projects.iter().any(is_here) {
            reader.switch(super::Aim::File(id.into()), super::Position::Off, &file);
        }
    }
}

pub(super) fn read(reader: &mut Reader) {
    read_switches(reader);
    let folders = reader.context.records.keys(ADDED_FOLDERS);
    let locations = folders.map(|path| Location::new(path.into(), Scope::Custom, Holds::Skills));
    reader.settings.locations.extend(locations);
    // Trust fills this in, once the project's skills have been found.
    reader.settings.allowed = Some(HashSet::new());
}
