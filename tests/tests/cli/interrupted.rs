//! The real program, killed in the middle of a change.

#![cfg(unix)]

use std::process::Stdio;

use skillporch_tests::agents::home_with_agents;
use skillporch_tests::changes::same_trees;
use skillporch_tests::{Home, program};

const SKILLS: usize = 12;
/// A kill can come too late. That proves less, but must do no harm either.
const MAX_KILLS: usize = 200;

fn folder(index: usize) -> String {
    format!("home/.agents/skills/skill-{index:02}")
}

fn furnished() -> Home {
    let home = home_with_agents();
    home.git_init("home/site");
    for index in 0..SKILLS {
        home.skill(&folder(index), "Helps");
        home.write(&format!("{}/scripts/run.py", folder(index)), "print()");
        home.link(&format!("home/.claude/skills/skill-{index:02}"), home.path(&folder(index)));
    }
    home
}

/// Runs a command on every skill, and kills it as soon as one of them has gone from its place.
fn survives_kills(command: &[&str]) {
    let home = furnished();
    let paths: Vec<_> = (0..SKILLS).map(folder).collect();
    let mut arguments = [command, &["--yes"]].concat();
    arguments.extend(paths.iter().map(String::as_str));
    let before = home.tree();
    home.json(&arguments);
    let after = home.tree();
    home.json(&["undo", "--yes"]);

    let mut half_done = 0;
    for kill in 0..MAX_KILLS {
        let watched = home.path(&folder(kill * 5 % SKILLS)).join("SKILL.md");
        let mut command = home.command(program("skillporch"));
        let mut child = command.args(&arguments).stdout(Stdio::null()).spawn().unwrap();
        while watched.exists() && child.try_wait().unwrap().is_none() {
            std::thread::sleep(std::time::Duration::from_micros(200));
        }
        child.kill().unwrap();
        child.wait().unwrap();
        half_done += usize::from(![&before, &after].contains(&&home.tree()));

        // Any command clears up, even one that only looks.
        home.json(&["list"]);
        if home.tree() == after {
            home.json(&["undo", "--yes"]);
        }
        same_trees(&before, &home.tree()).unwrap_or_else(|fault| panic!("kill {kill}: {fault}"));
        if half_done == 4 {
            return;
        }
    }
    panic!("only {half_done} of {MAX_KILLS} kills came in the middle of the change");
}

#[test]
fn a_killed_removal_is_all_there_or_not_at_all() {
    survives_kills(&["remove"]);
}

#[test]
fn a_killed_move_is_all_there_or_not_at_all() {
    survives_kills(&["move", "--to", "project", "--project", "home/site"]);
}
