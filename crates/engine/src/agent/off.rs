//! Each assistant's own off switch, as edits to its settings. `standard` has none on the disk.

use std::path::PathBuf;

use serde_json::Value;

use super::{Agent, Context, Switch, claude, codex, copilot, gemini, opencode};
use crate::change::Edit;
use crate::resolve::Claim;
use crate::view::Scope;

pub(crate) type Edits = Vec<(PathBuf, Edit)>;

impl Agent {
    /// Empty if it has no switch for this skill, or with `in_project`, none that spares the skill
    /// elsewhere. A switch by name catches every skill of that name.
    pub(crate) fn off_edits(&self, context: Context, claim: &Claim, in_project: bool) -> Edits {
        let location = &self.locations[claim.location];
        let would_reach_further = in_project && location.scope != Scope::Project;
        match self.profile.id.as_str() {
            "claude" if location.plugin.is_none() => claude::off(context, claim, in_project),
            "codex" if !would_reach_further => vec![codex::entry(context, claim, false)],
            "copilot" if !would_reach_further => vec![copilot::off(context, &claim.name)],
            "gemini" => vec![gemini::off(context, &claim.name, in_project)],
            "opencode" => vec![opencode::off(context, &claim.name, in_project)],
            _ => Vec::new(),
        }
    }

    /// Lifts or outranks a switch that keeps a skill off. Empty if it is not the person's to change.
    pub(crate) fn on_edits(
        &self,
        context: Context,
        claim: &Claim,
        switch: &Switch,
        in_project: bool,
    ) -> Edits {
        match self.profile.id.as_str() {
            "claude" => Vec::from_iter(claude::on(context, switch, in_project)),
            "codex" => vec![codex::entry(context, claim, true)],
            "copilot" => vec![copilot::on(switch, &claim.name)],
            "gemini" => gemini::on(context, switch, &claim.name),
            "opencode" => vec![opencode::on(switch, &claim.name)],
            _ => Vec::new(),
        }
    }

    /// Its switch tells one copy of a name from another.
    pub(crate) fn switches_by_path(&self) -> bool {
        self.profile.id == "codex"
    }

    /// Its switch is the same for every project, even for a skill that lies in one.
    pub(crate) fn switches_name_everywhere(&self) -> bool {
        self.profile.id == "copilot"
    }
}

pub(super) fn keys(path: &[&str]) -> Vec<String> {
    path.iter().map(|key| (*key).to_owned()).collect()
}

pub(super) fn set(path: &[&str], value: impl Into<Value>) -> Edit {
    Edit::SetKey { path: keys(path), value: value.into() }
}
