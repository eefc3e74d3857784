//! Each assistant's switches, plugins and trust store.

use serde_json::json;

use crate::inventory::testing::Computer;
use crate::resolve::Reason;

const CLAUDES: &str = "home/.claude/skills/notes";
const MINE: &str = "home/.agents/skills/notes";
const THEIRS: &str = "site/.agents/skills/notes";

#[test]
fn claudes_stronger_settings_file_decides() {
    let computer = Computer::with(&[CLAUDES]);
    computer.folder("site/.git");
    for (file, value, reason) in [
        ("site/.claude/settings.json", "off", Reason::InUse),
        ("home/.claude/settings.json", "off", Reason::Off),
        ("site/app/.claude/settings.json", "on", Reason::InUse),
        ("site/app/.claude/settings.local.json", "name-only", Reason::NameOnly),
        ("site/.claude/settings.local.json", "user-invocable-only", Reason::ManualBySetting),
        ("etc/claude-code/managed-settings.json", "off", Reason::Off),
    ] {
        computer.json(file, json!({"skillOverrides": {"notes": value}}));
        assert_eq!(computer.look_in("site/app").reason("claude", CLAUDES), reason, "{file}");
    }
}

#[test]
fn one_bad_value_makes_claude_ignore_the_file() {
    let computer = Computer::with(&[CLAUDES]);
    computer
        .json("home/.claude/settings.json", json!({"skillOverrides": {"notes": "off", "x": "no"}}));
    let seen = computer.look();
    assert_eq!(seen.reason("claude", CLAUDES), Reason::InUse);
    let unreadable = &seen.snapshot.judge("claude").unwrap().agent.settings.unreadable;
    assert_eq!(unreadable[0].0, computer.path("home/.claude/settings.json"));
}

#[test]
fn a_claude_plugin_goes_off_only_as_a_whole() {
    let (skill, plugins) = ("home/cache/kit/skills/notes", "home/.claude/plugins");
    let computer = Computer::with(&[skill, CLAUDES]);
    let record = json!([{"scope": "user", "installPath": computer.text("home/cache/kit")}]);
    computer.json(
        &format!("{plugins}/installed_plugins.json"),
        json!({"plugins": {"kit@shop": record}}),
    );
    let shop = json!({"shop": {"installLocation": computer.text("home/shop")}});
    computer.json(&format!("{plugins}/known_marketplaces.json"), shop);
    computer
        .json("home/shop/.claude-plugin/marketplace.json", json!({"plugins": [{"name": "kit"}]}));
    for (on, reason) in [(true, Reason::InUse), (false, Reason::PluginOff)] {
        let overrides = json!({"notes": "off", "kit:notes": "off"});
        computer.json(
            "home/.claude/settings.json",
            json!({"enabledPlugins": {"kit@shop": on}, "skillOverrides": overrides}),
        );
        let seen = computer.look();
        assert_eq!(
            (seen.reason("claude", skill), seen.name("claude", skill)),
            (reason, "kit:notes")
        );
    }
}

#[test]
fn a_plugin_in_a_projects_skill_folder_waits_for_claudes_own_trust() {
    let (outer, inner) = ("site/.claude/skills/kit", "site/.claude/skills/kit/skills/notes");
    let computer = Computer::with(&[outer, inner]);
    computer.json(&format!("{outer}/.claude-plugin/plugin.json"), json!({"name": "kit"}));
    assert_eq!(computer.look_in("site").reason("claude", inner), Reason::ProjectDistrusted);
    let projects = json!({computer.text("site"): {"hasTrustDialogAccepted": true}});
    computer.json("home/.claude.json", json!({"projects": projects}));
    assert_eq!(computer.look_in("site").offered("claude"), [outer, inner]);
}

#[test]
fn an_organisation_can_allow_only_its_own_skills() {
    let theirs = "etc/claude-code/.claude/skills/policy";
    let computer = Computer::with(&[CLAUDES, theirs]);
    computer.json(
        "etc/claude-code/managed-settings.json",
        json!({"strictPluginOnlyCustomization": ["skills"]}),
    );
    assert_eq!(computer.look().offered("claude"), [theirs]);
    assert_eq!(computer.look().reason("claude", CLAUDES), Reason::OnlyManaged);
}

#[test]
fn codex_switches_one_file_or_every_copy_of_a_name() {
    let computer = Computer::with(&[MINE, THEIRS]);
    let entry = |aim: &str, on: bool| format!("[[skills.config]]\n{aim}\nenabled = {on}\n");
    let (file, folder) =
        ("path = '~/.agents/skills/notes/SKILL.md'", "path = '~/.agents/skills/notes'");
    computer.write("site/.codex/config.toml", entry("name = 'notes'", false));
    let cases: [(_, &[&str]); 5] = [
        (entry(file, false), &[THEIRS]),
        (entry(folder, false), &[MINE, THEIRS]),
        (entry("name = 'notes'", false), &[]),
        (entry("name = 'notes'", false) + &entry(file, true), &[MINE]),
        (
            format!("[projects.'{}']\ntrust_level = 'untrusted'", computer.text("site")),
            &[MINE, THEIRS],
        ),
    ];
    for (config, offered) in cases {
        computer.write("home/.codex/config.toml", &config);
        assert_eq!(computer.look_in("site").offered("codex"), offered, "{config}");
    }
}

