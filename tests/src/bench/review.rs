//! `skillporch review` beside `sha256sum` over the same files.

use std::fs::File;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value;
use walkdir::WalkDir;

use super::report::{Report, medians, time};
use super::skills::{FOLDER, home_with};
use crate::{Home, program};

const SKILLS: usize = 1_000;
/// Few enough for any system's limit on arguments.
const FILES_AT_ONCE: usize = 4_000;

/// `SKILLPORCH_BENCH_SKILLS` names a folder of real skills to use in place of made-up ones.
pub(super) fn run(report: &mut Report) {
    let given = std::env::var_os("SKILLPORCH_BENCH_SKILLS").map(PathBuf::from);
    let home = if given.is_some() { Home::new() } else { home_with(SKILLS) };
    let folder = std::path::absolute(given.unwrap_or_else(|| home.path(FOLDER))).unwrap();
    let skills: Vec<_> =
        files_in(&folder).filter(|it| it.ends_with("SKILL.md")).take(SKILLS).collect();
    let files: Vec<_> = skills.iter().flat_map(|skill| files_in(skill.parent().unwrap())).collect();
    let bytes: u64 = files.iter().map(|file| file.metadata().unwrap().len()).sum();

    let hash = |some: &[PathBuf]| {
        let mut command = Command::new("sha256sum");
        assert!(command.args(some).stdout(Stdio::null()).status().unwrap().success());
    };
    let review = || {
        let mut command = home.command(program("skillporch"));
        command.args(["review", "--json"]).args(&skills);
        command.stdout(File::create(home.path("reviews.json")).unwrap());
        let taken = time(|| assert!(command.status().unwrap().success()));
        let reviews: Value = serde_json::from_str(&home.read("reviews.json")).unwrap();
        assert_eq!(reviews["skills"].as_array().unwrap().len(), skills.len());
        taken
    };
    let [theirs, ours] =
        medians(5, [&|| time(|| files.chunks(FILES_AT_ONCE).for_each(hash)), &review]);

    let what = format!("`sha256sum`, {} files, {} MB", files.len(), bytes / 1_000_000);
    report.figure(&what, theirs, "ms");
    let what = format!("`skillporch review --json`, {} skills", skills.len());
    report.at_most(&what, ours, "ms", (3.0 * theirs + 1000.0).round());
}

fn files_in(folder: &std::path::Path) -> impl Iterator<Item = PathBuf> + use<> {
    let entries = WalkDir::new(folder).sort_by_file_name().into_iter();
    let entries = entries.filter_entry(|entry| entry.file_name() != ".git").flatten();
    entries.filter(|entry| entry.file_type().is_file()).map(|entry| entry.into_path())
}
