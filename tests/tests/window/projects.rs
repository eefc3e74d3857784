use serde_json::json;
use skillporch_tests::Home;
use skillporch_tests::window::Window;

#[test]
fn projects_come_from_suggestions_and_the_picker_and_leave_without_a_trace() {
    let home = Home::new();
    let known = home.skill("work/known/.claude/skills/from-known", "In a recorded project.");
    home.skill("work/picked/.claude/skills/from-picked", "In a picked project.");
    home.folder("home/.claude");
    home.write(
        "home/.claude.json",
        json!({ "projects": { home.arg("work/known"): {} } }).to_string(),
    );
    let window = Window::open(&home);

    window.click("button", "Add a project");
    window.find("button", "Add known");
    window.assert_accessible();
    window.click("button", "Add known");
    window.click("button", "Decide later");
    window.find("option", "from-known");

    window.click("button", "Add a project");
    window.click("button", "Choose a folder");
    window.pick("Choose a project", &home.path("work/picked"));
    window.click("button", "Decide later");
    window.find("option", "from-picked");
    window.expect_none("option", "from-known");

    window.click("button", "Settings");
    window.click("button", "Take off the list: known");
    window.expect_text("known is off the list");
    window.expect_none("button", "known");
    assert!(known.is_file());
}

#[test]
fn an_added_folder_and_the_theme_outlast_a_restart() {
    let home = Home::new();
    home.skill("shelf/kept", "On a shelf.");
    let window = Window::open(&home);
    window.click("button", "Add a folder of skills");
    window.pick("Choose a folder", &home.path("shelf"));
    window.expect("listbox", "Skills", "In folders you added · 1");
    window.click("button", "Settings");
    window.click("radio", "Dark");
    window.until("document.documentElement.dataset.theme === 'dark'");
    drop(window);

    let window = Window::open(&home);
    window.find("option", "kept");
    window.until("document.documentElement.dataset.theme === 'dark'");
}
