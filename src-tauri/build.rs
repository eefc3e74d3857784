//! Builds the interface when it is missing or stale, so that cargo alone gives a working window.

use std::fs::{self, File};
use std::path::Path;
use std::process::Command;
use std::time::SystemTime;

const SOURCES: [&str; 5] = [
    "../ui/src",
    "../ui/index.html",
    "../ui/vite.config.ts",
    "../ui/package-lock.json",
    "../crates/engine/locales",
];
const BUILT: &str = "../ui/dist/index.html";

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for path in SOURCES.iter().chain([&BUILT]) {
        println!("cargo::rerun-if-changed={path}");
    }
    let changed = SOURCES.iter().filter_map(last_change).max();
    if let Some(changed) = changed.filter(|changed| last_change(BUILT) < Some(*changed)) {
        let installed = last_change("../ui/node_modules/.package-lock.json");
        if installed < last_change("../ui/package-lock.json") {
            npm(&["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"])?;
        }
        npm(&["run", "build"])?;
        // Dated like its sources, or cargo would take it for a change and run this again.
        File::options().write(true).open(BUILT)?.set_modified(changed)?;
    }
    tauri_build::build();
    Ok(())
}

/// Of a file, or of a folder and all that is in it.
fn last_change(path: impl AsRef<Path>) -> Option<SystemTime> {
    let entries = fs::read_dir(&path).into_iter().flatten().flatten();
    let own = fs::metadata(&path).and_then(|about| about.modified()).ok();
    entries.filter_map(|entry| last_change(entry.path())).chain(own).max()
}

fn npm(args: &[&str]) -> Result<(), String> {
    let program = if cfg!(windows) { "npm.cmd" } else { "npm" };
    // Cargo reads this script's standard output as instructions.
    let run =
        Command::new(program).args(args).current_dir("../ui").stdout(std::io::stderr()).status();
    match run {
        Ok(status) if status.success() => Ok(()),
        Ok(_) => Err(format!("`npm {}` failed in ui/, as shown above", args.join(" "))),
        Err(cause) => Err(format!("Building the window needs npm and Node.js 20.19+ ({cause})")),
    }
}
