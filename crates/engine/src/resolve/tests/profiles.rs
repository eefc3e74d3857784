//! Assistants that were not measured, and the person's own profiles.

use std::collections::HashSet;

use crate::agent::profiles_folder;
use crate::inventory::testing::Computer;
use crate::resolve::Reason;
use crate::skill::Defect;

const MINE: &str = "home/.agents/skills/notes";
const THEIRS: &str = "site/.agents/skills/notes";

fn add_profile(computer: &Computer, file: &str, text: &str) {
    let folder = profiles_folder(&computer.machine());
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::write(folder.join(file), text).unwrap();
}

#[test]
fn every_built_in_profile_is_read_and_has_ids_of_its_own() {
    let seen = Computer::with(&[]).look();
    let ids = seen
        .snapshot
        .agents()
        .flat_map(|agent| agent.profile.aliases.iter().chain([&agent.profile.id]));
    let ids: Vec<_> = ids.collect();
    assert_eq!(ids.iter().collect::<HashSet<_>>().len(), ids.len());
    let files = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/agents")).unwrap();
    assert_eq!(seen.snapshot.agents().count(), files.count());
}

#[test]
fn an_assistant_is_installed_if_its_folder_exists() {
    let mut computer = Computer::with(&[MINE]);
    computer.folder("home/.claude");
    computer.folder("home/.cursor");
    computer.set("CODEX_HOME", computer.folder("moved").display().to_string());
    let seen = computer.look();
    let installed = seen.snapshot.installed();
    assert_eq!(
        installed.iter().map(|judge| judge.id()).collect::<Vec<_>>(),
        ["claude", "codex", "cursor"]
    );
}

#[test]
fn documented_assistants_claim_only_what_is_documented() {
    let (mine, theirs, renamed) =
        ("home/.cline/skills/plan", "site/.cline/skills/plan", "home/.cline/skills/x");
    let computer = Computer::with(&[MINE, THEIRS, mine, theirs, "home/.kiro/skills/a"]);
    computer.header(renamed, "name: y\ndescription: Helps");
    computer.header("home/.kiro/skills/b", "name: b\ndescription: Use when: asked");
    let seen = computer.look_in("site");
    assert_eq!(seen.reason("kiro", "home/.kiro/skills/a"), Reason::Documented);
    assert_eq!(seen.reason("kiro", "home/.kiro/skills/b"), Reason::RulesUnknown);
    assert_eq!(seen.reason("cline", theirs), Reason::HiddenBy(seen.index(mine)));
    assert_eq!(seen.reason("cline", renamed), Reason::Rejected(Defect::NameDiffersFromFolder));
    assert_eq!(seen.offered("amp"), [MINE]);
    assert_eq!(seen.offered("goose"), [THEIRS]);
    assert_eq!(seen.reason("cursor", MINE), Reason::ClashUnknown(seen.index(THEIRS)));
    assert_eq!(seen.reason("claude-desktop", MINE), Reason::NotInItsFolders);
}

#[test]
fn of_the_rest_only_the_folders_are_known() {
    let (plain, deep) = ("home/.junie/skills/a", "home/.junie/skills/group/b");
    let seen = Computer::with(&[MINE, plain, deep]).look();
    assert_eq!([plain, deep].map(|skill| seen.reason("junie", skill)), [Reason::RulesUnknown; 2]);
    assert_eq!(seen.reason("junie", MINE), Reason::NotInItsFolders);
}

#[test]
fn a_star_stands_for_any_folder() {
    let (mode, plugin) = ("home/.roo/skills-code/a", "home/.agents/plugins/kit/skills/b");
    let seen = Computer::with(&[mode, plugin]).look();
    assert_eq!(seen.offered("roo"), [mode]);
    assert_eq!(seen.offered("goose"), [plugin]);
}

#[test]
fn the_standard_profile_follows_the_specification() {
    let (weaker, admin, odd) =
        ("home/.claude/skills/notes", "b/agents/skills/policy", "home/.agents/skills/odd");
    let mut computer = Computer::with(&[MINE, THEIRS, weaker, admin]);
    computer.set("XDG_CONFIG_DIRS", format!("{}:{}", computer.text("a"), computer.text("b")));
    computer.header(odd, "name: Odd Name\ndescription: Use when: asked");
    computer.header("home/.agents/skills/bare", "name: bare");
    let seen = computer.look_in("site");
    assert_eq!(seen.offered("standard"), [admin, MINE, odd]);
    assert_eq!(seen.reason("standard", THEIRS), Reason::NotAllowed);
    assert_eq!(seen.reason("standard", weaker), Reason::HiddenBy(seen.index(MINE)));
    assert_eq!(
        seen.reason("standard", "home/.agents/skills/bare"),
        Reason::Rejected(Defect::NoDescription)
    );
}

#[test]
fn a_profile_file_adds_an_assistant_or_replaces_one() {
    let computer = Computer::with(&["home/.porch/skills/notes", "site/.porch/skills/notes", MINE]);
    let manual = include_str!("../../../../../docs/adding-an-assistant.md");
    let example = manual.split("```toml\n").nth(1).unwrap().split("```").next().unwrap();
    add_profile(&computer, "porch.toml", example);
    add_profile(&computer, "other.toml", "id = 'codex'\nname = 'Codex'\nroots = []");
    let seen = computer.look_in("site");
    assert!(seen.snapshot.judge("porch").unwrap().agent.installed);
    assert_eq!(seen.offered("porch"), ["site/.porch/skills/notes"]);
    assert_eq!(seen.reason("codex", MINE), Reason::NotInItsFolders);
}

#[test]
fn a_profile_with_a_mistake_is_named_and_the_rest_still_work() {
    let computer = Computer::with(&[MINE]);
    let with = |root: &str| format!("id = 'codex'\nname = 'Codex'\nroots = [{{ {root} }}]");
    let mistakes = [
        "id = ".to_owned(),
        with("scope = 'user', path = ['~/x']"),
        with("scope = 'user', paths = ['skills']"),
        with("scope = 'user', paths = ['${OPEN/skills']"),
        with("scope = 'project', paths = ['~/skills']"),
        with("scope = 'project', paths = ['../skills']"),
        "id = ''\nname = 'Nobody'\nroots = []".to_owned(),
    ];
    for mistake in mistakes {
        add_profile(&computer, "mine.toml", &mistake);
        let seen = computer.look();
        assert_eq!(seen.snapshot.profile_errors.len(), 1, "{mistake}");
        assert_eq!(seen.offered("codex"), [MINE]);
    }
}
