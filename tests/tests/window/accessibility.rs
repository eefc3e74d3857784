use skillporch_tests::window::{Window, demo, key};

/// Whatever the side bar leads to, so that a new screen is covered without a change here.
fn inspect_every_screen(window: &Window) {
    let entries = window
        .eval("[...document.querySelectorAll('nav button')].map((it) => it.title || it.innerText)");
    let entries: Vec<String> = serde_json::from_value(entries).unwrap();
    assert!(entries.len() >= 8, "{entries:?}");
    for entry in entries {
        eprintln!("{entry}");
        window.click("button", entry.trim());
        window.assert_accessible();
        window.press(&[key::ESCAPE]);
    }
}

#[test]
fn every_screen_passes_axe_in_both_themes() {
    let home = demo();
    let window = Window::with_projects(&home, &["home/Spring launch"]);
    window.click("button", "Spring launch");
    for skill in ["meeting-notes", "press-release", "budget-check"] {
        window.click("option", skill);
        window.find("heading", skill);
        window.assert_accessible();
    }
    for opener in ["All assistants", "More actions", "What are tokens?"] {
        window.click("button", opener);
        window.assert_accessible();
        window.press(&[key::ESCAPE]);
    }
    for tab in ["What it can do", "Files", "As the assistant sees it"] {
        window.click("tab", tab);
        window.assert_accessible();
    }
    inspect_every_screen(&window);
    window.click("button", "Assistants");
    window.click("button", "Folders it reads");
    window.assert_accessible();
}

#[test]
fn awkward_text_fits_the_smallest_window_at_double_size() {
    let home = demo();
    let long = "a".repeat(200);
    for name in [&long, "整理每周的工作报告", "ملخص-الاجتماع"] {
        home.skill(&format!("home/{long}/.agents/skills/{name}"), &name.repeat(4));
    }
    let window = Window::with_projects(&home, &[&format!("home/{long}")]);
    window.resize(900, 600);
    window.click("button", &long);
    window.find("heading", &long);
    window.assert_accessible();

    window.zoom(2.0);
    window.assert_accessible();
    window.click("option", &long);
    window.find("heading", &long);
    window.assert_accessible();
    window.click("button", "All skills");
    window.find("listbox", "Skills");
    inspect_every_screen(&window);
}
