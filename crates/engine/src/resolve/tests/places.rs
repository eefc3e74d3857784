//! Where each assistant looks.

use super::MEASURED;
use crate::inventory::testing::{Computer, Seen};
use crate::resolve::Reason;

/// The measured assistants that offer the skill.
fn offering(seen: &Seen, skill: &str) -> String {
    let agents =
        MEASURED.iter().filter(|agent| seen.offered(agent).iter().any(|found| found == skill));
    agents.copied().collect::<Vec<_>>().join(" ")
}

/// Puts a skill of a name of its own into each folder, and checks who offers it.
#[track_caller]
fn check(computer: &Computer, start: &str, expected: &[(&str, &str)]) {
    let folder = |index: usize| format!("{}/skill{index}", expected[index].0);
    (0..expected.len()).for_each(|index| drop(computer.skill(&folder(index), "Helps")));
    let seen = computer.look_in(start);
    for (index, (root, agents)) in expected.iter().enumerate() {
        assert_eq!(offering(&seen, &folder(index)), *agents, "{root}");
    }
}

fn trusting_computer() -> Computer {
    let mut computer = Computer::with(&[]);
    computer.set("GEMINI_CLI_TRUST_WORKSPACE", "true");
    computer
}

#[test]
fn each_assistant_reads_its_own_folders() {
    let expected = [
        ("site/.agents/skills", "codex gemini opencode copilot"),
        ("site/.claude/skills", "claude opencode copilot"),
        ("site/.codex/skills", "codex"),
        ("site/.gemini/skills", "gemini"),
        ("site/.opencode/skills", "opencode"),
        ("site/.opencode/skill", "opencode"),
        ("site/.github/skills", "copilot"),
        ("site/.cursor/skills", ""),
        ("site/skills", ""),
        ("home/.agents/skills", "codex gemini opencode copilot"),
        ("home/.claude/skills", "claude opencode"),
        ("home/.codex/skills", "codex"),
        ("home/.gemini/skills", "gemini"),
        ("home/.config/opencode/skill", "opencode"),
        ("home/.opencode/skills", "opencode"),
        ("home/.copilot/skills", "copilot"),
        ("home/.config/agents/skills", ""),
        ("etc/claude-code/.claude/skills", "claude"),
        ("etc/codex/skills", "codex"),
    ];
    check(&trusting_computer(), "site", &expected);
}

#[test]
fn in_git_parents_count_as_far_as_the_root() {
    let computer = trusting_computer();
    computer.folder("home/work/site/.git");
    let expected = [
        ("home/work/site/.agents/skills", "codex opencode copilot"),
        ("home/work/site/.claude/skills", "claude opencode copilot"),
        ("home/work/.claude/skills", ""),
        ("home/work/site/app/web/.claude/skills", ""),
    ];
    check(&computer, "home/work/site/app", &expected);
    let seen = computer.look_in("home/work/site/app");
    assert_eq!(
        seen.reason("claude", "home/work/site/app/web/.claude/skills/skill3"),
        Reason::BelowStart
    );
}

#[test]
fn without_git_each_assistant_stops_somewhere_else() {
    let expected = [
        ("home/work/.agents/skills", "opencode copilot"),
        ("home/work/.claude/skills", "claude opencode copilot"),
        ("home/.github/skills", "copilot"),
        ("home/.claude/skills", "claude opencode"),
        (".claude/skills", "opencode"),
    ];
    check(&trusting_computer(), "home/work/site", &expected);
}

#[test]
fn variables_move_folders() {
    let cases: [(_, &[_]); 7] = [
        ("CLAUDE_CONFIG_DIR", &[("moved/skills", "claude"), ("home/.claude/skills", "opencode")]),
        ("CODEX_HOME", &[("moved/skills", "codex"), ("home/.codex/skills", "")]),
        ("GEMINI_CLI_HOME", &[("moved/.agents/skills", "gemini"), ("home/.gemini/skills", "")]),
        (
            "COPILOT_HOME",
            &[("moved/skills", "copilot"), ("home/.agents/skills", "codex gemini opencode")],
        ),
        ("COPILOT_SKILLS_DIRS", &[("moved", "copilot"), ("home/.copilot/skills", "copilot")]),
        (
            "XDG_CONFIG_HOME",
            &[("moved/opencode/skills", "opencode"), ("home/.config/opencode/skills", "")],
        ),
        (
            "OPENCODE_CONFIG_DIR",
            &[("moved/skills", "opencode"), ("home/.config/opencode/skills", "opencode")],
        ),
    ];
    for (variable, expected) in cases {
        let mut computer = trusting_computer();
        computer.set(variable, computer.text("moved"));
        check(&computer, "site", expected);
    }
}

#[test]
fn variables_drop_folders_from_opencode() {
    let folders = ["home/.claude/skills/a", "site/.agents/skills/b", "site/.opencode/skills/c"];
    for (variable, value, left) in [
        ("OPENCODE_DISABLE_EXTERNAL_SKILLS", "1", &folders[2..]),
        ("OPENCODE_DISABLE_EXTERNAL_SKILLS", "false", &folders[..]),
        ("OPENCODE_DISABLE_PROJECT_CONFIG", "true", &folders[..2]),
    ] {
        let mut computer = Computer::with(&folders);
        computer.set(variable, value);
        assert_eq!(computer.look_in("site").offered("opencode"), left, "{variable}={value}");
    }
}

#[test]
fn scans_differ_in_how_far_they_go() {
    let computer = trusting_computer();
    computer.skill("home/.agents/skills/outer", "Helps");
    computer.skill("home/.claude/skills/outer2", "Helps");
    let expected = [
        ("home/.agents/skills/group", "codex opencode copilot"),
        ("home/.agents/skills/a/b/c/d/e", "codex opencode copilot"),
        ("home/.agents/skills/a/b/c/d/e/f", "opencode copilot"),
        ("home/.agents/skills/outer", "codex opencode"),
        ("home/.claude/skills/outer2", "opencode"),
        ("home/.agents/skills/.disabled", "opencode"),
        ("home/.opencode/skills/.disabled", ""),
    ];
    check(&computer, "site", &expected);
}

#[test]
fn a_file_directly_in_a_skills_folder_hides_the_rest_from_copilot() {
    let (root, inner) = ("home/.agents/skills", "home/.agents/skills/notes");
    let seen = Computer::with(&[root, inner, "home/.claude/skills"]).look();
    assert_eq!(seen.offered("codex"), [root, inner]);
    assert_eq!(seen.reason("copilot", inner), Reason::BehindRootFile(seen.index(root)));
    assert_eq!(seen.reason("claude", "home/.claude/skills"), Reason::NoFolderOfItsOwn);
}

#[test]
fn commands_are_named_after_their_files() {
    let computer = Computer::with(&[]);
    let (plain, grouped) = ("site/.claude/commands/tidy.md", "site/.claude/commands/mail/send.md");
    computer.write(plain, "---\nname: clean\ndescription: Tidies\n---\n");
    computer.write(grouped, "---\ndescription: Sends\n---\n");
    let seen = computer.look_in("site");
    assert_eq!([seen.name("claude", plain), seen.name("claude", grouped)], ["tidy", "mail:send"]);
    assert_eq!(seen.offered("copilot"), [plain]);
    assert_eq!(seen.name("copilot", plain), "clean");
}
