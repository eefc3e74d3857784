use std::fs;

use serde_json::json;
use skillporch_tests::Home;
use skillporch_tests::window::{Window, key};

const LIST: &str = "document.querySelector('[role=listbox]')";

#[test]
fn lists_every_scope_marks_a_hidden_skill_and_follows_the_disk() {
    let home = Home::new();
    home.folder("home/.codex");
    home.skill("home/.claude/skills/notes", "My own way of taking notes.");
    home.skill("etc/codex/skills/policy", "The rules of the house.");
    let notes = "work/launch/.claude/skills/notes/SKILL.md";
    let header = "---\nname: notes\ndescription: Notes for the launch.\n---\n";
    home.write(notes, format!("{header}# Steps\n\nGive each step **one owner**.\n"));

    let window = Window::with_projects(&home, &["work/launch"]);
    window.click("button", "launch");
    for scope in ["This project only · 1", "Yours, in every project · 1", "organisation · 1"] {
        window.expect("listbox", "Skills", scope);
    }

    window.click("option", "Notes for the launch.");
    window.expect("row", "Claude Code", "Hidden");
    window.expect("heading", "Steps", "Steps");
    window.until("document.querySelector('.preview strong').innerText === 'one owner'");
    window.click("button", "Estimated for Claude");
    window.click("menuitemradio", "Counted for OpenAI");
    let tokens = home.json(&["show", &home.arg(notes)])["skills"][0]["tokens"]["openai"].clone();
    window.expect("region", "Space it takes", &format!("Always {} tokens", tokens["catalog"]));
    window.expect("region", "Space it takes", &format!("When used {} tokens", tokens["body"]));

    home.write(notes, format!("{header}# Steps\n\nAdd a due date.\n"));
    window.expect("tabpanel", "Instructions", "Add a due date.");
    home.skill("home/.agents/skills/late", "In a folder that was not there at the start.");
    window.find("option", "late");
    fs::remove_dir_all(home.path("home/.claude/skills/notes")).unwrap();
    window.expect("row", "Claude Code", "In use");
    window.expect_none("option", "My own way");
}

#[test]
fn the_first_start_explains_itself_until_a_skill_appears() {
    let home = Home::new();
    let window = Window::open(&home);
    window.find("heading", "Welcome to Skillporch");
    window.assert_accessible();
    window.click("button", "To do");
    window.find("heading", "Nothing needs you");
    window.click("button", "Assistants");
    window.find("heading", "No assistant was found");

    window.click("button", "Skills");
    home.skill("home/.claude/skills/first", "The very first.");
    window.find("heading", "first");
    window.expect("row", "Claude Code", "In use");
}

#[test]
fn a_long_list_renders_little_and_keeps_its_place() {
    let home = Home::new();
    for number in 0..2000 {
        let description = "Does a job. ".repeat(1 + number % 7);
        home.skill(&format!("home/.agents/skills/skill-{number:04}"), &description);
    }
    let window = Window::open(&home);
    window.click("option", "skill-0001");
    window.press(&[key::END]);
    window.find("heading", "skill-1999");
    window.press(&[key::UP]);
    window.find("heading", "skill-1998");
    assert!(
        window.eval(&format!("{LIST}.querySelectorAll('[role=option]').length")).as_u64()
            < Some(40)
    );

    let picked = format!("{LIST}.querySelector('[aria-selected=true]')");
    let place = format!("[{picked}.innerText, Math.round({picked}.getBoundingClientRect().top)]");
    window.settle();
    let before = window.eval(&place);
    home.skill("home/.agents/skills/a-new-one", "Sorts before all the others.");
    window.until(&format!("{picked}.getAttribute('aria-setsize') === '2001'"));
    window.settle();
    assert_eq!(window.eval(&place), before);

    fs::remove_dir_all(home.path("home/.agents/skills/skill-1998")).unwrap();
    window.find("heading", "skill-1999");
}

#[test]
fn filters_and_selects_by_keyboard() {
    let home = Home::new();
    home.folder("home/.codex");
    home.skill("home/.claude/skills/cv", "Polishes a résumé.");
    home.skill("home/.agents/skills/report-monthly", "Sums up the month.");
    home.skill("home/.agents/skills/report-weekly", "Sums up the week.");
    let window = Window::open(&home);
    window.find("heading", "cv");

    window.press(&[key::CONTROL, 'f']);
    "sums".chars().for_each(|letter| window.press(&[letter]));
    window.expect_none("option", "cv");
    window.press(&[key::DOWN]);
    window.press(&[key::SHIFT, key::DOWN]);
    window.find("heading", "2 skills selected");
    window.press(&[key::ESCAPE]);
    window.find("heading", "report-weekly");
    assert_eq!(window.eval(&format!("document.activeElement === {LIST}")), json!(true));

    window.type_into("Search skills", " nothing");
    window.click("button", "Show all skills");
    window.click("button", "All assistants");
    window.click("menuitemradio", "Claude Code");
    window.expect_none("option", "report-weekly");
    window.find("option", "cv");
}
