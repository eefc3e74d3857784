//! The log, and the details for a bug report.
//!
//! A line of the log is made of the program's own words and of numbers. No path, address, token
//! or text of a skill can reach it, so nothing has to be filtered out afterwards.

use std::collections::VecDeque;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};
use std::time::{Duration, SystemTime};

use super::Engine;
use crate::error::{Error, Result};
use crate::locked;

const KEPT_LINES: usize = 200;
const REPORTED_LINES: usize = 60;
const SLOW: Duration = Duration::from_secs(2);

commands! { "report":
    fn bug_report() -> String;
    fn log_page_failure(script: String, line: u32, column: u32) -> ();
}

#[derive(Clone, Default)]
pub(super) struct Log(Arc<Mutex<Lines>>);

#[derive(Default)]
struct Lines {
    lines: VecDeque<String>,
    /// Only the window keeps its log.
    file: Option<PathBuf>,
    web_view: String,
}

impl Log {
    pub(super) fn note(&self, words: &str) {
        let seconds = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs();
        let Lines { lines, file, .. } = &mut *locked(&self.0);
        lines.push_back(format!("{seconds} {words}\n"));
        lines.drain(..lines.len().saturating_sub(KEPT_LINES));
        if let Some(file) = file {
            std::fs::write(file, String::from_iter(lines.iter().map(String::as_str))).ok();
        }
    }

    /// `command` is one of the engine's own names.
    pub(super) fn call(&self, command: &str, taken: Duration, error: Option<&Error>) {
        if let Some(error) = error {
            let detail = error.detail.as_deref().unwrap_or_default();
            let number = detail.rsplit_once("(os error ").map(|(_, it)| it.trim_end_matches(')'));
            let number = number.and_then(|number| number.parse::<i16>().ok());
            let cause = number.map(|number| format!(", system error {number}")).unwrap_or_default();
            self.note(&format!(
                "{command} failed: {:?}, {}{cause}",
                error.kind(),
                error.message.id
            ));
        } else if taken > SLOW || command == "apply" || command.starts_with("plan_") {
            self.note(&format!("{command} took {} ms", taken.as_millis()));
        }
    }
}

impl Engine {
    /// Keeps the log from one start to the next, and notes where the program panics.
    #[doc(hidden)]
    pub fn keep_log(&self, web_view: &str) {
        let file = self.window_folder().join("log.txt");
        let earlier = std::fs::read_to_string(&file).unwrap_or_default();
        *locked(&self.log.0) = Lines {
            lines: earlier.split_inclusive('\n').map(String::from).collect(),
            file: Some(file),
            web_view: web_view.into(),
        };
        self.log.note(concat!("started ", env!("CARGO_PKG_VERSION")));
        let (log, print) = (self.log.clone(), std::panic::take_hook());
        std::panic::set_hook(Box::new(move |panic| {
            print(panic);
            // Its message may quote a skill, and its full path names whoever built the program.
            if let Some(at) = panic.location() {
                let file = at.file().rsplit_once("src").map_or("", |(_, file)| file);
                log.note(&format!("panic at src{file}:{}", at.line()));
            }
        }));
    }

    /// In English, for whoever maintains the program.
    fn bug_report(&self) -> Result<String> {
        use std::env::consts::{ARCH, OS};
        let snapshot = self.snapshot(None);
        let installed = snapshot.agents().filter(|agent| agent.installed);
        let assistants = Vec::from_iter(installed.map(|agent| agent.profile.id.as_str()));
        let release = std::fs::read_to_string("/etc/os-release").unwrap_or_default();
        let release = release.lines().find_map(|line| line.strip_prefix("PRETTY_NAME="));
        let projects = self.projects().len();
        let Lines { lines, web_view, .. } = &*locked(&self.log.0);
        let recent = lines.iter().skip(lines.len().saturating_sub(REPORTED_LINES));
        Ok(format!(
            "Skillporch {}\nSystem: {OS} {ARCH} {}\nWeb view: {web_view}\nLanguage: {}\n\
             Assistants: {}\nSkills: {}\nProjects: {projects}\n\nLog, with Unix times:\n{}",
            env!("CARGO_PKG_VERSION"),
            release.unwrap_or_default().trim_matches('"'),
            self.language(),
            assistants.join(", "),
            snapshot.inventory.skills.len(),
            String::from_iter(recent.map(String::as_str)),
        ))
    }

    fn log_page_failure(&self, script: String, line: u32, column: u32) -> Result<()> {
        let name =
            script.rsplit('/').next().filter(|name| name.len() < 60 && name.ends_with(".js"));
        self.log.note(&format!("page failed at {}:{line}:{column}", name.unwrap_or("?")));
        Ok(())
    }
}

#[test]
fn a_report_names_failures_and_nothing_of_the_person() {
    use serde_json::json;
    let scratch = crate::testing::Scratch::new();
    let id = scratch.skill("home/.claude/skills/private-name", "Private words.");
    let engine = scratch.engine();
    for _ in 0..KEPT_LINES {
        let args = json!({ "id": id, "name": "https://me:private-token@example.org" });
        engine.call("skill_file", args).unwrap_err();
    }
    engine.call("private-command", json!({})).unwrap_err();
    engine
        .call("log_page_failure", json!({ "script": "private", "line": 1, "column": 2 }))
        .unwrap();

    let report = engine.bug_report().unwrap();
    assert!(report.contains("Assistants: claude\nSkills: 1\n"), "{report}");
    assert!(report.contains("skill_file failed: NotFound, "), "{report}");
    assert!(report.ends_with("page failed at ?:1:2\n"), "{report}");
    assert!(!report.to_lowercase().contains("private"), "{report}");
    assert!(!report.contains(scratch.root.to_str().unwrap()), "{report}");
    assert_eq!(locked(&engine.log.0).lines.len(), KEPT_LINES);
}
