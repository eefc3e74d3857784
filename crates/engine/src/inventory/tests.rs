use std::collections::HashSet;
use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

use serde_json::json;

use super::testing::Computer;
use super::{Form, NoticeKind, Scanner};
use crate::agent::ADDED_FOLDERS;
use crate::disk::{Disk, Kind, RealDisk, Stat};
use crate::resolve::Reason;
use crate::skill::Defect;
use crate::view::Scope;

const NOTES: &str = "home/.claude/skills/notes";

#[test]
fn every_scope_is_found() {
    let expected = [
        ("home/site/app/.claude/skills/a", Scope::Project),
        ("home/site/.agents/skills/b", Scope::Project),
        ("home/site/app/web/.claude/skills/c", Scope::Project),
        ("home/.claude/skills/d", Scope::User),
        ("home/.agents/skills/e", Scope::User),
        ("home/.config/agents/skills/f", Scope::User),
        ("etc/claude-code/.claude/skills/g", Scope::Admin),
        ("etc/codex/skills/h", Scope::Admin),
        ("etc/xdg/agents/skills/i", Scope::Admin),
        ("home/.gemini/extensions/kit/skills/j", Scope::Plugin),
        ("home/Documents/mine/k", Scope::Custom),
    ];
    let mut computer = Computer::with(&expected.map(|(folder, _)| folder));
    computer.folder("home/site/.git");
    computer.json(
        "home/.gemini/extensions/kit/gemini-extension.json",
        json!({"name": "kit", "version": "1"}),
    );
    let added = computer.text("home/Documents/mine");
    computer.records.set(ADDED_FOLDERS, &added, Some(true.into()));
    computer.write("home/.claude/commands/tidy.md", "Tidy up.");

    let seen = computer.look_in("home/site/app");
    for (folder, scope) in expected {
        assert_eq!(seen.skill(folder).scope, scope, "{folder}");
    }
    assert_eq!(seen.skill("home/.claude/commands/tidy.md").file().form, Form::Command);
    assert_eq!(seen.skill("home/.gemini/extensions/kit/skills/j").plugin.as_deref(), Some("kit"));
    assert_eq!(computer.look().all().len(), seen.all().len() - 3, "no project is in view");
}

#[test]
fn personal_skills_stay_personal_when_the_project_is_the_home_folder() {
    let computer = Computer::with(&[NOTES, "home/site/.claude/skills/other"]);
    let seen = computer.look_in("home");
    assert_eq!(seen.all(), [NOTES]);
    assert_eq!(seen.skill(NOTES).scope, Scope::User);
    assert_eq!(seen.reason("claude", NOTES), Reason::InUse);
}

#[test]
fn a_folder_reached_through_several_links_is_one_skill() {
    let real = "home/.agents/skills/notes";
    let computer = Computer::with(&[real]);
    computer.link(NOTES, "../../.agents/skills/notes");
    computer.link("home/.codex/skills", computer.path("home/.agents/skills"));
    let seen = computer.look();
    assert_eq!(seen.all(), [real]);
    assert_eq!(seen.skill(real).ways.len(), 3);
    assert_eq!(seen.skill(real).ways[0].path(), computer.path(real).join("SKILL.md"));
    for agent in ["claude", "codex", "opencode"] {
        assert_eq!(seen.reason(agent, real), Reason::InUse, "{agent}");
    }
}

#[test]
fn broken_links_and_loops_are_reported_and_stop_nothing() {
    let computer = Computer::with(&[NOTES]);
    computer.link("home/.agents/skills", "nowhere");
    computer.link("home/.claude/skills/gone", "nowhere");
    computer.link("home/.claude/skills/group/up", "..");
    computer.link("home/.claude/skills/itself", "itself");
    computer.link("home/.claude/skills/out", computer.folder("home/elsewhere"));
    computer.link("home/elsewhere/back", computer.path("home/.claude/skills"));
    let seen = computer.look();
    assert_eq!(seen.all(), [NOTES]);
    let expected = [
        ("home/.agents/skills", NoticeKind::BrokenLink),
        ("home/.claude/skills/gone", NoticeKind::BrokenLink),
        ("home/.claude/skills/group/up", NoticeKind::Loop),
        ("home/.claude/skills/itself", NoticeKind::BrokenLink),
        ("home/.claude/skills/out/back", NoticeKind::Loop),
    ];
    assert_eq!(seen.notices(), expected.map(|(path, kind)| (path.to_owned(), kind)));
}

