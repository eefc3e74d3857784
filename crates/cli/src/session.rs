//! What every command shares: printing, asking, and carrying out a plan.

use std::io::{BufWriter, Write, stderr, stdin, stdout};
use std::path::PathBuf;
use std::sync::Arc;

use clap::Args;
use serde::Serialize;
use serde_json::json;
use skillporch_engine::{Engine, Error, Proposal};

#[derive(Args)]
pub(crate) struct Options {
    /// Print one JSON object
    #[arg(long, global = true)]
    pub json: bool,
    /// Agree to the plan without being asked
    #[arg(long, short, global = true)]
    pub yes: bool,
    /// Print the plan and change nothing
    #[arg(long, global = true)]
    pub dry_run: bool,
}

#[derive(Args)]
pub(crate) struct InProject {
    /// The project to have in view
    #[arg(long, value_name = "DIR")]
    pub project: Option<PathBuf>,
}

#[derive(Args)]
pub(crate) struct ForAgents {
    /// An assistant, such as claude or codex. May repeat [default: those installed]
    #[arg(long = "agent", value_name = "ID")]
    pub agents: Vec<String>,
}

pub(crate) enum Stop {
    Failed(Error),
    /// The reason has been printed.
    Said,
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub(crate) type Finished<T = ()> = Result<T, Stop>;

pub(crate) struct Session {
    pub engine: Arc<Engine>,
    pub options: Options,
}

impl Session {
    /// The id of the project in view.
    pub(crate) fn project(&self, view: &InProject) -> Finished<Option<String>> {
        Ok(view.project.as_ref().map(|folder| self.engine.visit(folder)).transpose()?)
    }

    pub(crate) fn say(&self, id: &str, values: &[(&'static str, &str)]) -> String {
        self.engine.phrase(id, values)
    }

    /// Prints the value with `--json`, and otherwise the lines.
    pub(crate) fn print(&self, value: &impl Serialize, lines: impl FnOnce() -> Vec<String>) {
        let mut out = BufWriter::new(stdout().lock());
        // A reader that has seen enough, such as `head`, is no failure.
        if self.options.json {
            serde_json::to_writer(&mut out, value).ok();
            writeln!(out).ok();
        } else {
            lines().iter().try_for_each(|line| writeln!(out, "{}", harmless(line))).ok();
        }
    }

    pub(crate) fn report(&self, error: &Error) {
        let failure = self.engine.explain(error);
        complain(&failure.message);
        if let Some(detail) = failure.detail {
            complain(&format!("  ({detail})"));
        }
    }

    /// Prints the plan, asks, and applies it.
    pub(crate) fn carry_out(&self, plan: &Proposal) -> Finished {
        let lines = self.plan_in_lines(plan);
        let print = |change: Option<u32>, lines| {
            self.print(
                &json!({ "plan": plan, "applied": change.is_some(), "change": change }),
                || lines,
            );
        };
        let Some(proposal) = plan.id.filter(|_| !self.options.dry_run) else {
            print(None, lines);
            return Ok(());
        };
        match self.options.json {
            false => self.print(&(), || lines),
            true if !self.options.yes => lines.iter().for_each(|line| complain(line)),
            true => {}
        }
        self.confirm()?;
        let done = self.engine.apply(proposal)?;
        print(Some(done.id), vec![self.say("cli-done", &[("id", &done.id.to_string())])]);
        Ok(())
    }

    pub(crate) fn confirm(&self) -> Finished {
        if self.options.yes {
            return Ok(());
        }
        complain(&self.say("cli-go-ahead", &[]));
        let mut answer = String::new();
        stdin().read_line(&mut answer).ok();
        if matches!(answer.trim().to_lowercase().as_str(), "y" | "yes") {
            return Ok(());
        }
        complain(&self.say("cli-declined", &[]));
        Err(Stop::Said)
    }

    fn plan_in_lines(&self, plan: &Proposal) -> Vec<String> {
        let mut lines = vec![plan.title.clone()];
        lines.extend(plan.steps.iter().map(|step| format!("  - {step}")));
        lines.extend(plan.outcomes.iter().map(|it| {
            format!(
                "  {}, {}: {} → {}",
                it.skill, it.assistant, it.before_in_words.word, it.after_in_words.word
            )
        }));
        for skill in &plan.reviews {
            lines.push(self.say("cli-review-trusted", &[("name", &skill.name)]));
            lines.extend(self.review_in_lines(&skill.review));
        }
        lines.extend(plan.notes.iter().map(|note| match note.warning {
            true => self.say("cli-warning", &[("text", &note.text)]),
            false => note.text.clone(),
        }));
        lines.extend(plan.id.is_none().then(|| self.say("cli-nothing-to-do", &[])));
        lines
    }
}

/// Writes a line to standard error.
pub(crate) fn complain(line: &str) {
    writeln!(stderr(), "{}", harmless(line)).ok();
}

/// Spells out whatever could steer a terminal or reorder what it shows.
fn harmless(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        let is_steering = character.is_control() && !matches!(character, '\n' | '\t');
        let is_hiding = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{e0000}'..='\u{e007f}');
        if is_steering || is_hiding {
            shown.extend(character.escape_unicode());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// A word of the JSON, such as a status, for printing.
pub(crate) fn word(value: &impl Serialize) -> String {
    json!(value).as_str().unwrap_or_default().replace('_', " ")
}
