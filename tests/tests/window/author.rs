use skillporch_tests::Home;
use skillporch_tests::window::{Window, key};

const SOUP: &str = "home/.codex/skills/soup/SKILL.md";

fn expect_file(window: &Window, home: &Home, file: &str, wanted: &str) {
    window.wait(|| match std::fs::read_to_string(home.path(file)) {
        Ok(text) if text == wanted => Ok(()),
        other => Err(format!("{file} is {other:?}")),
    });
}

#[test]
fn broken_skills_are_fixed_with_a_before_and_after_and_undone() {
    let home = Home::new();
    let broken = "\u{feff}---\nname: soup\ndescription: `soup` cooks\n---\nStir.\n";
    home.write(SOUP, broken);
    home.write("home/.codex/skills/tea/SKILL.md", "Steep.\n");
    let link = home.link("home/.codex/skills/gone", "nowhere");
    let window = Window::open(&home);

    window.click("option", "soup");
    window.click("button", "Fix it");
    window.expect("group", "Before", "description: `soup` cooks");
    window.expect("group", "After", "description: \"`soup` cooks\"");
    window.assert_accessible();
    window.click("button", "Fix it");
    expect_file(
        &window,
        &home,
        SOUP,
        "---\nname: soup\ndescription: \"`soup` cooks\"\n---\nStir.\n",
    );
    window.click("button", "Undo");
    expect_file(&window, &home, SOUP, broken);

    window.click("button", "To do");
    window.click("button", "“tea”");
    window.type_into("When should", "At five");
    window.expect("group", "After", "description: At five");
    window.assert_accessible();
    window.click("button", "Fix it");
    let tea = "---\nname: tea\ndescription: At five\n---\nSteep.\n";
    expect_file(&window, &home, "home/.codex/skills/tea/SKILL.md", tea);

    window.click("button", "“gone”");
    window.expect("dialog", "Remove the shortcut", "Only the shortcut is removed");
    window.click("button", "Fix it");
    window.expect_text("One thing needs a look");
    assert!(!link.is_symlink());
}

#[test]
fn a_skill_is_written_found_edited_and_exported() {
    let home = Home::new();
    home.skill("home/.claude/skills/other", "Has nothing to do with it.");
    let file = "home/.agents/skills/weekly-report/SKILL.md";
    let window = Window::open(&home);

    window.click("button", "New skill");
    window.click("button", "Create skill");
    window.expect_text("Give it a name");
    window.type_into("What is it called", "Weekly Report");
    window.type_into("When should", "On Fridays");
    window.type_into("What should it do", "Count the **marmalade**");
    window.expect("region", "Preview", "Count the marmalade");
    window.expect("region", "Preview", "tokens always");
    window.until("getComputedStyle(document.querySelector('.cm-editor')).display === 'flex'");
    window.assert_accessible();

    // What is typed outlasts the app.
    window.click("button", "To do");
    window.expect_text("Your new skill is not saved");
    drop(window);
    let window = Window::open(&home);
    window.click("button", "New skill");
    window.expect("textbox", "What should it do", "Count the **marmalade**");
    window.click("button", "Create skill");
    let written =
        "---\nname: weekly-report\ndescription: On Fridays\n---\n\nCount the **marmalade**\n";
    expect_file(&window, &home, file, written);

    window.click("option", "other");
    window.type_into("Search", "marmalade");
    window.expect_none("option", "other");
    window.click("option", "weekly-report");
    window.find("heading", "weekly-report");
    window.click("button", "Edit");
    window.click("textbox", "What should it do");
    window.press(&[key::CONTROL, key::END]);
    window.type_into("What should it do", "Be brief");
    window.expect("region", "Preview", "Be brief");
    home.write(file, written.replace("name:", "# Mine\nversion: 2\nname:"));
    window.expect_text("changed somewhere else");
    window.assert_accessible();
    window.press(&[key::CONTROL, 's']);
    window.expect("dialog", "Edit", "both kept");
    window.click("button", "Save");
    expect_file(
        &window,
        &home,
        file,
        &(written.replace("name:", "# Mine\nversion: 2\nname:") + "Be brief"),
    );

    window.find("heading", "weekly-report");
    window.click("button", "More");
    window.click("menuitem", "Export");
    window.expect("dialog", "Export", "no effect: version");
    window.assert_accessible();
    window.click("button", "Save the file");
    window.pick("Save the exported skill", &home.path("report.zip"));
    window.expect_text("Saved as");
    let found = home.json(&["install", &home.arg("report.zip"), "--list"]);
    assert_eq!(found["skills"][0]["description"], "On Fridays");
}
