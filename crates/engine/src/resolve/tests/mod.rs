//! Each rule on its own, with its reason. `tests/tests/agents` holds them against the assistants.

mod clashes;
mod files;
mod places;
mod profiles;
mod settings;

const MEASURED: [&str; 5] = ["claude", "codex", "gemini", "opencode", "copilot"];
