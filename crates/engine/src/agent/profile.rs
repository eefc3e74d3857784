//! What a profile file can say about an assistant. `docs/adding-an-assistant.md` explains each key.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::{Component, Path};

use serde::Deserialize;

use crate::skill::{Defects, Trait};
use crate::tokens::Family;
use crate::view::Scope;

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Profile {
    pub id: String,
    pub name: String,
    /// What other installers call it.
    #[serde(default)]
    pub aliases: Vec<String>,
    #[serde(default)]
    pub knowledge: Knowledge,
    /// The version that was measured.
    pub version: Option<String>,
    /// It counts as installed if one of these folders exists.
    #[serde(default)]
    pub installed: Vec<String>,
    pub tokens: Option<Family>,
    #[serde(default)]
    pub clash: Clash,
    #[serde(default)]
    pub manual: Vec<Trait>,
    /// The next copy of a name is offered when the strongest waits to be asked for.
    #[serde(default)]
    pub manual_steps_aside: bool,
    /// Strongest first.
    pub roots: Vec<RootRule>,
    #[serde(default)]
    pub scan: Scan,
    #[serde(default)]
    pub names: Names,
    #[serde(default)]
    pub reading: Reading,
    pub catalog: Option<Catalog>,
    pub activation: Option<Activation>,
}

impl Profile {
    /// The error says which part is wrong.
    pub(super) fn parse(text: &str) -> Result<Self, String> {
        let profile: Self = toml_edit::de::from_str(text).map_err(|cause| cause.to_string())?;
        if profile.id.is_empty() || profile.name.is_empty() {
            return Err("`id` and `name` must not be empty".into());
        }
        let (in_project, elsewhere): (Vec<_>, Vec<_>) =
            profile.roots.iter().partition(|rule| rule.scope == Scope::Project);
        let mut in_project = in_project.into_iter().flat_map(|rule| &rule.paths);
        if let Some(path) = in_project.find(|path| !stays_inside(path)) {
            return Err(format!("`{path}` must lie inside the project, like `.agents/skills`"));
        }
        let elsewhere = elsewhere.into_iter().flat_map(|rule| &rule.paths);
        if let Some(path) = elsewhere.chain(&profile.installed).find(|path| !is_anchored(path)) {
            return Err(format!("`{path}` must start with `~/`, `/` or `${{VARIABLE}}`"));
        }
        Ok(profile)
    }
}

fn is_anchored(path: &str) -> bool {
    let has_variable = path.starts_with("${") && path.contains('}');
    has_variable || Path::new(path).starts_with("~") || Path::new(path).has_root()
}

