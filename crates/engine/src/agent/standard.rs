//! The `standard` profile's settings, which live in Skillporch's own records.

use std::collections::HashSet;

use super::Location;
use super::profile::Holds;
use super::settings::Reader;
use crate::view::Scope;

pub(crate) const STANDARD: &str = "standard";
/// The kind of record whose keys are the folders of skills that the person added.
pub(crate) const ADDED_FOLDERS: &str = "folder";

pub(super) fn read(reader: &mut Reader) {
    let folders = reader.context.records.keys(ADDED_FOLDERS);
    let locations = folders.map(|path| Location::new(path.into(), Scope::Custom, Holds::Skills));
    reader.settings.locations.extend(locations);
    reader.settings.allowed = Some(HashSet::new());
}
