use skillporch_tests::Home;
use skillporch_tests::window::{Window, key};

#[test]
fn a_conflict_is_settled_in_each_way_and_undone() {
    let home = Home::new();
    home.folder("home/.codex");
    let own = home.skill("home/.claude/skills/notes", "Give each step an owner.");
    home.skill("work/launch/.agents/skills/notes", "Give each step one owner and a date.");
    let window = Window::with_projects(&home, &["work/launch"]);

    window.click("button", "To do");
    window.click("button", "Compare: 2 skills are called");
    window.expect("group", "Project version", "one owner and a date");
    window.click("radio", "Project version");
    window.expect("row", "Claude Code", "Personal version Project version");
    window.expect("row", "Codex", "No change");
    window.expect_text(
        "In your other projects, Claude Code will no longer have your personal version",
    );
    window.assert_accessible();
    window.click("button", "Use: Project version");
    window.find("heading", "No conflicts");
    assert!(
        !own.exists() && home.read("work/launch/.claude/skills/notes/SKILL.md").contains("a date")
    );

    window.click("button", "History and bin");
    window.find("button", "Undo: Use one");
    window.assert_accessible();
    window.click("button", "Undo: Use one");
    window.expect_text("undone");
    assert!(own.exists() && !home.path("work/launch/.claude").exists());

    window.click("button", "Conflicts");
    window.click("button", "Compare: notes");
    window.click("button", "Leave as it is");
    window.expect_text("left as it is");
    window.click("button", "Compare: notes");
    window.click("button", "Keep both, rename one");
    window.find("dialog", "Keep both");
    window.assert_accessible();
    window.type_into("New name", "!");
    window.press(&[key::ENTER]);
    window.expect("dialog", "Keep both", "can’t be a skill’s name");
    window.press(&[key::BACKSPACE]);
    window.press(&[key::ENTER]);
    window.find("heading", "No conflicts");
    assert!(
        home.read("work/launch/.agents/skills/notes-launch/SKILL.md")
            .contains("name: notes-launch")
    );
}

#[test]
fn a_skill_is_switched_off_shared_and_removed_and_each_is_undone() {
    let home = Home::new();
    home.folder("home/.codex");
    home.folder("home/.cursor");
    let file = home.skill("home/.claude/skills/slides", "Builds a deck.");
    let window = Window::open(&home);

    window.click("switch", "On for Claude Code");
    window.expect("row", "Claude Code", "Off");
    assert!(home.read("home/.claude/settings.json").contains(r#""slides": "off""#));
    window.click("button", "Undo");
    window.expect("row", "Claude Code", "In use");
    assert!(!home.path("home/.claude/settings.json").exists());

    window.click("switch", "On for Cursor");
    window.expect("dialog", "aside", "Cursor has no off switch");
    window.expect("dialog", "aside", "Claude Code In use Off");
    window.assert_accessible();
    window.click("button", "Cancel");

    window.click("button", "Make available: Codex");
    window.expect("row", "Codex", "In use");
    window.click("button", "More actions");
    window.click("menuitem", "Remove");
    window.find("heading", "Welcome to Skillporch");
    assert!(!file.exists() && !home.path("home/.codex/skills/slides").is_symlink());

    window.click("button", "History and bin");
    window.expect_text("The bin holds");
    window.click("button", "Undo: Remove");
    window.expect_text("Undo: Remove “slides”: done");
    assert!(home.read("home/.codex/skills/slides/SKILL.md").contains("Builds a deck."));
}
