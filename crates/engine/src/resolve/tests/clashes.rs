//! Several skills of one name.

use crate::inventory::testing::Computer;
use crate::resolve::Reason;
use crate::skill::{Defect, Trait};

const MINE: &str = "home/.claude/skills/notes";
const THEIRS: &str = "site/.claude/skills/notes";

/// Takes the winner away each time, so that the next must step in.
#[track_caller]
fn check_order(agent: &str, roots: &[&str]) {
    let folders: Vec<_> = roots.iter().map(|root| format!("{root}/notes")).collect();
    let mut computer = Computer::with(&folders.iter().map(String::as_str).collect::<Vec<_>>());
    computer.set("GEMINI_CLI_TRUST_WORKSPACE", "true");
    computer.folder("site/.git");
    for (position, winner) in folders.iter().enumerate() {
        let seen = computer.look_in("site/app");
        assert_eq!(seen.offered(agent), [winner.as_str()]);
        for loser in &folders[position + 1..] {
            assert_eq!(seen.reason(agent, loser), Reason::HiddenBy(seen.index(winner)));
        }
        std::fs::remove_dir_all(computer.path(winner)).unwrap();
    }
}

#[test]
fn the_strongest_copy_wins() {
    let claude = [
        "etc/claude-code/.claude/skills",
        "home/.claude/skills",
        "site/app/.claude/skills",
        "site/.claude/skills",
    ];
    check_order("claude", &claude);
    let gemini = [
        "site/app/.agents/skills",
        "site/app/.gemini/skills",
        "home/.agents/skills",
        "home/.gemini/skills",
    ];
    check_order("gemini", &gemini);
    let copilot = [
        "site/.github/skills",
        "site/app/.agents/skills",
        "site/.agents/skills",
        "site/app/.claude/skills",
        "home/.copilot/skills",
        "home/.agents/skills/aaa",
        "home/.agents/skills",
        "home/.agents/skills/zzz",
    ];
    check_order("copilot", &copilot);
}

#[test]
fn codex_offers_both_and_opencode_either() {
    let (mine, theirs) = ("home/.agents/skills/notes", "site/.agents/skills/notes");
    let seen = Computer::with(&[mine, theirs]).look_in("site");
    for (one, other) in [(mine, theirs), (theirs, mine)] {
        assert_eq!(seen.reason("codex", one), Reason::SeenBeside(seen.index(other)));
        assert_eq!(seen.reason("opencode", one), Reason::RandomAgainst(seen.index(other)));
    }
}

#[test]
fn claude_goes_by_the_folder_and_the_others_by_the_name() {
    let (computer, other) = (Computer::with(&[MINE]), "home/.claude/skills/other");
    computer.header(other, "name: notes\ndescription: Helps");
    let seen = computer.look();
    assert_eq!(seen.offered("claude"), [MINE, other]);
    assert_eq!(seen.reason("opencode", other), Reason::RandomAgainst(seen.index(MINE)));
}

#[test]
fn a_broken_copy_still_wins_in_claude_but_not_in_copilot() {
    let (computer, copilots) = (Computer::with(&[THEIRS]), "site/.github/skills/notes");
    for folder in [MINE, copilots] {
        computer.write(&format!("{folder}/SKILL.md"), "No header.");
    }
    let seen = computer.look_in("site");
    assert_eq!(seen.offered("claude"), [MINE]);
    assert_eq!(seen.offered("copilot"), [THEIRS]);
    assert_eq!(seen.reason("copilot", copilots), Reason::Rejected(Defect::NoHeader));
}

#[test]
fn a_manual_copy_steps_aside_in_claude_but_not_in_copilot() {
    let (computer, copilots) = (Computer::with(&[THEIRS]), "site/.github/skills/notes");
    for folder in [MINE, copilots] {
        computer.header(folder, "name: notes\ndescription: Helps\ndisable-model-invocation: true");
    }
    let seen = computer.look_in("site");
    assert_eq!(seen.offered("claude"), [THEIRS]);
    assert_eq!(seen.reason("claude", MINE), Reason::Manual(Trait::DisableModelInvocation));
    assert_eq!(seen.reason("copilot", THEIRS), Reason::HiddenBy(seen.index(copilots)));
}

#[test]
fn in_opencode_a_copy_without_a_description_may_hide_the_other() {
    let computer = Computer::with(&[THEIRS]);
    computer.header(MINE, "name: notes");
    let seen = computer.look_in("site");
    assert_eq!(seen.reason("opencode", MINE), Reason::Rejected(Defect::NoDescription));
    assert_eq!(seen.reason("opencode", THEIRS), Reason::RandomAgainst(seen.index(MINE)));
}