#[test]
fn gemini_loads_a_project_only_once_it_is_trusted() {
    let computer = Computer::with(&[MINE, THEIRS]);
    assert_eq!(computer.look_in("site").reason("gemini", THEIRS), Reason::ProjectDistrusted);
    let (site, above, beside) =
        (computer.text("site"), computer.root.display().to_string(), computer.text("home"));
    for (folders, offered) in [
        (json!({&site: "TRUST_FOLDER"}), THEIRS),
        (json!({&above: "TRUST_FOLDER"}), THEIRS),
        (json!({&beside: "TRUST_PARENT"}), THEIRS),
        (json!({&site: "DO_NOT_TRUST", &above: "TRUST_FOLDER"}), MINE),
    ] {
        computer.json("home/.gemini/trustedFolders.json", folders.clone());
        assert_eq!(computer.look_in("site").offered("gemini"), [offered], "{folders}");
    }
    computer.json(
        "home/.gemini/settings.json",
        json!({"security": {"folderTrust": {"enabled": false}}}),
    );
    assert_eq!(computer.look_in("site").offered("gemini"), [THEIRS]);
}

#[test]
fn gemini_switches_a_name_in_any_case_and_no_copy_steps_in() {
    let mut computer = Computer::with(&[MINE, THEIRS]);
    computer.json("site/.gemini/settings.json", json!({"skills": {"disabled": ["NOTES"]}}));
    assert_eq!(computer.look_in("site").offered("gemini"), [MINE], "not trusted, so not read");
    computer.set("GEMINI_CLI_TRUST_WORKSPACE", "true");
    let seen = computer.look_in("site");
    assert_eq!([MINE, THEIRS].map(|skill| seen.reason("gemini", skill)), [Reason::Off; 2]);
}

#[test]
fn opencodes_last_matching_rule_decides() {
    let computer = Computer::with(&[MINE]);
    for (file, rules, reason) in [
        ("home/.config/opencode/opencode.json", json!({"no*s": "deny"}), Reason::Denied),
        ("site/opencode.json", json!({"notes": "allow"}), Reason::InUse),
        ("site/.opencode/opencode.jsonc", json!({"notes": "deny"}), Reason::Denied),
        ("home/.opencode/opencode.json", json!({"*": "ask"}), Reason::InUse),
    ] {
        computer.json(file, json!({"permission": {"skill": rules}}));
        assert_eq!(computer.look_in("site").reason("opencode", MINE), reason, "{file}");
    }
    computer
        .json("site/opencode.json", json!({"agent": {"build": {"permission": {"skill": "deny"}}}}));
    assert_eq!(computer.look_in("site").reason("opencode", MINE), Reason::Denied);
}

#[test]
fn copilot_ignores_a_projects_skills_but_not_its_commands() {
    let (computer, command) = (Computer::with(&[MINE, THEIRS]), "site/.claude/commands/tidy.md");
    computer.write(command, "---\ndescription: Tidies\n---\n");
    let mut settings = json!({"ignoredSkillsLocations": [computer.text("site")]});
    computer.json("home/.copilot/settings.json", settings.clone());
    assert_eq!(computer.look_in("site").offered("copilot"), [MINE, command]);
    assert_eq!(computer.look_in("site").reason("copilot", THEIRS), Reason::FolderIgnored);
    settings["disabledSkills"] = json!(["tidy", "NOTES"]);
    computer.json("home/.copilot/settings.json", settings);
    assert_eq!(computer.look_in("site").offered("copilot"), [MINE]);
}

#[test]
fn copilot_follows_the_switches_of_a_project_that_it_trusts() {
    let computer = Computer::with(&[MINE]);
    computer.json("site/.github/copilot/settings.json", json!({"disabledSkills": ["notes"]}));
    assert_eq!(computer.look_in("site").reason("copilot", MINE), Reason::InUse);
    let trusted = json!({"trustedFolders": [computer.text("site")]});
    computer.write("home/.copilot/config.json", format!("// Managed by Copilot\n{trusted}"));
    assert_eq!(computer.look_in("site").reason("copilot", MINE), Reason::OffInChat);
}

#[test]
fn settings_name_extra_folders() {
    let computer = Computer::with(&["home/a/one", "home/b/two"]);
    computer.json("home/.config/opencode/opencode.json", json!({"skills": {"paths": ["~/a"]}}));
    computer.json(
        "home/.copilot/settings.json",
        json!({"skillDirectories": [computer.text("home/b")]}),
    );
    assert_eq!(computer.look().offered("opencode"), ["home/a/one"]);
    assert_eq!(computer.look().offered("copilot"), ["home/b/two"]);
}

#[test]
fn amps_settings_drop_claudes_folders_and_add_others() {
    let computer = Computer::with(&[CLAUDES, "site/.claude/skills/a", "home/more/b"]);
    assert_eq!(computer.look_in("site").offered("amp"), [CLAUDES, "site/.claude/skills/a"]);
    let settings = json!({"amp.skills.disableClaudeCodeSkills": true, "amp.skills.path": "~/more"});
    computer.json("home/.config/amp/settings.json", settings);
    assert_eq!(computer.look_in("site").offered("amp"), ["home/more/b"]);
}

#[test]
fn an_organisations_skill_folder_is_no_plugin() {
    let theirs = "etc/claude-code/.claude/skills/kit";
    let computer = Computer::with(&[theirs, &format!("{theirs}/skills/notes")]);
    computer.json(&format!("{theirs}/.claude-plugin/plugin.json"), json!({"name": "kit"}));
    assert_eq!(computer.look().offered("claude"), [theirs]);
    let settings = json!({"enabledPlugins": {"kit@skills-dir": false}});
    computer.json("home/.claude/settings.json", settings);
    assert_eq!(computer.look().offered("claude"), [theirs]);
}
