//! One assistant looking at one file: whether it gets that far, accepts it, and what it calls it.

use super::Reason;
use crate::agent::profile::{Holds, Identity, Knowledge, PluginPrefix, Profile, RootFile};
use crate::agent::{Location, PluginState, Settings};
use crate::inventory::{Form, Root, Sighting, SkillIndex};
use crate::skill::{Defect, Defects};
use crate::view::Scope;

/// Whether its scan reaches the file. `root_skill` is the one whose file lies directly in the root.
pub(super) fn reaches(
    profile: &Profile,
    location: &Location,
    sighting: &Sighting,
    root_skill: Option<SkillIndex>,
) -> Result<(), Reason> {
    let scan = &profile.scan;
    let root_file = location.root_file.unwrap_or(scan.root_file);
    let is_command = location.holds == Holds::Commands;
    let depth = match is_command {
        true if scan.command_groups => usize::MAX,
        true => 0,
        false => location.depth.unwrap_or(scan.depth),
    };
    match root_skill {
        _ if sighting.folder.iter().any(|name| scan.passes_over.iter().any(|it| name == &**it)) => {
            Err(Reason::NotInItsFolders)
        }
        _ if sighting.inside_skill && !scan.nested => Err(Reason::InsideSkill),
        _ if sighting.depth > depth && profile.knowledge == Knowledge::Location => Ok(()),
        _ if sighting.depth > depth => Err(Reason::TooDeep),
        _ if sighting.dotted && !location.dot_folders.unwrap_or(scan.dot_folders) => {
            Err(Reason::DotFolder)
        }
        Some(skill) if sighting.depth > 0 && root_file == RootFile::HidesOthers => {
            Err(Reason::BehindRootFile(skill))
        }
        _ if location.below_start => Err(Reason::BelowStart),
        _ if sighting.depth == 0
            && sighting.file.form == Form::Skill
            && root_file == RootFile::Skipped =>
        {
            Err(Reason::NoFolderOfItsOwn)
        }
        _ if sighting.file.is_link && !scan.linked_file => Err(Reason::FileIsLink),
        _ => Ok(()),
    }
}

/// Whether its settings let it read this folder at all.
pub(super) fn is_open(settings: &Settings, location: &Location) -> Result<(), Reason> {
    let is_ignored = location.holds == Holds::Skills
        && settings.ignored.iter().any(|path| location.path.starts_with(path));
    match location.plugin.as_ref().map(|plugin| plugin.state) {
        Some(PluginState::Off) => Err(Reason::PluginOff),
        Some(PluginState::Untrusted) => Err(Reason::ProjectDistrusted),
        _ if is_ignored => Err(Reason::FolderIgnored),
        _ if settings.distrusts_project && location.scope == Scope::Project => {
            Err(Reason::ProjectDistrusted)
        }
        _ if settings.only_managed && matches!(location.scope, Scope::Project | Scope::User) => {
            Err(Reason::OnlyManaged)
        }
        _ => Ok(()),
    }
}

pub(super) fn accepts(
    profile: &Profile,
    sighting: &Sighting,
    defects: Defects,
) -> Result<(), Reason> {
    let (reading, summary) = (&profile.reading, &sighting.file.summary);
    let by_all = [Defect::Unreadable, Defect::TooLarge, Defect::WrongFileName, Defect::LooseFile];
    let length = || summary.parsed_description().map_or(0, |text| text.encode_utf16().count());
    if sighting.file.form.is_set_aside() {
        return Err(Reason::SetAside);
    }
    let mut held_against = defects;
    if sighting.file.form.is_command() {
        reading.commands_forgive.iter().for_each(|defect| held_against.remove(defect));
    }
    let rejected = held_against.first_among(reading.rejects);
    let rejected = rejected.filter(|_| unread_header(profile, sighting).is_none());
    if let Some(defect) = by_all.into_iter().find(|defect| defects.has(*defect)).or(rejected) {
        return Err(Reason::Rejected(defect));
    }
    if reading.max_file_bytes.is_some_and(|limit| summary.bytes > limit) {
        return Err(Reason::FileTooLarge);
    }
    if reading.max_description.is_some_and(|limit| length() > limit) {
        return Err(Reason::Rejected(Defect::DescriptionTooLong));
    }
    Ok(())
}

/// What makes the assistant load the file as if it had no header.
pub(super) fn unread_header(profile: &Profile, sighting: &Sighting) -> Option<Defect> {
    let (reading, file) = (&profile.reading, &sighting.file);
    let is_loose =
        reading.loose_commands && file.form.is_command() && !file.summary.opens_with_dashes;
    file.summary.defects.first_among(if is_loose {
        reading.rejects
    } else {
        reading.ignores_header
    })
}

/// The `name` in the header, as far as this assistant reads it.
pub(super) fn header_name<'s>(profile: &Profile, sighting: &'s Sighting) -> Option<&'s str> {
    let (reading, summary) = (&profile.reading, &sighting.file.summary);
    let ignored =
        unread_header(profile, sighting).or(summary.defects.first_among(reading.ignores_name));
    summary.name.as_deref().filter(|_| ignored.is_none())
}

/// What the assistant calls the skill, or why it refuses that name.
pub(super) fn name(
    profile: &Profile,
    location: &Location,
    root: &Root,
    sighting: &Sighting,
) -> (String, Result<(), Reason>) {
    let names = &profile.names;
    let is_whole_plugin =
        location.plugin.is_some() && sighting.depth == 0 && sighting.file.form.has_folder();
    let by_name = names.identity == Identity::Name || is_whole_plugin;
    let mut name = match header_name(profile, sighting).filter(|_| by_name) {
        Some(name) => name.to_owned(),
        None if location.holds == Holds::Commands => {
            let groups = sighting.folder.iter().map(|group| group.to_string_lossy().into_owned());
            let has_own_name = sighting.depth == 0 || !sighting.file.is_main_command();
            let own = has_own_name.then(|| sighting.folder_name(root));
            groups.chain(own).collect::<Vec<_>>().join(":")
        }
        None => sighting.folder_name(root),
    };
    if names.collapse_spaces {
        name = name.split_whitespace().collect::<Vec<_>>().join(" ");
    }

    let allowed = |extra: &String| {
        name.starts_with(|c: char| c.is_ascii_alphanumeric())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || extra.contains(c))
    };
    let verdict = match names.max_length {
        Some(limit) if name.chars().count() > limit => Err(Reason::Rejected(Defect::NameTooLong)),
        _ if !names.only.as_ref().is_none_or(allowed) => Err(Reason::NameRefused),
        _ => Ok(()),
    };
    if name.contains(|c| names.dash_for.contains(c)) {
        name = name.replace(|c| names.dash_for.contains(c), "-");
    }

    let from_location = location.plugin.as_ref().map(|plugin| plugin.name.as_str());
    let prefix = match names.plugin_prefix {
        PluginPrefix::Always => from_location,
        PluginPrefix::FromManifest => from_location.or(sighting.plugin.as_deref()),
        PluginPrefix::Never | PluginPrefix::OnClash => None,
    };
    (prefix.map(|prefix| format!("{prefix}:{name}")).unwrap_or(name), verdict)
}
