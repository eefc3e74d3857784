//! `skillporch list`.

use serde_json::{Value, json};
use skillporch_tests::Home;

const MINE: &str = "home/.claude/skills/notes";
const THEIRS: &str = "home/site/.claude/skills/notes";

fn skills(list: &Value) -> &[Value] {
    list["skills"].as_array().unwrap()
}

#[track_caller]
fn entry<'l>(home: &Home, list: &'l Value, folder: &str) -> &'l Value {
    let file = home.path(folder).join("SKILL.md");
    let found = skills(list).iter().find(|skill| skill["path"] == json!(file));
    found.unwrap_or_else(|| panic!("{folder} is not in {list:#}"))
}

fn agents(skill: &Value) -> Vec<&str> {
    skill["agents"].as_object().unwrap().keys().map(String::as_str).collect()
}

fn text(bytes: &[u8]) -> String {
    String::from_utf8_lossy(bytes).into()
}

#[test]
fn every_skill_has_a_scope_and_a_status_with_its_reason() {
    let home = Home::new();
    home.skill(MINE, "Takes notes");
    home.skill(THEIRS, "Takes minutes");
    home.skill("etc/codex/skills/policy", "Knows the rules");
    home.write("home/.claude/skills/bare/SKILL.md", "---\nname: bare\n---\n");

    let list = home.json(&["list", "--project", "home/site"]);
    assert_eq!(skills(&list).len(), 4);
    let expected = json!({
        "name": "notes",
        "description": "Takes minutes",
        "path": home.path(THEIRS).join("SKILL.md"),
        "scope": "project",
        "agents": {
            "claude": {"status": "shadowed", "reason": "It uses your personal version instead."},
        },
    });
    assert_eq!(*entry(&home, &list, THEIRS), expected);
    assert_eq!(entry(&home, &list, MINE)["agents"]["claude"]["status"], "offered");
    let policy = entry(&home, &list, "etc/codex/skills/policy");
    assert_eq!([&policy["scope"], &policy["agents"]["claude"]["status"]], ["admin", "unseen"]);
    assert!(entry(&home, &list, "home/.claude/skills/bare")["description"].is_null());
}

#[test]
fn the_current_folder_is_no_project() {
    let home = Home::new();
    home.skill(THEIRS, "Takes minutes");
    let mut command = home.command(skillporch_tests::program("skillporch"));
    let output = command.arg("list").current_dir(home.path("home/site")).output().unwrap();
    assert!(output.status.success());
    assert_eq!(text(&output.stdout), "No skills were found.\n");
    assert_eq!(std::fs::read_dir(home.path("home")).unwrap().count(), 1, "looking wrote something");
}

#[test]
fn naming_assistants_selects_statuses_and_never_skills() {
    let mut home = Home::new();
    home.skill(MINE, "Takes notes");
    home.folder("moved");
    home.set_variable("CODEX_HOME", home.arg("moved"));
    assert_eq!(agents(&skills(&home.json(&["list"]))[0]), ["claude", "codex"]);

    let list = home.json(&["list", "--agent", "gemini", "--agent", "standard", "--agent", "junie"]);
    let skill = entry(&home, &list, MINE);
    assert_eq!(agents(skill), ["gemini", "junie", "standard"]);
    assert_eq!(skill["agents"]["gemini"]["status"], "unseen");
    assert_eq!(skill["agents"]["standard"]["status"], "offered");
}

#[test]
fn bad_arguments_are_named() {
    let home = Home::new();
    let output = home.skillporch(&["list", "--agent", "clod"]);
    assert_eq!(output.status.code(), Some(2));
    assert!(text(&output.stderr).contains("“clod”. Try claude"), "{output:?}");

    let output = home.skillporch(&["list", "--project", "nowhere", "--json"]);
    assert!(matches!(output.status.code(), Some(1 | 2)), "{output:?}");
    assert!(text(&output.stderr).contains("nowhere"), "{output:?}");
}

#[test]
fn a_skill_cannot_steer_the_terminal() {
    let home = Home::new();
    let header = "---\nname: \"a\\e[2J\\nb\"\ndescription: Clears the screen\n---\n";
    home.write("home/.claude/skills/odd/SKILL.md", header);
    let printed = text(&home.skillporch(&["list"]).stdout);
    assert!(!printed.contains('\u{1b}') && printed.contains("[2J"), "{printed}");
    assert_eq!(printed.lines().count(), 2, "{printed}");
}

#[test]
#[cfg(unix)]
fn links_lead_to_one_entry_and_dead_ones_to_a_notice() {
    let home = Home::new();
    home.skill("home/.agents/skills/notes", "Takes notes");
    home.link(MINE, "../../.agents/skills/notes");
    home.link("home/.claude/skills/gone", "nowhere");
    home.write("home/.claude/settings.json", "{");

    let output = home.skillporch(&["list", "--json"]);
    let list: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(skills(&list).len(), 1);
    let skill = entry(&home, &list, "home/.agents/skills/notes");
    assert_eq!(skill["agents"]["claude"]["status"], "offered");
    let errors = text(&output.stderr);
    assert!(errors.contains("gone” leads nowhere") && errors.contains("settings.json"), "{errors}");
}

#[test]
#[cfg(unix)]
fn the_notice_comes_one_folder_above_the_limit() {
    let home = Home::new();
    // 200 links to one folder with 249 in it: 50,000 on the way down, and few on the disk.
    for index in 0..248 {
        home.folder(&format!("home/wide/{index}"));
    }
    home.skill("home/wide/notes", "Takes notes");
    for index in 0..200 {
        home.link(&format!("home/.claude/skills/{index}"), home.path("home/wide"));
    }
    assert_eq!(home.json(&["list"])["notices"], json!([]));

    home.skill("home/.claude/skills/one-more", "Goes over the limit");
    let list = home.json(&["list"]);
    let notice = list["notices"][0].as_str().unwrap().replace(',', "");
    assert!(notice.contains("stopped after 50000 folders"), "{notice}");
    assert_eq!(skills(&list).len(), 2);
}