#[test]
#[cfg(unix)]
fn a_pipe_is_never_waited_on() {
    let computer = Computer::with(&[NOTES]);
    computer.folder("home/.claude/skills/pipe");
    for pipe in ["home/.claude/skills/pipe/SKILL.md", "home/.claude/settings.json"] {
        assert!(
            std::process::Command::new("mkfifo")
                .arg(computer.path(pipe))
                .status()
                .unwrap()
                .success()
        );
    }
    let seen = computer.look();
    assert_eq!(seen.offered("claude"), [NOTES]);
    assert_eq!(seen.notices(), [("home/.claude/skills/pipe".into(), NoticeKind::Special)]);
    assert_eq!(seen.snapshot.judge("claude").unwrap().agent.settings.unreadable.len(), 1);
}

/// Refuses some paths, as permissions would for anyone but root.
struct Forbidding(Vec<PathBuf>);

impl Forbidding {
    fn allow(&self, path: &Path) -> io::Result<()> {
        match self.0.iter().any(|forbidden| forbidden == path) {
            true => Err(io::ErrorKind::PermissionDenied.into()),
            false => Ok(()),
        }
    }
}

impl Disk for Forbidding {
    fn stat(&self, path: &Path) -> io::Result<Stat> {
        RealDisk.stat(path)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<(OsString, Kind)>> {
        self.allow(folder).and_then(|()| RealDisk.list(folder))
    }

    fn read(&self, file: &Path, limit: u64) -> io::Result<Vec<u8>> {
        self.allow(file).and_then(|()| RealDisk.read(file, limit))
    }

    fn link_target(&self, link: &Path) -> io::Result<PathBuf> {
        RealDisk.link_target(link)
    }

    fn real_path(&self, path: &Path) -> io::Result<PathBuf> {
        RealDisk.real_path(path)
    }
}

#[test]
fn what_cannot_be_read_is_named() {
    let (closed, secret) = ("home/.claude/skills/closed", "home/.claude/skills/secret");
    let computer = Computer::with(&[NOTES, closed, secret]);
    let disk = Forbidding(vec![computer.path(closed), computer.path(secret).join("SKILL.md")]);
    let seen = computer.look_through(&disk, &Scanner::default(), None);
    assert_eq!(seen.offered("claude"), [NOTES]);
    assert_eq!(seen.notices(), [(closed.into(), NoticeKind::Unreadable)]);
    assert_eq!(seen.reason("claude", secret), Reason::Rejected(Defect::Unreadable));
}

#[test]
fn files_that_no_assistant_loads_are_listed_with_the_cause() {
    let computer = Computer::with(&[NOTES]);
    let text = computer.read("home/.claude/skills/notes/SKILL.md");
    let huge = text.repeat(100_000);
    let cases = [
        ("a/skill.md", &text, Reason::Rejected(Defect::WrongFileName)),
        ("b/SKILL.md.txt", &text, Reason::Rejected(Defect::WrongFileName)),
        ("c/SKILL.md.disabled", &text, Reason::SetAside),
        ("d/SKILL.md", &huge, Reason::Rejected(Defect::TooLarge)),
        ("loose.md", &text, Reason::Rejected(Defect::LooseFile)),
    ];
    for (file, content, _) in cases {
        computer.write(&format!("home/.claude/skills/{file}"), content);
    }
    computer.write("home/.claude/skills/README.md", "# My skills");
    computer.write("home/.claude/skills/notes/examples/skill.md", &text);
    let seen = computer.look();
    for (file, _, reason) in cases {
        assert_eq!(seen.reason("claude", &format!("home/.claude/skills/{file}")), reason);
    }
    assert_eq!(seen.all().len(), cases.len() + 1);
}

#[test]
fn a_scanner_sees_what_it_is_told_has_changed() {
    let (computer, scanner) = (Computer::with(&[NOTES]), Scanner::default());
    let look = || computer.look_through(&RealDisk, &scanner, None);
    assert_eq!(look().all(), [NOTES]);

    let edited = computer.skill(NOTES, "Takes minutes");
    computer.skill("home/.agents/skills/new", "Helps");
    assert_eq!(look().skill(NOTES).description(), Some("Helps"));
    scanner.forget(&HashSet::from([edited, computer.path("home/.agents")]));
    assert_eq!(look().all(), ["home/.agents/skills/new", NOTES]);
    assert_eq!(look().skill(NOTES).description(), Some("Takes minutes"));
}
