//! Which folders hold skills, and how the skills lie in them.

use super::Builder;

/// Tried in the start folder, in every folder above it and in one below.
const PROJECT_ROOTS: [&str; 8] = [
    ".agents/skills",
    ".claude/skills",
    ".codex/skills",
    ".gemini/skills",
    ".github/skills",
    ".opencode/skills",
    ".opencode/skill",
    ".cursor/skills",
];

impl Builder {
    pub(super) fn fill_roots(&mut self) {
        let mut roots = vec![
            (70, format!("{}/skills", self.claude)),
            (70, "home/.agents/skills".into()),
            (40, format!("{}/skills", self.codex)),
            (40, format!("{}/skills", self.gemini)),
            (30, self.gemini.replace(".gemini", ".agents/skills")),
            (40, format!("{}/skills", self.copilot)),
            (30, format!("{}/skills", self.opencode)),
            (10, format!("{}/skill", self.opencode)),
            (10, "home/.config/agents/skills".into()),
            (10, format!("{}/skills", self.start)),
            (20, "etc/claude-code/.claude/skills".into()),
            (20, "etc/codex/skills".into()),
        ];
        let mut commands = vec![(35, format!("{}/commands", self.claude))];
        let mut levels = vec![(8, format!("{}/below", self.start)), (40, self.start.clone())];
        levels
            .extend(self.start.rmatch_indices('/').map(|(end, _)| (20, self.start[..end].into())));
        if !self.start.starts_with("home") {
            levels.push((20, "home".into()));
        }
        for (percent, level) in levels {
            roots.extend(PROJECT_ROOTS.map(|root| (percent, format!("{level}/{root}"))));
            commands.push((percent, format!("{level}/.claude/commands")));
        }

        let mut filled: Vec<String> = Vec::new();
        for (percent, root) in roots {
            if !self.chance(percent) || !self.is_free(&root) {
                continue;
            }
            match self.rng.u8(..16) {
                0 if !filled.is_empty() => {
                    let other = self.pick(&filled);
                    self.link(&root, &other);
                }
                1 => {
                    let store = self.store("all");
                    self.fill_root(&store);
                    self.link(&root, &store);
                }
                _ => self.fill_root(&root),
            }
            filled.push(root);
        }
        for (percent, folder) in commands {
            if self.chance(percent) {
                self.commands(&folder);
            }
        }
    }

    pub(super) fn fill_root(&mut self, root: &str) {
        for _ in 0..self.rng.u8(2..=6) {
            let name = self.name();
            if self.is_free(&format!("{root}/{name}")) {
                self.place(root, name);
            }
        }
        self.home.folder(root);
    }

    fn place(&mut self, root: &str, name: &str) {
        let folder = format!("{root}/{name}");
        match self.rng.u8(..50) {
            0..=2 => {
                let group = self.pick(&["aaa", "zzz", "a/b/c/d/e", "a/b/c/d/e/f", "node_modules"]);
                self.skill(&format!("{root}/{group}/{name}"));
            }
            3..=4 => {
                let inner = format!("{folder}/{}", self.name());
                self.skill(&folder);
                self.skill(&inner);
            }
            5..=6 => {
                let hidden = self.pick(&[".", ".disabled/"]);
                self.skill(&format!("{root}/{hidden}{name}"));
            }
            7 => self.skill(root),
            8..=10 => {
                let target_name = if self.chance(70) { name } else { self.name() };
                let target = self.store(target_name);
                self.skill(&target);
                self.link(&folder, &target);
            }
            11..=14 if !self.folders.is_empty() => {
                let target = self.pick(&self.folders.clone());
                let same_name = format!("{root}/{}", target.rsplit('/').next().unwrap());
                let link =
                    if self.chance(60) && self.is_free(&same_name) { same_name } else { folder };
                self.link(&link, &target);
            }
            15..=16 => {
                let target = self.store(name);
                self.skill(&target);
                self.link(&format!("{folder}/SKILL.md"), &format!("{target}/SKILL.md"));
            }
            17 => {
                let target = self.pick(&["home/gone", &folder]).to_owned();
                self.link(&folder, &target);
            }
            18 => {
                let content = self.content(Some(name));
                self.home.write(&format!("{folder}.md"), content);
            }
            19..=20 if root.ends_with("claude/skills") => self.plugin_folder(&folder),
            _ => self.skill(&folder),
        }
    }

    /// A new place that no assistant looks in.
    fn store(&mut self, name: &str) -> String {
        self.copies += 1;
        format!("home/store/{}/{name}", self.copies)
    }
}
