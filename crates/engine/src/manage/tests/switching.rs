use super::{Computer, one, warnings};
use crate::SetAside;

fn everywhere(computer: &Computer) -> String {
    let id = computer.skill("home/.agents/skills/notes", "Notes.");
    computer.scratch.link("home/.claude/skills/notes", "../../.agents/skills/notes");
    id
}

#[test]
fn off_then_on_leaves_every_settings_file_as_it_was() {
    let computer = Computer::new();
    let (id, engine) = (everywhere(&computer), &computer.engine);
    computer.scratch.write("home/.claude/settings.json", "{\n\t\"model\": \"opus\"\n}\n");
    let before = computer.files();

    let plan = computer.apply(engine.plan_off(one(&id), vec![], None, false, SetAside::Never));
    assert_eq!(computer.statuses(&id), "off off off off off");
    assert!(!plan.asks);
    let standard =
        || engine.list(None, &one("standard")).unwrap().skills[0].agents["standard"].status;
    assert_eq!(standard(), crate::Status::Off);

    computer.apply(engine.plan_on(one(&id), vec![], None, false));
    assert_eq!(computer.statuses(&id), "offered offered offered offered offered");
    assert_eq!(standard(), crate::Status::Offered);
    assert_eq!(computer.files(), before);
}

#[test]
fn off_in_one_project_spares_the_others_and_names_who_cannot() {
    let computer = Computer::new();
    let id = everywhere(&computer);
    let plan = computer.apply(computer.engine.plan_off(
        one(&id),
        vec![],
        computer.project.clone(),
        true,
        SetAside::Never,
    ));
    assert_eq!(computer.statuses(&id), "off offered offered off off");
    assert_eq!(computer.statuses_in(&id, None), "offered offered offered offered offered");
    assert!(warnings(&plan).contains("Codex can’t switch this skill off in just one project"));
    assert!(
        git2::Repository::open(computer.scratch.path("work"))
            .unwrap()
            .statuses(Some(git2::StatusOptions::new().include_untracked(true)))
            .unwrap()
            .is_empty()
    );
}

#[test]
fn on_lifts_switches_that_someone_else_wrote() {
    let computer = Computer::new();
    let (id, scratch) = (everywhere(&computer), &computer.scratch);
    scratch.write("home/.claude/settings.json", r#"{"skillOverrides": {"notes": "off"}}"#);
    let shared = r#"{"skillOverrides": {"notes": "off"}}"#;
    scratch.write("work/.claude/settings.json", shared);
    scratch
        .write("home/.codex/config.toml", "[[skills.config]]\nname = \"notes\"\nenabled = false\n");
    scratch.write("home/.copilot/settings.json", r#"{"disabledSkills": ["notes"]}"#);
    scratch.write("home/.gemini/settings.json", r#"{"skills": {"disabled": ["NOTES"]}}"#);
    scratch.write(
        "home/.config/opencode/opencode.json",
        r#"{"permission": {"skill": {"no*": "deny"}}}"#,
    );
    assert_eq!(computer.statuses(&id), "off off off off off");

    computer.apply(computer.engine.plan_on(one(&id), vec![], computer.project.clone(), false));
    assert_eq!(computer.statuses(&id), "offered offered offered offered offered");
    assert_eq!(scratch.read("work/.claude/settings.json"), shared);
}

#[test]
fn an_organisations_switch_is_not_lifted() {
    let computer = Computer::new();
    let id = everywhere(&computer);
    computer
        .scratch
        .write("etc/claude-code/managed-settings.json", r#"{"skillOverrides": {"notes": "off"}}"#);
    let refusal = computer.engine.plan_on(one(&id), one("claude"), None, false).unwrap_err();
    assert!(refusal.to_string().starts_with("It stays off for Claude Code"));
}

#[test]
fn a_switch_by_name_warns_of_the_namesake_that_it_catches() {
    let computer = Computer::new();
    everywhere(&computer);
    let theirs = computer.skill("work/.agents/skills/notes", "Theirs.");
    let plan = computer
        .engine
        .plan_off(one(&theirs), one("gemini"), computer.project.clone(), false, SetAside::Never)
        .unwrap();
    assert!(plan.asks && warnings(&plan).contains("your personal version goes off too"));
}

#[test]
fn without_a_switch_it_is_set_aside_with_all_that_would_still_load() {
    let computer = Computer::new();
    let (id, engine, scratch) = (everywhere(&computer), &computer.engine, &computer.scratch);
    let inner = computer.skill("home/.agents/skills/notes/inner", "Inner.");
    scratch.write("home/.agents/skills/notes/.claude-plugin/plugin.json", r#"{"name": "notes"}"#);
    scratch.write("home/.agents/skills/notes/old/SKILL.md.disabled", "Set aside long ago.");
    let before = computer.files();

    let refusal =
        engine.plan_off(one(&id), one("cursor"), None, false, SetAside::Never).unwrap_err();
    assert!(refusal.to_string().starts_with("Cursor has no off switch"));
    let plan =
        computer.apply(engine.plan_off(one(&id), one("cursor"), None, false, SetAside::IfNeeded));
    assert!(plan.asks && plan.outcomes.iter().any(|outcome| outcome.agent == "codex"));
    assert_eq!(computer.statuses(&id), "off off off off off");
    assert!(!computer.statuses(&inner).contains("offered"));
    assert!(scratch.path("home/.agents/skills/notes/.claude-plugin/plugin.json.disabled").exists());

    computer.apply(engine.plan_on(one(&id), vec![], None, false));
    assert_eq!(computer.files(), before);
}
