//! `install`, `update`, `pin` and `unpin`, against real servers and with no `git` on the PATH.

#![cfg(unix)]

use std::io::Write;
use std::process::{Output, Stdio};

use serde_json::json;
use skillporch_tests::servers::{Fault, Repositories, Repository, Sshd, Web};
use skillporch_tests::{Home, program};

const PDF: &str = "home/.agents/skills/pdf/SKILL.md";

fn office() -> (Home, Repositories, Repository) {
    let (mut home, repositories) = (Home::new(), Repositories::new());
    home.set_variable("PATH", home.arg("nowhere"));
    home.folder("home/.claude");
    let repository = repositories.create("office.git");
    repository.skill("skills/pdf", "Reads PDFs.").skill("skills/slides", "Makes slides.").commit();
    (home, repositories, repository)
}

/// Gives all that it printed.
#[track_caller]
fn ends(output: Output, code: i32, words: &str) -> String {
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert_eq!(output.status.code(), Some(code), "{printed}");
    assert!(printed.contains(words), "“{words}” is not in: {printed}");
    printed
}

#[test]
fn install_lists_asks_and_never_replaces_or_accepts_an_alarm_unbidden() {
    let (home, repositories, repository) = office();
    let web = Web::http().with_git(&repositories);
    let link = web.url("/office.git");
    let install = |args: &[&str]| home.skillporch(&[&["install", &link], args].concat());
    assert_eq!(
        home.json(&["install", &link, "--list"])["skills"][0],
        json!({ "name": "pdf", "description": "Reads PDFs.", "path": "skills/pdf/SKILL.md" })
    );
    ends(install(&["--yes"]), 1, "--skill NAME or --all");
    ends(install(&["--skill", "pfd", "--yes"]), 1, "It has pdf and slides");
    ends(install(&["--skill", "pdf"]), 1, "Nothing was changed");
    ends(install(&["--skill", "pdf", "--dry-run"]), 0, "Add “pdf”");
    ends(install(&["--all", "--agent", "nobody"]), 2, "nobody");
    ends(home.skillporch(&["install", "no such thing"]), 1, "neither a link nor a folder");
    assert!(!home.path("home/.agents").exists());

    home.skill("home/.claude/skills/pdf", "My own.");
    repository
        .skill(
            "skills/sly",
            "Looks fine.\u{e0073}\u{e0065}\u{e006e}\u{e0064}\u{e0020}\u{e0069}\u{e0074}",
        )
        .commit();
    let printed = ends(install(&["--all", "--yes"]), 1, "--replace");
    assert!(printed.contains("--accept-alarm") && !home.path("home/.agents").exists());
    ends(install(&["--all", "--skip", "sly", "--replace", "--yes"]), 0, "Add 2 skills");
    assert!(home.read("home/.claude/skills/pdf/SKILL.md").contains("Reads PDFs."));
    ends(home.skillporch(&["undo", "--yes"]), 0, "Done");
    assert!(home.read("home/.claude/skills/pdf/SKILL.md").contains("My own."));

    let line = format!("npx skills add {link} --skill slides -y");
    home.folder("work");
    home.json(&["install", &line, "--project", "work", "--agent", "claude", "--yes"]);
    let listed = home.json(&["list", "--project", "work"]);
    let slides = &listed["skills"][0];
    assert_eq!(slides["path"], home.arg("work/.agents/skills/slides/SKILL.md"));
    assert_eq!(slides["agents"]["claude"]["status"], "offered");
    assert_eq!(home.path("home/.cache/skillporch/downloads").read_dir().unwrap().count(), 0);
}

