mod changes;
mod deciding;
mod managing;

use serde_json::{Value, json};

use super::background::log_in_entry;
use crate::manage::tests::Computer;
use crate::{Proposal, TrustOptions};

/// For Claude Code, Codex, Copilot, Gemini and OpenCode.
const OFFERED: &str = "offered offered offered offered offered";
const HELD: &str = "untrusted untrusted untrusted untrusted offered";
const ASIDE: &str = "off off off off off";

fn only(skills: &[&str]) -> TrustOptions {
    let skills = skills.iter().map(|name| name.to_string()).collect();
    TrustOptions { skills, ..TrustOptions::default() }
}

fn aside(skills: &[&str]) -> TrustOptions {
    TrustOptions { set_aside: true, ..only(skills) }
}

impl Computer {
    fn work(&self) -> String {
        self.project.clone().unwrap()
    }

    /// A skill of the project that all five assistants find. Returns its id.
    fn shared(&self, name: &str) -> String {
        let target = format!("../../.agents/skills/{name}");
        self.scratch.link(&format!("work/.claude/skills/{name}"), target);
        self.skill(&format!("work/.agents/skills/{name}"), "Came with the project.")
    }

    fn allow(&self, options: TrustOptions) -> Proposal {
        self.apply(self.engine.plan_allow(self.work(), &options))
    }

    fn block(&self, options: TrustOptions) -> Proposal {
        self.apply(self.engine.plan_block(self.work(), &options))
    }

    fn enforce(&self) -> Proposal {
        self.apply(self.engine.plan_enforce(self.work(), &only(&[])))
    }

    /// The project's state, then each skill's.
    fn trust(&self) -> String {
        self.trust_in(self.work())
    }

    fn trust_in(&self, project: String) -> String {
        let status = json!(self.engine.trust_status(project, &[]).unwrap());
        let skills = status["skills"].as_array().unwrap().iter();
        let skills: String = skills.map(|it| format!(" {}:{}", it["name"], it["state"])).collect();
        format!("{}{skills}", status["state"]).replace('"', "")
    }

    fn ask(&self, command: &str, mut args: Value) -> Value {
        args["project"] = self.work().into();
        self.engine.call(command, args).unwrap()
    }

    fn to_do(&self) -> Vec<String> {
        let overview = self.ask("overview", json!({}));
        let tasks = overview["tasks"].as_array().unwrap().iter();
        let own = tasks.filter(|task| task["target"]["screen"] == "trust");
        own.map(|task| format!("{} / {}", task["title"], task["text"]).replace('"', "")).collect()
    }

    fn commit(&self) {
        let repository = git2::Repository::open(self.scratch.path("work")).unwrap();
        let mut index = repository.index().unwrap();
        index.add_all(["*"], git2::IndexAddOption::DEFAULT, None).unwrap();
        index.write().unwrap();
        let tree = repository.find_tree(index.write_tree().unwrap()).unwrap();
        let author = git2::Signature::now("Test", "test@example.com").unwrap();
        repository.commit(Some("HEAD"), &author, &author, "Start", &tree, &[]).unwrap();
    }

    fn git_changes(&self) -> Vec<String> {
        let repository = git2::Repository::open(self.scratch.path("work")).unwrap();
        let statuses = repository.statuses(None).unwrap();
        let changed = statuses.iter().filter(|entry| !entry.status().is_ignored());
        changed.map(|entry| String::from_utf8_lossy(entry.path_bytes()).into()).collect()
    }
}

#[test]
fn starting_at_log_in_is_off_at_first_and_leaves_no_trace() {
    let computer = Computer::new();
    let state = || computer.ask("background", json!({}));
    assert_eq!(state(), json!({ "tray": false, "log_in": false }));
    computer.apply(computer.engine.plan_log_in(true));
    computer.ask("set_tray", json!({ "on": true }));
    assert_eq!(state(), json!({ "tray": true, "log_in": true }));
    computer.apply(computer.engine.plan_log_in(false));
    computer.ask("set_tray", json!({ "on": false }));
    assert_eq!(state(), json!({ "tray": false, "log_in": false }));
}

#[test]
fn an_odd_path_survives_each_system_s_quoting() {
    let has = |system, wanted| {
        let entry = log_in_entry("/a b/$5 & 100%", system);
        assert!(entry.contains(wanted), "{entry}");
    };
    has("linux", r#"Exec="/a b/\\$5 & 100%%" --background"#);
    has("macos", "<string>/a b/$5 &amp; 100%</string>");
    has("windows", r#""/a b/$5 & 100%%" --background"#);
}
