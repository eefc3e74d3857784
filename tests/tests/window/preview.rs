use std::fs;
use std::net::TcpListener;
use std::os::unix::fs::PermissionsExt;

use serde_json::json;
use skillporch_tests::Home;
use skillporch_tests::window::Window;

fn home_with(body: &str) -> Home {
    let home = Home::new();
    let header = "---\nname: guide\ndescription: A guide.\n---\n";
    home.write("home/.claude/skills/guide/SKILL.md", format!("{header}{body}"));
    home
}

#[test]
fn shows_all_that_the_model_reads_and_opens_files_in_place() {
    let code = "print('a\u{200b}\u{200b}b')\n\nreturn 1\n";
    let home = home_with("<!-- a quiet word -->\n\n![Logo](logo.svg) See [the script](run.py).\n");
    home.write("home/.claude/skills/guide/run.py", code);
    let logo = r#"<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>"#;
    home.write("home/.claude/skills/guide/logo.svg", logo);
    let window = Window::open(&home);

    window.expect("tabpanel", "Instructions", "a quiet word");
    window.until("document.querySelector('.preview img').naturalWidth === 40");
    window.click("link", "the script");
    window.find("heading", "run.py");
    window
        .until("document.querySelector('[data-line=\"3\"] .hljs-keyword').innerText === 'return'");
    window.until("document.querySelector('[data-line=\"1\"] .revealed')");
    window.assert_accessible();

    window.click("button", "All files");
    window.assert_accessible();
    window.click("button", "logo.svg");
    window.until("document.querySelector('img[alt*=\"logo.svg\"]').naturalWidth === 40");
}

#[test]
fn only_a_click_reaches_the_web_and_only_through_the_browser() {
    let site = TcpListener::bind("127.0.0.1:0").unwrap();
    site.set_nonblocking(true).unwrap();
    let address = format!("http://{}/page", site.local_addr().unwrap());
    let mut home =
        home_with(&format!("![far]({address}) <img src={address}> [Read on]({address})"));
    let browser = home.write("bin/xdg-open", "#!/bin/sh\necho \"$1\" >>\"$HOME/opened\"\n");
    fs::set_permissions(browser, fs::Permissions::from_mode(0o755)).unwrap();
    home.set_variable("PATH", format!("{}:{}", home.arg("bin"), std::env::var("PATH").unwrap()));
    let window = Window::open(&home);
    window.expect("tabpanel", "Instructions", &address);

    // The guards behind the sanitiser, tried from inside the page.
    let refused = |promise: &str| window.eval(&format!("{promise}.then(() => false, () => true)"));
    assert_eq!(refused(&format!("fetch('{address}', {{ mode: 'no-cors' }})")), true);
    assert_eq!(
        refused(&format!("Object.assign(new Image(), {{ src: '{address}' }}).decode()")),
        true
    );
    let own_file = json!({ "address": format!("file://{}", home.arg("home")) });
    assert_eq!(refused(&format!("__TAURI_INTERNALS__.invoke('open_web', {own_file})")), true);
    let by_path = json!({ "name": "add_folder", "args": { "ticket": home.arg("bin") } });
    assert_eq!(refused(&format!("__TAURI_INTERNALS__.invoke('call', {by_path})")), true);
    window.eval(&format!("void setTimeout(() => location.assign('{address}'))"));
    window.settle();

    let opened = |expected: String| {
        window.wait(|| match fs::read_to_string(home.path("home/opened")) {
            Ok(found) if found == expected => Ok(()),
            other => Err(format!("opened: {other:?}")),
        });
    };
    window.click("link", "Read on");
    opened(format!("{address}\n"));
    window.click("button", "Show folder");
    opened(format!("{address}\n{}\n", home.arg("home/.claude/skills/guide")));
    assert!(site.accept().is_err(), "the window itself went to the site");
}
