//! From a profile's rules to the folders that they mean on this computer, in this project.

use std::path::{Path, PathBuf};

use super::profile::{Holds, Parents, Profile, RootFile, RootRule};
use super::settings::Context;
use crate::disk::{Disk, name_of, tidy};
use crate::view::Scope;

/// The folder that an assistant is started in.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Project {
    /// A real path.
    pub start: PathBuf,
    pub git_root: Option<PathBuf>,
    /// Folders below the start that have assistants' folders of their own.
    pub below: Vec<PathBuf>,
}

impl Project {
    pub(crate) fn at(start: &Path, disk: &dyn Disk) -> Self {
        let git_root = start.ancestors().find(|folder| disk.exists(&folder.join(".git")));
        Self { start: start.to_owned(), git_root: git_root.map(Into::into), below: Vec::new() }
    }

    /// The git root, or else the start.
    pub(crate) fn top(&self) -> &Path {
        self.git_root.as_deref().unwrap_or(&self.start)
    }

    /// The start and its parents, nearest first.
    pub(crate) fn chain(&self, in_git: bool, without_git: Parents, home: &Path) -> Vec<&Path> {
        let reaches = |folder: &&Path| match (&self.git_root, without_git) {
            (Some(root), _) => in_git && folder.starts_with(root),
            (None, Parents::None) => false,
            (None, Parents::All) => true,
            (None, _) if !self.start.starts_with(home) => true,
            (None, Parents::BelowHome) => folder.starts_with(home) && *folder != home,
            (None, Parents::ThroughHome) => folder.starts_with(home),
        };
        let parents = self.start.ancestors().skip(1).take_while(reaches);
        std::iter::once(self.start.as_path()).chain(parents).collect()
    }
}

