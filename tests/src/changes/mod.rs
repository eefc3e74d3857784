//! Seeded random commands, each held to the plan that it printed and to what it is for.

mod order;
mod purpose;
mod view;

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::Value;

use crate::Home;
use crate::agents::random_home;
use order::{DOWNLOADS, Order};
use view::View;

/// For each change that is wanted. Many commands rightly refuse or have nothing to do.
const MAX_TRIES: usize = 10;

/// Someone who runs one command after another in a random home.
pub struct Tinkerer {
    pub home: Home,
    /// The project's folder, relative to the root.
    pub start: String,
    rng: Rng,
    /// The command lines that changed something.
    done: Vec<String>,
}

impl Tinkerer {
    /// In a home where all five assistants count as installed.
    pub fn new(seed: u64) -> Self {
        let (home, start) = random_home(seed);
        for (variable, otherwise, inner) in [
            ("CLAUDE_CONFIG_DIR", "home/.claude", ""),
            ("CODEX_HOME", "home/.codex", ""),
            ("COPILOT_HOME", "home/.copilot", ""),
            ("GEMINI_CLI_HOME", "home", ".gemini"),
            ("XDG_CONFIG_HOME", "home/.config", "opencode"),
        ] {
            let folder = home.variables().get(variable).map_or(otherwise, String::as_str);
            home.folder(&format!("{folder}/{inner}"));
        }
        for name in DOWNLOADS {
            home.skill(&format!("downloads/{name}"), &format!("Downloaded as {name}"));
        }
        Self { home, start, rng: Rng::with_seed(!seed), done: Vec::new() }
    }

    /// Runs random commands until `count` of them have changed something, or one goes wrong.
    pub fn make_changes(
        &mut self,
        count: usize,
        mut after_each: impl FnMut(&Home),
    ) -> Result<(), String> {
        for _ in 0..count * MAX_TRIES {
            if self.tinker()? {
                after_each(&self.home);
            }
            if self.done.len() == count {
                return Ok(());
            }
        }
        Err("nearly every command was refused".into())
    }

    /// Returns whether the command changed anything.
    fn tinker(&mut self) -> Result<bool, String> {
        let project = (self.rng.u8(..4) > 0).then(|| self.home.arg(&self.start));
        let before = View::of(&self.home, project.as_deref());
        let Some(order) = Order::random(&mut self.rng, &self.home, &before, self.done.len()) else {
            return Ok(false);
        };
        let line = order.arguments.join(" ");
        let changed = self.run(&order, &before).map_err(|fault| format!("{line}\n  {fault}"))?;
        self.done.extend(changed.then_some(line));
        Ok(changed)
    }

    fn run(&self, order: &Order, before: &View) -> Result<bool, String> {
        let tree = self.home.tree();
        let arguments = order.arguments.iter().map(String::as_str).chain(["--yes", "--json"]);
        let output = self.home.skillporch(&Vec::from_iter(arguments));
        let errors = String::from_utf8_lossy(&output.stderr);
        let printed: Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        match output.status.code() {
            Some(0) if printed["plan"].is_object() => {}
            Some(1) if !errors.trim().is_empty() => {}
            _ => return Err(format!("{}: {errors}", output.status)),
        }
        let applied = printed["applied"] == true;
        if !applied {
            same_trees(&tree, &self.home.tree())?;
        }
        if output.status.success() {
            let (plan, after) = (&printed["plan"], View::of(&self.home, before.project.as_deref()));
            before.keeps_promises(plan, &after)?;
            purpose::check(order, plan, before, &after)?;
        }
        Ok(applied)
    }

    /// Keeps the home to look at, and says how it got there.
    pub fn report(&mut self, seed: u64, fault: &str) -> String {
        self.home.keep();
        let (root, done) = (self.home.root().display().to_string(), self.done.join("\n  "));
        let story = format!("  {done}\n> {fault}").replace(&format!("{root}/"), "");
        format!("seed {seed}, kept in {root}\n{story}")
    }
}

/// Names the entries that differ between two results of [`Home::tree`].
pub fn same_trees(
    expected: &BTreeMap<String, String>,
    found: &BTreeMap<String, String>,
) -> Result<(), String> {
    let added = found.keys().filter(|path| !expected.contains_key(*path));
    let differing: Vec<_> = (expected.keys().chain(added))
        .filter(|path| expected.get(*path) != found.get(*path))
        .map(|path| format!("{path}: {:?}, not {:?}", found.get(path), expected.get(path)))
        .collect();
    if differing.is_empty() { Ok(()) } else { Err(differing.join("\n  ")) }
}