fn stays_inside(path: &str) -> bool {
    let goes_down = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    !path.is_empty() && !path.starts_with(['~', '$']) && Path::new(path).components().all(goes_down)
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Knowledge {
    Measured,
    /// Skillporch itself is the client.
    Specified,
    Documented,
    #[default]
    Location,
}

/// What happens when two skills have one name.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Clash {
    Strongest,
    /// The stronger scope wins. Within a scope it is not known.
    ByScope,
    All,
    Random,
    #[default]
    Unknown,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RootRule {
    pub scope: Scope,
    /// With none, the rule marks the rank of the folders that the assistant's settings name.
    #[serde(default)]
    pub paths: Vec<String>,
    #[serde(default)]
    pub holds: Holds,
    /// It ranks the plugins that were installed without a marketplace.
    #[serde(default)]
    pub direct: bool,
    /// The variable in the path holds a list.
    pub separator: Option<char>,
    /// Not read while this variable is set.
    pub unless: Option<String>,
    pub dot_folders: Option<bool>,
    /// Also read in a project's subfolders, once the assistant works there.
    #[serde(default)]
    pub below_start: bool,
    /// Not read in the home folder, even where that is a parent of the project.
    #[serde(default)]
    pub not_in_home: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Holds {
    #[default]
    Skills,
    /// Single Markdown files.
    Commands,
}

#[derive(Debug, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Scan {
    pub depth: usize,
    /// A skill inside another skill loads.
    pub nested: bool,
    pub root_file: RootFile,
    pub dot_folders: bool,
    /// The names of folders that it never enters.
    pub passes_over: Vec<String>,
    /// A `SKILL.md` that is a link loads.
    pub linked_file: bool,
    pub parents_in_git: bool,
    pub parents_without_git: Parents,
    pub order: Order,
    /// `group/x.md` is the command `group:x`.
    pub command_groups: bool,
    /// A skill folder with a plugin manifest is a plugin.
    pub folder_plugins: bool,
}

impl Default for Scan {
    fn default() -> Self {
        Self {
            depth: 1,
            nested: false,
            root_file: RootFile::Skipped,
            dot_folders: false,
            passes_over: Vec::new(),
            linked_file: true,
            parents_in_git: false,
            parents_without_git: Parents::None,
            order: Order::Folder,
            command_groups: false,
            folder_plugins: false,
        }
    }
}

/// A `SKILL.md` directly in a skills folder.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum RootFile {
    Skipped,
    Loads,
    HidesOthers,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Parents {
    None,
    BelowHome,
    ThroughHome,
    All,
}

/// Which of two namesakes in one folder comes first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Order {
    Folder,
    FolderIgnoringCase,
    /// The bytes of the whole path, so `x-b/` comes before `x/`.
    Path,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Names {
    pub identity: Identity,
    pub plugin_prefix: PluginPrefix,
    /// Each of these becomes a dash.
    pub dash_for: String,
    pub collapse_spaces: bool,
    /// A name must start with an ASCII letter or digit, and hold only those and these.
    pub only: Option<String>,
    pub max_length: Option<usize>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Identity {
    #[default]
    Name,
    Folder,
}

/// When a skill is called `plugin:skill`.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PluginPrefix {
    #[default]
    Never,
    Always,
    /// Also when its folder, or one above it, has a plugin manifest.
    FromManifest,
    /// When two plugins have the same name for a skill.
    OnClash,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Reading {
    pub max_file_bytes: Option<usize>,
    /// In UTF-16 units. A longer one is rejected.
    pub max_description: Option<usize>,
    pub rejects: Defects,
    /// It loads and competes for its name, but the model never hears of it.
    pub never_offers: Defects,
    pub ignores_header: Defects,
    pub ignores_name: Defects,
    pub ignores_description: Defects,
    /// A command that does not start with dashes counts as having no header, which it does not need.
    pub loose_commands: bool,
    /// These of `rejects` do not stop a command.
    pub commands_forgive: Defects,
    pub stand_in: StandIn,
    /// A plugin's skill gets no stand-in: without a description it waits to be asked for.
    pub plugins_need_description: bool,
}

/// What the model gets in place of a description that was not read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum StandIn {
    #[default]
    Nothing,
    FirstLine,
    Opening,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Catalog {
    /// The lines before and after the entries.
    pub opening: String,
    pub closing: String,
    pub entry: String,
    /// An entry without its description.
    pub bare: String,
    pub escape: Escape,
    pub one_line: bool,
    pub max_description: Option<usize>,
    /// The order of the entries. With none, scopes are mixed.
    pub scopes: Vec<Scope>,
    pub sort: Sort,
    pub overflow: Overflow,
    /// In characters.
    pub budget: Option<usize>,
    /// It counts bytes instead, and rounds each entry up to whole tokens of this size.
    pub bytes_per_token: Option<NonZeroUsize>,
    /// It counts columns instead, so a Chinese character is two.
    pub by_width: bool,
    /// What the assistant's own skills take of the budget.
    pub built_in: usize,
    /// Which skills keep their place depends on which were used lately.
    pub favours_used: bool,
    /// What comes before the bare names, and after them if some are left out.
    pub before_names: String,
    pub after_names: String,
    pub names_budget: usize,
}

/// What the model gets when it picks a skill.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Activation {
    pub text: String,
    /// For a command, where that differs.
    pub command: Option<String>,
    /// What `{files}` in `text` stands for, if the skill has other files.
    pub files: String,
    /// One line of `{list}`.
    pub file: String,
    pub max_files: Option<usize>,
    /// What follows a list that is cut short.
    pub more_files: String,
    pub escape: Escape,
    /// What it replaces in the instructions, and with what.
    pub fills: BTreeMap<String, String>,
    /// It runs a command written as ``!`…` `` and sends what that prints.
    pub runs_commands: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Escape {
    #[default]
    None,
    Angles,
    Xml,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Sort {
    #[default]
    Found,
    FoundReversed,
    /// One skills folder after the other, strongest first.
    FolderThenName,
    Name,
    NameIgnoringCase,
}

/// What goes when the catalog is full.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Overflow {
    #[default]
    Skills,
    /// Every name stays.
    Descriptions,
    /// Bare names follow, as far as `names_budget`.
    Names,
}
