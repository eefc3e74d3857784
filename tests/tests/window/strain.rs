//! The window stays correct, and says what is wrong, when the computer around it is not at its best.
//! Limits and drives are changed in a user namespace of the app's own.

use std::path::PathBuf;
use std::process::Command;
use std::thread;

use skillporch_tests::window::{Window, key};
use skillporch_tests::{Home, program};

const SKILLS: &str = "home/.claude/skills";

/// Opens the app in its namespace, after a line of shell has run there.
fn open_after<'h>(home: &'h Home, line: &str, args: &[&str]) -> Window<'h> {
    let (script, app) = (format!(r#"{line} && exec "$0" "$@""#), program("skillporch-desktop"));
    let start = ["--map-root-user", "--mount", "sh", "-c", &script, app.to_str().unwrap()];
    Window::through(home, &PathBuf::from("/usr/bin/unshare"), &[&start, args].concat())
}

fn inside(home: &Home, window: &Window, line: &str) {
    let app = window.process_id().to_string();
    let enter = ["--target", &app, "--user", "--mount", "--preserve-credentials"];
    let line = format!("cd '{}' && {line}", home.root().display());
    run(home.command("nsenter").args(enter).args(["sh", "-c", &line]));
}

#[track_caller]
fn run(command: &mut Command) {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn a_checkout_swaps_five_hundred_skills() {
    let home = Home::new();
    let folder = home.git_init(SKILLS);
    let git = |args: &[&str]| {
        let author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"];
        run(home.command("git").current_dir(&folder).args(author).args(args));
    };
    for branch in ["spring", "autumn"] {
        git(&["switch", "--orphan", branch]);
        for number in 0..500 {
            home.skill(&format!("{SKILLS}/{branch}-{number:03}"), &format!("Only in {branch}."));
        }
        home.skill(&format!("{SKILLS}/always"), &format!("As of {branch}."));
        git(&["add", "."]);
        git(&["commit", "--message", branch]);
    }
    let window = Window::open(&home);
    window.find("option", "autumn-000");
    for (branch, other) in [("spring", "autumn"), ("autumn", "spring")] {
        for next in [branch, other, branch] {
            git(&["checkout", next]);
        }
        window.find("option", &format!("As of {branch}."));
        window.expect("listbox", "Skills", "Yours, in every project · 501");
        window.type_into("Search skills", &format!("{branch}-"));
        window.expect("listbox", "Skills", &format!("{branch}-000"));
        window.press(&[key::ESCAPE]);
    }
    // The folders that came with the last checkout are watched as well.
    home.skill(&format!("{SKILLS}/autumn-001"), "Edited afterwards.");
    window.find("option", "Edited afterwards.");
}

#[test]
fn running_out_of_watches_is_said_and_survived() {
    let home = Home::new();
    for number in 0..300 {
        home.skill(&format!("{SKILLS}/skill-{number:03}"), "As it was.");
    }
    let allow = |count: u32| format!("echo {count} >/proc/sys/user/max_inotify_watches");
    let window = open_after(&home, &allow(100), &[]);
    window.click("button", "To do");
    window.expect_text("Changes may not show by themselves");
    window.click("button", "Skills");
    home.skill(&format!("{SKILLS}/a-new-one"), "Seen all the same.");
    window.find("option", "a-new-one");
    home.skill(&format!("{SKILLS}/skill-000"), "Edited unwatched.");
    window.press(&[key::CONTROL, 'r']);
    window.find("option", "Edited unwatched.");

    inside(&home, &window, &allow(5_000));
    window.click("button", "To do");
    window.click("button", "Look again");
    window.wait(|| match window.eval("document.body.innerText.includes('may not show')") == true {
        true => Err("the warning stays".into()),
        false => Ok(()),
    });
    window.click("button", "Skills");
    window.find("option", "skill-001");
    home.skill(&format!("{SKILLS}/skill-001"), "Edited and watched.");
    window.find("option", "Edited and watched.");
}

#[test]
fn a_project_leaves_with_its_drive_and_comes_back() {
    let home = Home::new();
    home.skill(&format!("{SKILLS}/personal"), "At home.");
    home.skill("stick/launch/.claude/skills/on-the-drive", "Plugged in.");
    home.folder("drive");
    let plug_in = "mount -t tmpfs none drive && cp -R stick/launch drive/";
    let window = open_after(&home, plug_in, &["--project", &home.arg("drive/launch")]);
    window.click("button", "launch");
    window.find("heading", "on-the-drive");

    inside(&home, &window, "umount --lazy drive");
    window.expect("button", "launch", "Missing");
    window.expect_text("its drive is connected");
    window.assert_accessible();
    window.click("button", "To do");
    window.expect_text("The project “launch” can’t be found");

    // A mount sends no event. The window looks again when the person comes back to it.
    inside(&home, &window, plug_in);
    window.eval("['blur', 'focus'].map((name) => dispatchEvent(new Event(name)))");
    window.until("!document.body.innerText.includes('can’t be found')");
    window.click("button", "launch");
    window.find("option", "Plugged in.");
    inside(&home, &window, "sed -i s/Plugged/Back/ drive/launch/.claude/skills/*/SKILL.md");
    window.find("option", "Back in.");
}

#[test]
fn a_read_only_home_can_be_looked_at_and_says_why_it_cannot_be_changed() {
    let home = Home::new();
    home.skill(&format!("{SKILLS}/notes"), "Can be read.");
    let window = open_after(&home, "mount --bind -o ro home home", &[]);
    window.expect("row", "Claude Code", "In use");
    window.expect("tabpanel", "Instructions", "Do it well.");
    window.click("button", "Settings");
    window.click("radio", "Dark");
    window.expect_text("can only be read");
    window.until("!document.querySelector('[value=dark]').checked");
}

#[test]
fn the_window_and_two_commands_write_together() {
    let home = Home::new();
    let names = |writer: &str| Vec::from_iter((0..6).map(|number| format!("{writer}-{number}")));
    for name in ["one", "two", "window"].iter().flat_map(|writer| names(writer)) {
        home.skill(&format!("{SKILLS}/{name}"), "Is switched off.");
    }
    let window = Window::open(&home);
    thread::scope(|scope| {
        for writer in ["one", "two"] {
            let (home, names) = (&home, names(writer));
            scope.spawn(move || {
                for name in names {
                    // A plan that another writer overtook is refused whole, and made again.
                    let off = ["off", &home.arg(&format!("{SKILLS}/{name}")), "--yes"];
                    while let Some(refused) =
                        Some(home.skillporch(&off)).filter(|output| !output.status.success())
                    {
                        let reason = String::from_utf8_lossy(&refused.stderr);
                        assert!(
                            reason.contains("in the meantime, so nothing was done"),
                            "{reason}"
                        );
                    }
                }
            });
        }
        for name in names("window") {
            window.type_into("Search skills", &name);
            window.find("heading", &name);
            window.click("switch", "Claude Code");
            window.until(&format!(
                "(document.querySelector('[aria-modal] .primary')?.click(), {})",
                "document.querySelector('[role=switch][aria-checked=false]')"
            ));
            window.expect("row", "Claude Code", "Off");
            window.click("button", "Clear");
        }
    });
    let listed = home.json(&["list"]);
    let skills = listed["skills"].as_array().unwrap();
    assert_eq!(skills.iter().filter(|it| it["agents"]["claude"]["status"] == "off").count(), 18);
    assert_eq!(home.json(&["history"])["changes"].as_array().unwrap().len(), 18);
    window.expect("option", "one-5", "Off");
}
