//! Compares Skillporch's statuses with what five real assistants offer their models.
//!
//! A test sets up a [`Home`] and calls [`assert_agents_agree`]. Ordinarily that replays answers
//! from `tests/recorded`; under `scripts/test-agents` it asks the assistants and records them.

mod compare;
mod identify;
mod model;
mod probe;
mod prompt;
mod random;
mod recording;
mod sandbox;

use std::fmt;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

pub use identify::Offer;
pub use probe::probe_main;
pub use random::random_home;
pub use recording::{Answers, answers};
pub use sandbox::ask;

use crate::Home;

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Agent {
    Claude,
    Codex,
    Gemini,
    OpenCode,
    Copilot,
}

impl Agent {
    pub const ALL: [Self; 5] =
        [Self::Claude, Self::Codex, Self::Gemini, Self::OpenCode, Self::Copilot];

    /// As `--agent` takes it.
    pub fn id(self) -> &'static str {
        match self {
            Self::Claude => "claude",
            Self::Codex => "codex",
            Self::Gemini => "gemini",
            Self::OpenCode => "opencode",
            Self::Copilot => "copilot",
        }
    }

    fn from_id(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|agent| agent.id() == id)
    }

    fn package(self) -> &'static str {
        match self {
            Self::Claude => "@anthropic-ai/claude-code",
            Self::Codex => "@openai/codex",
            Self::Gemini => "@google/gemini-cli",
            Self::OpenCode => "opencode-ai",
            Self::Copilot => "@github/copilot",
        }
    }
}

impl fmt::Display for Agent {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(self.id())
    }
}

/// One skill in a prompt, in the assistant's own words.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    pub name: String,
    /// `None` where the assistant gives its model the name alone.
    pub description: Option<String>,
    /// The real path of the file, where the assistant tells it. Claude Code never does.
    pub path: Option<PathBuf>,
}

/// A scratch home in which all five assistants count as installed.
pub fn home_with_agents() -> Home {
    let home = Home::new();
    for folder in [".claude", ".codex", ".gemini", ".config/opencode", ".copilot"] {
        home.folder(&format!("home/{folder}"));
    }
    home
}

/// Fails unless `skillporch list` is right about every skill for all five assistants, started
/// in `start` (relative to the root). `scenario` names the recording, so each call needs its own.
/// Returns the assistants' answers, for checks of the test's own.
#[track_caller]
pub fn assert_agents_agree(scenario: &str, home: &Home, start: &str) -> Answers {
    let answers = answers(scenario, home, start, &Agent::ALL);
    let found = disagreements(home, start, &answers);
    assert!(found.is_empty(), "{scenario}: the assistants disagree with us\n{}", found.join("\n"));
    answers
}

/// One line for each skill about which `skillporch list` and the answers differ.
pub fn disagreements(home: &Home, start: &str, answers: &Answers) -> Vec<String> {
    let project = home.arg(start);
    let mut args = vec!["list", "--project", &project];
    args.extend(answers.agents().flat_map(|agent| ["--agent", agent.id()]));
    let list = home.json(&args);
    answers
        .agents()
        .flat_map(|agent| {
            let claims = compare::claims(&list, agent, home.root());
            let found = compare::differences(&claims, answers.offers(agent));
            found.into_iter().map(move |line| format!("{agent}: {line}"))
        })
        .collect()
}
