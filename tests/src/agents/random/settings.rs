//! Off switches, extra folders and trust, at every level that an assistant has.

use serde_json::json;

use super::Builder;

impl Builder {
    pub(super) fn add_settings(&mut self) {
        self.claude_settings();
        self.codex_settings();
        self.gemini_settings();
        self.opencode_settings();
        self.copilot_settings();
    }

    /// Mostly the plain names, but also the forms that assistants make of odd ones.
    fn names(&mut self) -> Vec<&'static str> {
        let odd = ["a-b", "a:b", "My-Skill", "My Skill", "BUDGET", "kit:notes", "group:notes"];
        let count = self.rng.u8(1..=3);
        (0..count).map(|_| if self.chance(15) { self.pick(&odd) } else { self.name() }).collect()
    }

    /// The start folder, the project's top or the folder above that, as an absolute path.
    fn project_folder(&mut self) -> String {
        let above = self.top.rsplit_once('/').unwrap().0.to_owned();
        let folder = self.pick(&[self.start.clone(), self.top.clone(), self.top.clone(), above]);
        self.home.arg(&folder)
    }

    fn claude_settings(&mut self) {
        let managed = "etc/claude-code/managed-settings.json";
        let mut files = vec![(15, managed.into()), (50, format!("{}/settings.json", self.claude))];
        for folder in [&self.start, &self.top] {
            files.push((25, format!("{folder}/.claude/settings.json")));
            files.push((25, format!("{folder}/.claude/settings.local.json")));
        }
        for (percent, file) in files {
            if !self.chance(percent) {
                continue;
            }
            for name in self.names() {
                let value =
                    self.pick(&["off", "off", "off", "on", "name-only", "user-invocable-only"]);
                self.set(&file, &["skillOverrides", name], value);
            }
            if self.chance(10) {
                let rule = format!("Skill({})", self.name());
                self.set(&file, &["permissions", "deny"], json!([rule]));
            }
            if file != managed && self.chance(8) {
                self.set(&file, &["skillOverrides", "misspelt"], "disabled");
            }
        }
        if self.chance(4) {
            self.set(managed, &["strictPluginOnlyCustomization"], json!(["skills"]));
        }
        if self.chance(50) {
            let moved = self.home.variables().contains_key("CLAUDE_CONFIG_DIR");
            let file = format!("{}/.claude.json", if moved { &self.claude } else { "home" });
            let (folder, accepted) = (self.project_folder(), self.chance(80));
            self.set(&file, &["projects", &folder, "hasTrustDialogAccepted"], accepted);
        }
    }

    fn codex_settings(&mut self) {
        let user = format!("{}/config.toml", self.codex);
        let project = format!("{}/.codex/config.toml", self.start);
        for (percent, file) in [(70, &user), (20, &project)] {
            if !self.chance(percent) {
                continue;
            }
            for name in self.names() {
                let selector = if self.chance(40) || self.folders.is_empty() {
                    format!("name = {name:?}")
                } else {
                    format!("path = {:?}", self.codex_path())
                };
                let enabled = self.chance(15);
                self.append_toml(
                    file,
                    &format!("[[skills.config]]\n{selector}\nenabled = {enabled}\n\n"),
                );
            }
        }
        if self.chance(60) {
            let (folder, level) = (self.project_folder(), self.pick(&["trusted", "untrusted"]));
            self.append_toml(&user, &format!("[projects.{folder:?}]\ntrust_level = {level:?}\n"));
        }
    }

    fn codex_path(&mut self) -> String {
        let mut likely = self.folders.clone();
        likely.retain(|folder| folder.contains(".agents") || folder.contains("codex"));
        let all = self.folders.clone();
        let folder =
            if likely.is_empty() || self.chance(20) { self.pick(&all) } else { self.pick(&likely) };
        let path = format!("{folder}{}", if self.chance(90) { "/SKILL.md" } else { "" });
        match path.strip_prefix("home/") {
            Some(rest) if self.chance(30) => format!("~/{rest}"),
            _ => self.home.arg(&path),
        }
    }

    fn gemini_settings(&mut self) {
        let user = format!("{}/settings.json", self.gemini);
        for (percent, file) in [(45, &user), (35, &format!("{}/.gemini/settings.json", self.start))]
        {
            if self.chance(percent) {
                let names = self.names();
                self.set(file, &["skills", "disabled"], names);
            }
        }
        if self.chance(8) {
            self.set(&user, &["security", "folderTrust", "enabled"], false);
        }
        for _ in 0..self.pick(&[0, 1, 1, 1, 2, 2]) {
            let level =
                self.pick(&["TRUST_FOLDER", "TRUST_FOLDER", "TRUST_PARENT", "DO_NOT_TRUST"]);
            let folder = self.project_folder();
            self.set(&format!("{}/trustedFolders.json", self.gemini), &[&folder], level);
        }
    }

    fn opencode_settings(&mut self) {
        let user = format!("{}/opencode.json", self.opencode);
        let files = [
            (40, user.clone()),
            (15, "home/.opencode/opencode.json".into()),
            (20, format!("{}/opencode.json", self.start)),
            (15, format!("{}/opencode.jsonc", self.top)),
            (20, format!("{}/.opencode/opencode.json", self.top)),
        ];
        for (percent, file) in files {
            if !self.chance(percent) {
                continue;
            }
            for name in self.names() {
                let pattern =
                    if self.chance(20) { self.pick(&["*", "notes*", "*s"]) } else { name };
                let action = self.pick(&["deny", "deny", "deny", "allow", "ask"]);
                let keys = ["agent", "build", "permission", "skill", pattern];
                let skip = if self.chance(15) { 0 } else { 2 };
                self.set(&file, &keys[skip..], action);
            }
        }
        if self.chance(20) {
            self.fill_root("home/extra/paths");
            let path = self.pick(&[self.home.arg("home/extra/paths"), "~/extra/paths".into()]);
            self.set(&user, &["skills", "paths"], json!([path]));
        }
    }

    fn copilot_settings(&mut self) {
        let user = format!("{}/settings.json", self.copilot);
        if self.chance(50) {
            let names = self.names();
            self.set(&user, &["disabledSkills"], names);
        }
        if self.chance(20) {
            self.fill_root("home/extra/setting");
            self.set(&user, &["skillDirectories"], json!([self.home.arg("home/extra/setting")]));
        }
        if self.chance(25) {
            let one_root = self.home.arg(&format!("{}/.agents/skills", self.start));
            let ignored = if self.chance(70) { self.project_folder() } else { one_root };
            self.set(&user, &["ignoredSkillsLocations"], json!([ignored]));
        }
        // Never both: a trusted project's settings count only in an interactive session, whose
        // prompt this test cannot get.
        if self.chance(40) {
            let folder = self.project_folder();
            self.set(
                &format!("{}/config.json", self.copilot),
                &["trustedFolders"],
                json!([folder]),
            );
        } else if self.chance(30) {
            let (file, names) =
                (format!("{}/.github/copilot/settings.json", self.top), self.names());
            self.set(&file, &["disabledSkills"], names);
        }
    }
}
