//! Search, skills as an assistant sees them, and connecting Claude Desktop.

use skillporch_tests::Home;
use skillporch_tests::window::{Window, key};

const MARKED: &str =
    "[...document.querySelectorAll('[role=option] mark')].map((it) => it.innerText)";

#[test]
fn search_finds_words_in_instructions_and_files_and_follows_the_disk() {
    let home = Home::new();
    let trip = "home/.claude/skills/trip/SKILL.md";
    let header = "---\nname: trip\ndescription: Plans a journey.\n---\n";
    home.write(trip, format!("{header}Compare the ferries <img src=x>.\n"));
    home.skill("home/.claude/skills/ferry", "Books a crossing.");
    for number in 0..60 {
        home.skill(&format!("home/.claude/skills/chore-{number:02}"), "Does a chore.");
    }
    let window = Window::open(&home);

    window.type_into("Search skills", "ferry");
    window.expect("option", "trip", "Compare the ferries <img src=x>. In the instructions");
    window.until(&format!("{MARKED}.join() === 'ferry,ferries'"));
    window.find("heading", "ferry");
    window.assert_accessible();
    window.press(&[key::DOWN]);
    window.press(&[key::DOWN]);
    window.find("heading", "trip");

    home.write("home/.claude/skills/chore-07/ports.md", "The night ferry leaves at ten.");
    window.expect("option", "chore-07", "In ports.md");
    home.write(trip, format!("{header}Take the train.\n"));
    window.expect_none("option", "trip");

    window.type_into("Search skills", " zebra");
    window.click("button", "Show near matches");
    window.expect("listbox", "Skills", "With some of the words · 2");
    window.click("button", "Clear");
    window.type_into("Search skills", "well");
    window.click("button", "Show more (11 left)");
    window.until("document.querySelector('[role=option]')?.ariaSetSize === '61'");
}

#[test]
fn a_full_list_is_put_right_from_to_do() {
    let home = Home::new();
    for number in 0..30 {
        home.skill(&format!("home/.copilot/skills/job-{number:02}"), &"x".repeat(390));
    }
    home.skill("home/.copilot/skills/wordy", &format!("Goes on & on{}", " and on".repeat(130)));
    let window = Window::open(&home);

    window.click("button", "To do");
    window.click("button", "Make room");
    window.find("heading", "What Copilot is told");
    window.expect_text("Switch off the largest skill");
    window.assert_accessible();
    window.click("tab", "Word for word");
    window.expect("tabpanel", "Word for word", "(invoke by name): wordy");
    window.click("tab", "Largest first");
    window.click("switch", "Use wordy in Copilot");
    window.expect_text("Everything fits.");
    assert!(home.read("home/.copilot/settings.json").contains("wordy"));

    window.click("button", "job-00");
    window.click("tab", "As the assistant sees it");
    window.expect("region", "In every conversation", "<name>job-00</name>");
    window.expect("region", "When it uses the skill", "Do it well. </skill-context>");
    window.assert_accessible();
    window.click("button", "Assistant Copilot");
    window.click("menuitemradio", "Any standard assistant");
    window.expect_none("region", "In every conversation");
}

#[test]
fn claude_desktop_connects_with_one_click_that_can_be_undone() {
    let home = Home::new();
    let (settings, before) =
        ("home/.config/Claude/claude_desktop_config.json", "{ \"zoom\": 2 }\n");
    home.write(settings, before);
    home.skill("home/.agents/skills/trip", "Plans a journey.");
    let window = Window::open(&home);

    window.click("button", "Assistants");
    window.click("button", "Connect: Claude Desktop");
    window.find("button", "Disconnect: Claude Desktop");
    window.expect_text("1 skill in use");
    assert!(home.read(settings).contains("\"skillporch\""));
    window.click("button", "Undo");
    window.expect_none("button", "Disconnect");
    assert_eq!(home.read(settings), before);

    window.click("button", "Give your skills to another assistant");
    window.expect_text("\"mcpServers\"");
    window.assert_accessible();
}
