//! The five things that a new person comes to do, by keyboard alone.

use skillporch_tests::Home;
use skillporch_tests::servers::{Repositories, Web};
use skillporch_tests::window::{Window, key};

/// Passes axe-core, and has none of the words that such a person does not know. What a skill
/// itself says, and what is folded away under Details, may have them.
#[track_caller]
fn inspect(window: &Window) {
    window.assert_accessible();
    let jargon = window.eval(
        r"(() => {
            const page = document.body.cloneNode(true);
            page.querySelectorAll('details, pre, code, .preview').forEach((part) => part.remove());
            const words = /(?<![./\w-])(agents?|harness|scope|shadow\w*|repo(sitor\w+)?s?|refs?|clone\w*|pull|yaml|symlinks?|frontmatter|bom|utf-8|git|url)\b/gi;
            return page.textContent.match(words) ?? [];
        })()",
    );
    assert_eq!(jargon, serde_json::json!([]), "{}", window.eval("document.body.innerText"));
}

#[test]
fn the_five_tasks_work_by_keyboard_alone() {
    let (home, repositories) = (Home::new(), Repositories::new());
    home.folder("home/.claude");
    home.folder("home/.codex");
    repositories.create("office.git").skill("notes", "Gives each step an owner.").commit();
    let web = Web::http().with_git(&repositories);
    let window = Window::open(&home);
    window.find("heading", "Welcome");
    inspect(&window);

    // Add a skill from a link that a colleague sent. Nothing is fetched before the person agrees.
    let source = web.url("/office.git").replace(':', "%3A").replace('/', "%2F");
    window.start_again(&[&format!("skillporch://install?source={source}")]);
    window.until(
        "[...document.querySelectorAll('input')].some((it) => it.value.endsWith('/office.git'))",
    );
    inspect(&window);
    assert!(web.requests().is_empty());
    window.activate("button", "Open");
    window.find("button", "Add 1 skill");
    inspect(&window);
    window.activate("button", "Add 1 skill");
    window.expect_announced(": done.");
    window.expect("row", "Codex", "In use");

    // Decide about a project.
    home.skill("Client site/.agents/skills/notes", "Gives each step an owner and a date.");
    let project = home.arg("Client site");
    window.start_again(&["--project", &project]);
    window.activate("button", "To do");
    window.expect_announced("To do");
    window.find("button", "Review");
    inspect(&window);
    window.activate("button", "Review");
    window.expect_text("Do you trust the skills in “Client site”?");
    inspect(&window);
    window.activate("button", "Allow");
    window.expect_announced("“Client site”: done.");

    // Settle the conflict that the project brought.
    window.press(&[key::CONTROL, '1']);
    window.activate("button", "Compare: 2 skills are called");
    window.activate("radio", "Personal version");
    window.find("button", "Use: Personal version");
    inspect(&window);
    window.activate("button", "Use: Personal version");
    window.find("heading", "No conflicts");
    let is_theirs_offered = || {
        let listed = home.json(&["list", "--project", &project]);
        let is_theirs = |it: &&serde_json::Value| it["scope"] == "project";
        let theirs = listed["skills"].as_array().unwrap().iter().find(is_theirs);
        theirs.is_some_and(|it| it["agents"]["codex"]["status"] == "offered")
    };
    assert!(!is_theirs_offered());

    // Find out why an assistant ignores a skill.
    let marked = "\u{feff}---\nname: slides\ndescription: Builds a deck.\n---\n\nDo it well.\n";
    home.write("home/.codex/skills/slides/SKILL.md", marked);
    window.press(&[key::CONTROL, '1']);
    window.activate("button", "“slides” needs a fix");
    window.expect_text("Codex can’t read this skill");
    window.find("dialog", "Fix “slides”");
    inspect(&window);
    window.activate("button", "Fix it");
    window.expect_announced("Fix “slides”: done.");

    // Take back a mistake.
    window.activate("button", "History and bin");
    window.find("button", "Undo: Use one");
    inspect(&window);
    window.activate("button", "Undo: Use one");
    window.expect_announced("Undo: Use one");
    assert!(is_theirs_offered());
}