/// A folder that an assistant reads.
#[derive(Debug, Clone)]
pub(crate) struct Location {
    pub path: PathBuf,
    pub scope: Scope,
    pub holds: Holds,
    /// Where these differ from the profile's.
    pub dot_folders: Option<bool>,
    pub root_file: Option<RootFile>,
    pub depth: Option<usize>,
    pub plugin: Option<Plugin>,
    /// Read only once the assistant works in that subfolder.
    pub below_start: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Plugin {
    pub name: String,
    pub state: PluginState,
    /// It came without a marketplace, where that changes its rank.
    pub direct: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum PluginState {
    On,
    Off,
    /// It loads once the assistant itself trusts the project.
    Untrusted,
}

impl Location {
    pub(crate) fn new(path: PathBuf, scope: Scope, holds: Holds) -> Self {
        let (dot_folders, root_file, depth, plugin) = (None, None, None, None);
        Self {
            path: tidy(&path),
            scope,
            holds,
            dot_folders,
            root_file,
            depth,
            plugin,
            below_start: false,
        }
    }
}

/// `named` are the folders from the assistant's settings.
pub(super) fn of(profile: &Profile, named: &[Location], context: Context) -> Vec<Location> {
    let mut locations = Vec::new();
    for rule in &profile.roots {
        let ranks_here = |location: &&Location| match &location.plugin {
            _ if rule.holds != location.holds => false,
            Some(plugin) => rule.scope == Scope::Plugin && rule.direct == plugin.direct,
            None => rule.scope == location.scope,
        };
        if rule.paths.is_empty() {
            locations.extend(named.iter().filter(ranks_here).cloned());
        } else if !rule.unless.as_ref().is_some_and(|variable| context.is_set(variable)) {
            locations.extend(of_rule(profile, rule, context));
        }
    }
    locations
}

fn of_rule(profile: &Profile, rule: &RootRule, context: Context) -> Vec<Location> {
    let home = &context.machine.home;
    let location = |path, scope, below_start| Location {
        dot_folders: rule.dot_folders,
        below_start,
        ..Location::new(path, scope, rule.holds)
    };
    if rule.scope != Scope::Project {
        let mut locations = Vec::new();
        for (folder, star) in rule.paths.iter().map(|path| split_at_star(path)) {
            let folders = expand(folder, rule.separator, context).into_iter();
            for (path, matched) in folders.flat_map(|folder| matching(folder, star, context.disk)) {
                let plugin = matched.filter(|_| rule.scope == Scope::Plugin);
                let plugin = plugin.map(|name| Plugin::new(&name, true));
                locations.push(Location { plugin, ..location(path, rule.scope, false) });
            }
        }
        return locations;
    }
    let Some(project) = context.project else { return Vec::new() };
    let chain = project.chain(profile.scan.parents_in_git, profile.scan.parents_without_git, home);
    let chain = chain.into_iter().filter(|folder| !(rule.not_in_home && folder == home));
    let below = project.below.iter().filter(|_| rule.below_start);
    let mut locations = Vec::new();
    for (folder, below_start) in
        chain.map(|folder| (folder, false)).chain(below.map(|folder| (folder.as_path(), true)))
    {
        let scope = if home.starts_with(folder) { Scope::User } else { Scope::Project };
        let paths = rule.paths.iter().map(|path| split_at_star(path));
        let paths = paths.flat_map(|(path, star)| matching(folder.join(path), star, context.disk));
        locations.extend(paths.map(|(path, _)| location(path, scope, below_start)));
    }
    locations
}

/// Fills in `${VARIABLE}`, `${VARIABLE:-default}`, `~` and `/etc`. An unset variable gives no path.
pub(super) fn expand(template: &str, separator: Option<char>, context: Context) -> Vec<PathBuf> {
    let machine = context.machine;
    let built_in = |text: &str| match Path::new(text).strip_prefix("/etc") {
        Ok(rest) => machine.admin_folder().join(rest),
        Err(_) => machine.expand_home(text),
    };
    match template.strip_prefix("${").and_then(|rest| rest.split_once('}')) {
        None => vec![built_in(template)],
        Some((inner, rest)) => {
            let (name, default) = inner
                .split_once(":-")
                .map_or((inner, None), |(name, default)| (name, Some(default)));
            match machine.variable(name) {
                Some(value) => value
                    .split(|c| Some(c) == separator)
                    .filter(|part| !part.trim().is_empty())
                    .filter_map(|part| context.path(&format!("{}{rest}", part.trim())))
                    .collect(),
                None => default
                    .map(|default| built_in(&format!("{default}{rest}")))
                    .into_iter()
                    .collect(),
            }
        }
    }
}

/// The folders whose entries decide what a `*` stands for.
pub(super) fn folders_with_stars(profile: &Profile, context: Context) -> Vec<PathBuf> {
    let mut folders = Vec::new();
    for rule in &profile.roots {
        for path in rule.paths.iter().filter(|path| path.contains('*')) {
            let (folder, _) = split_at_star(path);
            match rule.scope {
                Scope::Project => folders.extend(context.project.map(|it| it.start.join(folder))),
                _ => folders.extend(expand(folder, rule.separator, context)),
            }
        }
    }
    folders
}

/// The part of a path that ends in `*`, and what follows it.
#[derive(Clone, Copy)]
struct Star<'p> {
    start: &'p str,
    rest: &'p str,
}

/// Before anything is filled in, since the name of a real folder can hold a star too.
fn split_at_star(path: &str) -> (&str, Option<Star<'_>>) {
    let Some((before, rest)) = path.split_once('*') else { return (path, None) };
    let (folder, start) = before.rsplit_once('/').unwrap_or(("", before));
    (folder, Some(Star { start, rest: rest.trim_start_matches('/') }))
}

/// Each path that fits, with the name that the star matched.
fn matching(
    folder: PathBuf,
    star: Option<Star>,
    disk: &dyn Disk,
) -> Vec<(PathBuf, Option<String>)> {
    let Some(Star { start, rest }) = star else { return vec![(folder, None)] };
    let paths =
        disk.list(&folder).unwrap_or_default().into_iter().map(|(name, _)| folder.join(name));
    let named = paths.map(|path| (path.join(rest), name_of(&path)));
    named
        .filter(|(_, name)| name.starts_with(start))
        .map(|(path, name)| (path, Some(name)))
        .collect()
}
