mod placing;
mod switching;

use serde_json::{Value, json};

use crate::change::testing::tree;
use crate::disk::RealDisk;
use crate::error::Result;
use crate::testing::Scratch;
use crate::{Engine, Proposal};

/// A home with the five measured assistants, and a project in git that Gemini trusts.
pub(crate) struct Computer {
    pub scratch: Scratch,
    pub engine: Engine,
    pub project: Option<String>,
}

impl Computer {
    pub(crate) fn new() -> Self {
        let scratch = Scratch::new();
        for folder in [".claude", ".codex", ".copilot", ".config/opencode"] {
            scratch.folder(&format!("home/{folder}"));
        }
        let work = scratch.folder("work");
        git2::Repository::init(&work).unwrap();
        scratch.write(
            "home/.gemini/trustedFolders.json",
            json!({ work.to_str().unwrap(): "TRUST_FOLDER" }).to_string(),
        );
        let engine = scratch.engine();
        Self { project: Some(engine.visit(&work).unwrap()), scratch, engine }
    }

    /// Returns its id.
    pub(crate) fn skill(&self, folder: &str, description: &str) -> String {
        self.scratch.skill(folder, description).to_str().unwrap().into()
    }

    pub(crate) fn id(&self, folder: &str) -> String {
        self.scratch.path(folder).join("SKILL.md").to_str().unwrap().into()
    }

    pub(crate) fn apply(&self, plan: Result<Proposal>) -> Proposal {
        let plan = plan.unwrap();
        self.engine.apply(plan.id.expect("there is something to do")).unwrap();
        plan
    }

    /// For Claude Code, Codex, Copilot, Gemini and OpenCode, in the project.
    pub(crate) fn statuses(&self, id: &str) -> String {
        self.statuses_in(id, self.project.clone())
    }

    pub(crate) fn statuses_in(&self, id: &str, project: Option<String>) -> String {
        let agents = ["claude", "codex", "copilot", "gemini", "opencode"].map(String::from);
        let listing = self.engine.list(project, &agents).unwrap();
        let Some(skill) = listing.skills.iter().find(|skill| skill.path.starts_with(id)) else {
            return "gone".into();
        };
        let words = skill.agents.values().map(|verdict| json!(verdict.status));
        words.map(|word: Value| word.as_str().unwrap().to_owned()).collect::<Vec<_>>().join(" ")
    }

    pub(crate) fn files(&self) -> impl PartialEq + std::fmt::Debug + use<> {
        let folders = [
            "home/.claude",
            "home/.codex",
            "home/.copilot",
            "home/.gemini",
            "home/.config",
            "home/.agents",
            "work",
        ];
        folders
            .map(|folder| self.scratch.path(folder))
            .map(|folder| folder.exists().then(|| tree(&RealDisk, &folder)))
    }
}

pub(crate) fn warnings(plan: &Proposal) -> String {
    plan.notes
        .iter()
        .filter(|note| note.warning)
        .map(|note| note.text.as_str())
        .collect::<Vec<_>>()
        .join("\n")
}

pub(crate) fn one(text: &str) -> Vec<String> {
    vec![text.into()]
}
