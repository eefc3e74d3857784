//! What a desktop expects of an app: one window, its size, a menu, links and languages.

use skillporch_tests::Home;
use skillporch_tests::window::{Window, demo, key};

#[test]
fn a_second_start_hands_over_and_the_window_keeps_its_size() {
    let home = demo();
    let window = Window::open(&home);
    window.start_again(&["--project", "home/Client site"]);
    window.find("button", "Client site");

    window.press_for_real("ctrl+comma");
    window.find("heading", "Settings");
    window.press(&[key::CONTROL, '1']);
    window.find("heading", "To do");
    window.press_for_real("ctrl+bracketleft");
    window.find("heading", "Settings");
    window.press_for_real("ctrl+f");
    window.until("document.activeElement.role === 'searchbox'");

    window.resize(1100, 660);
    let size = window.size();
    window.press_for_real("ctrl+equal");
    window.until("innerWidth === 1000");
    let process = format!("/proc/{}/cwd", window.process_id());
    window.press_for_real("ctrl+q");
    window.wait(|| std::fs::read_link(&process).map_or(Ok(()), |_| Err("still running".into())));
    drop(window);

    let window = Window::open(&home);
    assert_eq!(window.size(), size);
}

#[test]
fn the_language_follows_the_system_until_another_is_chosen() {
    let mut home = Home::new();
    home.skill("home/.claude/skills/private-name", "Private words.");
    home.set_variable("LANG", "zh_CN.UTF-8");
    let window = Window::open(&home);
    window.expect("row", "Claude Code", "使用中");
    window.until("document.documentElement.lang === 'zh-CN'");
    window.click("button", "设置");
    window.assert_accessible();
    window.click("radio", "English");
    window.find("heading", "Settings");

    window.click("button", "Copy details for a bug report");
    window.until("document.querySelector('textarea')?.value.includes('Web view: 2.')");
    let report = window.eval("document.querySelector('textarea').value").to_string();
    assert!(report.contains(" started ") && !report.contains("rivate"), "{report}");
    window.assert_accessible();
    window.click("button", "Copy");
    window.expect_text("Copied.");

    window.click("button", "Skills");
    window.expect("row", "Claude Code", "In use");
    let listed = home.json(&["list"]);
    assert!(listed["skills"][0]["agents"]["claude"]["reason"].as_str().unwrap().is_ascii());
}