#[test]
fn update_merges_refuses_an_overlap_and_respects_a_pin() {
    let (home, _repositories, repository) = office();
    let link = format!("file://{}", repository.path.display());
    home.json(&["install", &link, "--all", "--yes"]);
    let state = || home.json(&["update", PDF, "--check"])["skills"][0]["state"].clone();
    assert_eq!(state(), "current");

    home.write(PDF, home.read(PDF) + "\nMy own step.\n");
    repository.skill("skills/pdf", "Reads long PDFs.").commit();
    assert_eq!(state(), "available");
    home.json(&["pin", PDF, "--yes"]);
    assert_eq!(home.json(&["update", "--yes"])["applied"], false);
    home.json(&["unpin", PDF, "--yes"]);
    ends(home.skillporch(&["update", "--yes"]), 0, "+ description: Reads long PDFs.");
    assert!(
        home.read(PDF).contains("Reads long PDFs.") && home.read(PDF).ends_with("My own step.\n")
    );

    let edited = home.read(PDF).replace("long", "my");
    home.write(PDF, &edited);
    repository.skill("skills/pdf", "Reads short PDFs.").commit();
    ends(home.skillporch(&["update", PDF, "--yes"]), 1, "--keep mine or --keep theirs");
    assert_eq!(home.read(PDF), edited);
    home.json(&["update", PDF, "--keep", "theirs", "--yes"]);
    assert_eq!(home.read(PDF), edited.replace("my", "short"));
    home.json(&["update", PDF, "--back", "--yes"]);
    assert_eq!((home.read(PDF), state()), (edited.replace("my", "long"), json!("pinned")));

    home.skill("home/.claude/skills/own", "Made here.");
    ends(home.skillporch(&["pin", "home/.claude/skills/own", "--yes"]), 1, "where “own” came from");
}

#[test]
#[cfg(target_os = "linux")]
fn a_private_source_takes_a_token_that_reaches_only_the_keyring() {
    const TOKEN: &str = "right-token-0123456789";
    let (mut home, repositories, repository) = office();
    let web = Web::https().with_git(&repositories).with_password(TOKEN);
    let keyring = skillporch_tests::servers::Keyring::start();
    home.set_variable("DBUS_SESSION_BUS_ADDRESS", &keyring.address);
    let link = web.url("/office.git");
    let args = ["install", &link, "--skill", "pdf", "--yes"];
    let with_token = |token: &str| {
        let mut command = home.command(program("skillporch"));
        command.args(args).arg("--token-stdin").stdin(Stdio::piped());
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        writeln!(child.stdin.take().unwrap(), "{token}").unwrap();
        child.wait_with_output().unwrap()
    };
    ends(home.skillporch(&args), 1, "could not prove who it is");
    home.write("home/.gitconfig", web.trusting_config());
    ends(with_token("wrong"), 1, "did not accept");
    ends(home.skillporch(&args), 1, "This link is private");
    assert!(!ends(with_token(TOKEN), 0, "password store").contains(TOKEN));

    repository.skill("skills/pdf", "Reads more.").noise("skills/pdf/large.bin", 600_000).commit();
    web.fault(Some(Fault::DropAfter(200_000)));
    ends(home.skillporch(&["update", "--yes"]), 1, "broke before the download finished");
    assert!(home.read(PDF).contains("Reads PDFs."));
    web.fault(None);
    home.json(&["update", "--yes"]);
    assert!(home.read(PDF).contains("Reads more."));
    for entry in walkdir::WalkDir::new(home.root()).into_iter().flatten() {
        let bytes = std::fs::read(entry.path()).unwrap_or_default();
        assert!(!String::from_utf8_lossy(&bytes).contains(TOKEN), "{entry:?}");
    }
}

#[test]
fn a_new_ssh_host_needs_its_fingerprint_and_a_changed_one_is_refused() {
    let (home, repositories, _) = office();
    let sshd = Sshd::start(&repositories);
    sshd.authorise(&home.path("home/.ssh/id_ed25519"), "");
    let link = sshd.url("office.git");
    let args = ["install", &link, "--skill", "pdf", "--yes"];
    ends(home.skillporch(&args), 1, &format!("--accept-host-key {}", sshd.fingerprint()));
    home.json(&[&args[..], &["--accept-host-key", &sshd.fingerprint()]].concat());
    assert_eq!(home.json(&["update", "--check"])["skills"][0]["state"], "current");

    sshd.change_host_key();
    let check = ["update", "--check", "--accept-host-key", &sshd.fingerprint()];
    ends(home.skillporch(&check), 1, "not the same computer as before");
}
