//! What each assistant makes of the same bytes.

use super::MEASURED;
use crate::inventory::testing::Computer;
use crate::resolve::Reason;
use crate::skill::{Defect, Trait};
use crate::view::Status;

const NOTES: &str = "home/.agents/skills/notes";

/// All five read the one skill.
fn computer() -> Computer {
    let computer = Computer::with(&[NOTES]);
    computer.link("home/.claude/skills/notes", computer.path(NOTES));
    computer
}

#[test]
fn leniency_differs() {
    let with = |lines: &str| format!("---\n{lines}\n---\nDo it.\n").into_bytes();
    let sound = with("name: notes\ndescription: Helps");
    let utf16 = "\u{feff}---\nname: notes\ndescription: Helps\n---\n".encode_utf16();
    let cases = [
        ([b"\xef\xbb\xbf", &sound[..]].concat(), "claude gemini opencode copilot"),
        (utf16.flat_map(u16::to_le_bytes).collect(), "claude gemini"),
        ([&sound[..], b"Caf\xe9\n"].concat(), "claude gemini opencode copilot"),
        ([b"\n", &sound[..]].concat(), "claude"),
        (Vec::new(), "claude"),
        (with("name: notes\ndescription: Use when: asked"), "claude codex gemini opencode"),
        (with("name: notes\ndescription: Helps\ntags: [a, b"), "claude codex gemini"),
        (with("name: notes\ndescription: A\ndescription: B"), "claude gemini"),
        (with("description: Helps"), "claude codex copilot"),
        (with("name: notes"), "claude copilot"),
        (with("name: notes\ndescription: \"\""), "claude gemini opencode copilot"),
        (with("name: notes\ndescription:"), "claude gemini"),
        (
            with(&format!("name: notes\ndescription: {}", "a".repeat(1025))),
            "claude codex gemini opencode",
        ),
        (with(&format!("name: {}\ndescription: Helps", "a".repeat(65))), "claude gemini opencode"),
        (with("name: 123\ndescription: Helps"), "claude codex gemini"),
        (with("name: café\ndescription: Helps"), "claude codex gemini opencode"),
    ];
    let computer = computer();
    for (bytes, expected) in cases {
        computer.write(&format!("{NOTES}/SKILL.md"), &bytes);
        let seen = computer.look();
        let offering = MEASURED
            .into_iter()
            .filter(|agent| seen.reason(agent, NOTES).status() == Status::Offered);
        assert_eq!(
            offering.collect::<Vec<_>>().join(" "),
            expected,
            "{}",
            String::from_utf8_lossy(&bytes)
        );
    }
}

#[test]
fn each_has_its_own_name_for_a_skill() {
    let computer = computer();
    computer.header(NOTES, "name: My a:b\ndescription: Helps");
    let seen = computer.look();
    let names = MEASURED.map(|agent| seen.name(agent, NOTES));
    assert_eq!(names, ["notes", "My a:b", "My a-b", "My a:b", "My-a:b"]);

    computer.write("home/.agents/.claude-plugin/plugin.json", r#"{"name": "kit"}"#);
    assert_eq!(computer.look().name("codex", NOTES), "kit:My a:b");
}

#[test]
fn a_description_that_is_cut_short_is_pointed_out() {
    let computer = computer();
    computer.header(NOTES, "name: notes\ndescription: Posts to #general");
    let seen = computer.look();
    assert_eq!(
        MEASURED.map(|agent| seen.reason(agent, NOTES)),
        [Reason::Misread(Defect::HashCutsValue); 5]
    );
}

#[test]
fn a_skill_can_wait_to_be_asked_for() {
    use Reason::{InUse, Manual};
    let computer = computer();
    let reasons = || MEASURED.map(|agent| computer.look().reason(agent, NOTES));
    computer.header(NOTES, "name: notes\ndescription: Helps\ndisable-model-invocation: true");
    let manual = Manual(Trait::DisableModelInvocation);
    assert_eq!(reasons(), [manual, InUse, InUse, InUse, manual]);

    computer.header(NOTES, "name: notes\ndescription: Helps\npaths: docs/**");
    computer.write(
        &format!("{NOTES}/agents/openai.yaml"),
        "policy:\n  allow_implicit_invocation: false\n",
    );
    assert_eq!(reasons(), [Manual(Trait::Paths), Manual(Trait::OpenaiPolicy), InUse, InUse, InUse]);
}

#[test]
#[cfg(unix)]
fn codex_passes_over_a_file_that_is_a_link() {
    let computer = Computer::with(&["home/store/notes"]);
    computer.link(&format!("{NOTES}/SKILL.md"), computer.path("home/store/notes/SKILL.md"));
    let seen = computer.look();
    assert_eq!(seen.reason("codex", "home/store/notes"), Reason::FileIsLink);
    assert_eq!(seen.reason("gemini", "home/store/notes"), Reason::InUse);
}
