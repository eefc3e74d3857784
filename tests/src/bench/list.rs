//! `skillporch list` beside the `skills` installer from npm, and with ten times the skills.

use std::fs::File;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;

use super::report::{Report, medians, time};
use super::skills::home_with;
use crate::{Home, program};

pub(super) fn run(report: &mut Report) {
    let (small, large) = (home_with(1_000), home_with(10_000));
    let ours = |home: &Home, count| {
        listing(home, home.command(program("skillporch")).args(["list", "--json"]), count)
    };
    let theirs = || listing(&small, installer(&small).args(["list", "-g", "--json"]), 1_000);
    let [theirs, few, many] =
        medians(7, [&theirs, &|| ours(&small, 1_000), &|| ours(&large, 10_000)]);

    report.figure("`skills list -g --json`, 1,000 skills", theirs, "ms");
    report.figure("`skillporch list --json`, 1,000 skills", few, "ms");
    report.figure("`skillporch list --json`, 10,000 skills", many, "ms");
    report.at_least("Faster than `skills` by", theirs / few, "times", 10.0);
    report.at_most("Ten times the skills take", many / few, "times", 12.0);
}

/// The time of a command that must list every skill.
fn listing(home: &Home, command: &mut Command, count: usize) -> f64 {
    command.stdout(File::create(home.path("listed.json")).unwrap());
    let taken = time(|| assert!(command.status().unwrap().success(), "{command:?} failed"));
    let listed: Value = serde_json::from_str(&home.read("listed.json")).unwrap();
    let skills = listed.get("skills").unwrap_or(&listed).as_array().unwrap();
    assert_eq!(skills.len(), count, "{command:?} did not list every skill");
    taken
}

/// `scripts/bench` installs it, with a Node.js that is new enough, and says where.
pub(super) fn installer(home: &Home) -> Command {
    let path =
        |name| PathBuf::from(std::env::var_os(name).expect("run this through scripts/bench"));
    let mut command = home.command(path("SKILLS_NODE"));
    command.arg(path("SKILLS_SCRIPT")).env("DISABLE_TELEMETRY", "1");
    command
}
