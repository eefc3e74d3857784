//! Seeded random homes: the same seed always gives the same files.

mod files;
mod plugins;
mod roots;
mod settings;

use std::collections::BTreeMap;
use std::path::Path;

use fastrand::Rng;
use serde_json::Value;

use crate::Home;

/// Few names, so that they clash.
const NAMES: [&str; 12] = [
    "notes", "notes-b", "Notes", "budget", "slides", "letters", "recipes", "travel", "minutes",
    "invoice", "garden", "agenda",
];

/// A home full of skills and settings, and the folder in which the assistants are to start.
pub fn random_home(seed: u64) -> (Home, String) {
    let mut builder = Builder::new(seed);
    builder.lay_out_project();
    builder.set_variables();
    builder.fill_roots();
    builder.add_plugins();
    builder.add_settings();
    builder.finish()
}

struct Builder {
    home: Home,
    rng: Rng,
    start: String,
    /// The project's top folder, which may be a git root.
    top: String,
    /// Each assistant's own folder, wherever the variables have put it.
    claude: String,
    codex: String,
    gemini: String,
    opencode: String,
    copilot: String,
    /// How many descriptions have been handed out.
    copies: usize,
    /// Skill folders so far, for links and settings to point at.
    folders: Vec<String>,
    /// Settings files, gathered here because several steps add to one file.
    json: BTreeMap<String, Value>,
    toml: BTreeMap<String, String>,
}

impl Builder {
    fn new(seed: u64) -> Self {
        Self {
            home: Home::new(),
            rng: Rng::with_seed(seed),
            start: String::new(),
            top: String::new(),
            claude: "home/.claude".into(),
            codex: "home/.codex".into(),
            gemini: "home/.gemini".into(),
            opencode: "home/.config/opencode".into(),
            copilot: "home/.copilot".into(),
            copies: 0,
            folders: Vec::new(),
            json: BTreeMap::new(),
            toml: BTreeMap::new(),
        }
    }

    fn lay_out_project(&mut self) {
        self.top = self.pick(&["home/work/site", "home/site", "shared/team work/site"]).into();
        self.start = format!("{}{}", self.top.clone(), self.pick(&["", "", "/app", "/app/web"]));
        self.home.folder(&self.start);
        if self.chance(60) {
            self.home.git_init(&self.top);
            if self.chance(30) {
                self.home.write(&format!("{}/.gitignore", self.top), ".claude\n.agents\nnotes\n");
            }
        }
    }

    fn set_variables(&mut self) {
        if let Some(folder) = self.move_folder("CLAUDE_CONFIG_DIR", "home/moved/claude") {
            self.claude = folder;
        }
        if let Some(folder) = self.move_folder("CODEX_HOME", "home/moved/codex") {
            self.codex = folder;
        }
        if let Some(folder) = self.move_folder("GEMINI_CLI_HOME", "home/moved/gemini") {
            self.gemini = format!("{folder}/.gemini");
        }
        if let Some(folder) = self.move_folder("XDG_CONFIG_HOME", "home/moved/config") {
            self.opencode = format!("{folder}/opencode");
        }
        if let Some(folder) = self.move_folder("COPILOT_HOME", "home/moved/copilot") {
            self.copilot = folder;
        }
        if let Some(folder) = self.move_folder("OPENCODE_CONFIG_DIR", "home/extra/opencode") {
            self.fill_root(&format!("{folder}/skills"));
        }
        if let Some(folder) = self.move_folder("COPILOT_SKILLS_DIRS", "home/extra/variable") {
            self.fill_root(&folder);
        }
        for name in [
            "OPENCODE_DISABLE_EXTERNAL_SKILLS",
            "OPENCODE_DISABLE_PROJECT_CONFIG",
            "GEMINI_CLI_TRUST_WORKSPACE",
        ] {
            if self.chance(10) {
                self.home.set_variable(name, "true");
            }
        }
    }

    fn move_folder(&mut self, variable: &str, folder: &str) -> Option<String> {
        self.chance(15).then(|| {
            self.home.folder(folder);
            self.home.set_variable(variable, self.home.arg(folder));
            folder.into()
        })
    }

    fn finish(self) -> (Home, String) {
        for (file, value) in &self.json {
            self.home.write(file, format!("{value:#}\n"));
        }
        for (file, text) in &self.toml {
            self.home.write(file, text);
        }
        (self.home, self.start)
    }

    fn chance(&mut self, percent: u8) -> bool {
        self.rng.u8(..100) < percent
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.u32(..items.len() as u32) as usize].clone()
    }

    fn name(&mut self) -> &'static str {
        self.pick(&NAMES)
    }

    /// Sets one value in a JSON file, making the objects on the way.
    fn set(&mut self, file: &str, keys: &[&str], value: impl Into<Value>) {
        let document = self.json.entry(file.into()).or_default();
        *keys.iter().fold(document, |inner, key| &mut inner[*key]) = value.into();
    }

    fn append_toml(&mut self, file: &str, table: &str) {
        self.toml.entry(file.into()).or_default().push_str(table);
    }

    /// Nothing is there yet, and the way there leads through no link.
    fn is_free(&self, relative: &str) -> bool {
        let path = self.home.path(relative);
        !path.exists() && !path.ancestors().any(Path::is_symlink)
    }

    /// A link that is absolute or relative, by chance.
    fn link(&mut self, link: &str, target: &str) {
        if self.chance(50) {
            self.home.link(link, self.home.path(target));
        } else {
            self.home.link(link, "../".repeat(link.matches('/').count()) + target);
        }
    }
}
