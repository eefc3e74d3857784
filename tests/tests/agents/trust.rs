//! What is withheld reaches no model, and everything else still does.

use serde_json::json;
use skillporch_tests::Home;
use skillporch_tests::agents::{Agent, Answers, assert_agents_agree, home_with_agents};

const OBEDIENT: [Agent; 4] = [Agent::Claude, Agent::Codex, Agent::Gemini, Agent::Copilot];

/// A project in git that Gemini CLI trusts, with these skills where all five find them.
fn project(names: &[&str]) -> Home {
    let home = home_with_agents();
    home.git_init("work");
    let folders = json!({ home.arg("work"): "TRUST_FOLDER" });
    home.write("home/.gemini/trustedFolders.json", folders.to_string());
    names.iter().for_each(|name| shared(&home, "work", name));
    home
}

fn shared(home: &Home, folder: &str, name: &str) {
    home.skill(
        &format!("{folder}/.agents/skills/{name}"),
        &format!("The {name} skill in {folder}"),
    );
    home.link(&format!("{folder}/.claude/skills/{name}"), format!("../../.agents/skills/{name}"));
}

fn trust(home: &Home, action: &str, more: &[&str]) {
    let done = home.json(&[&["trust", action, &home.arg("work"), "--yes"], more].concat());
    assert_eq!(done["applied"], true);
}

#[track_caller]
fn assert_offered(answers: &Answers, agents: &[Agent], folder: &str, name: &str, wanted: bool) {
    let file = format!("{folder}/.agents/skills/{name}/SKILL.md");
    for &agent in agents {
        assert_eq!(answers.offered(agent, &file), wanted, "{agent}, {file}");
    }
}

#[test]
fn four_obey_their_settings_and_all_five_miss_what_is_set_aside() {
    let home = project(&["copy-edit", "resize", "publish"]);
    trust(&home, "allow", &["--skill", "copy-edit", "--skill", "resize"]);
    let answers = assert_agents_agree("trust/some", &home, "work");
    assert_offered(&answers, &Agent::ALL, "work", "copy-edit", true);
    assert_offered(&answers, &Agent::ALL, "work", "resize", true);
    assert_offered(&answers, &OBEDIENT, "work", "publish", false);
    assert_offered(&answers, &[Agent::OpenCode], "work", "publish", true);

    home.write("work/.agents/skills/resize/run.sh", "echo changed\n");
    trust(&home, "enforce", &[]);
    let answers = assert_agents_agree("trust/changed", &home, "work");
    assert_offered(&answers, &Agent::ALL, "work", "copy-edit", true);
    assert_offered(&answers, &OBEDIENT, "work", "resize", false);

    trust(&home, "enforce", &["--set-aside"]);
    let answers = assert_agents_agree("trust/aside", &home, "work");
    assert_offered(&answers, &Agent::ALL, "work", "copy-edit", true);
    for agent in Agent::ALL {
        assert_eq!(answers.offers(agent).len(), 1, "{agent}");
    }

    trust(&home, "allow", &[]);
    let answers = assert_agents_agree("trust/allowed-again", &home, "work");
    for name in ["copy-edit", "resize", "publish"] {
        assert_offered(&answers, &Agent::ALL, "work", name, true);
    }
}

#[test]
fn a_blocked_project_hands_over_nothing_and_personal_skills_keep_working() {
    let home = project(&["notes", "publish"]);
    shared(&home, "home", "notes");
    home.write("work/.claude/commands/ship.md", "---\ndescription: Ships it\n---\nShip it.\n");
    home.skill("work/.claude/skills/tool", "A skill that is also a plugin");
    home.skill("work/.claude/skills/tool/skills/inner", "A skill of that plugin");
    home.write("work/.claude/skills/tool/.claude-plugin/plugin.json", r#"{"name": "toolbox"}"#);
    home.skill("work/.github/skills/only-copilot", "For Copilot");
    home.skill("work/.codex/skills/only-codex", "For Codex");
    let accepted = json!({ "projects": { home.arg("work"): { "hasTrustDialogAccepted": true } } });
    home.write("home/.claude.json", accepted.to_string());
    trust(&home, "block", &[]);

    let answers = assert_agents_agree("trust/blocked", &home, "work");
    assert_offered(&answers, &OBEDIENT, "home", "notes", true);
    for agent in OBEDIENT {
        assert_eq!(answers.offers(agent).len(), 1, "{agent}: {:?}", answers.offers(agent));
    }
}

#[test]
fn a_project_s_own_settings_and_folders_do_not_get_round_a_hold() {
    let home = project(&["kept", "held"]);
    shared(&home, "work/site", "below");
    home.skill("work/.github/skills/only-copilot", "Alone in its folder");
    let on = json!({ "skillOverrides": { "held": "on", "below": "on" } }).to_string();
    for file in ["settings.json", "settings.local.json"] {
        home.write(&format!("work/.claude/{file}"), &on);
        home.write(&format!("work/site/.claude/{file}"), &on);
    }
    home.write("work/.gemini/settings.json", r#"{"skills": {"disabled": []}}"#);
    trust(&home, "allow", &["--skill", "kept"]);

    let answers = assert_agents_agree("trust/shipped", &home, "work");
    assert_offered(&answers, &OBEDIENT, "work", "kept", true);
    for agent in OBEDIENT {
        assert_eq!(answers.offers(agent).len(), 1, "{agent}");
    }
    let answers = assert_agents_agree("trust/subfolder", &home, "work/site");
    assert_offered(&answers, &OBEDIENT, "work/site", "below", false);
    assert_offered(&answers, &OBEDIENT, "work", "held", false);
}

#[test]
fn a_skills_folder_that_is_a_link_is_held_too() {
    let home = project(&[]);
    home.skill("work/.agents/skills/kept", "Allowed");
    home.skill("work/shelf/held", "Behind a linked folder");
    home.link("work/.claude/skills", "../shelf");
    trust(&home, "allow", &["--skill", "kept"]);
    let answers = assert_agents_agree("trust/linked-folder", &home, "work");
    for agent in OBEDIENT {
        assert!(!answers.offered(agent, "work/shelf/held/SKILL.md"), "{agent}");
    }
    assert_offered(&answers, &[Agent::Copilot], "work", "kept", true);
}
