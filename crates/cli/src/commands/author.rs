//! `fix`, `new` and `export`.

use std::io::{IsTerminal, stdin};
use std::path::{Path, PathBuf};

use clap::Subcommand;
use serde_json::json;

use crate::session::{Finished, ForAgents, InProject, Session, Stop, complain};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Repair a skill's encoding, header, file name or name, or a link that leads nowhere
    Fix {
        /// A skill's folder, its SKILL.md, or a dead link
        path: PathBuf,
        /// When to use the skill, if it does not say
        #[arg(long, value_name = "TEXT")]
        description: Option<String>,
        #[command(flatten)]
        view: InProject,
    },
    /// Write a new skill, for yourself or in a project
    New {
        /// What it is called. "Weekly report" becomes weekly-report
        name: String,
        /// When to use it [default: asked for in a terminal, else stand-in text]
        #[arg(long, value_name = "TEXT")]
        description: Option<String>,
        /// What to do, in Markdown [default: asked for in a terminal, else stand-in text]
        #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
        instructions: Option<String>,
        #[command(flatten)]
        view: InProject,
        #[command(flatten)]
        agents: ForAgents,
    },
    /// Save a copy of a skill as a zip that claude.ai accepts
    Export {
        /// A skill's folder or its SKILL.md
        path: PathBuf,
        /// The .zip or .skill file to write. You are asked before one is replaced
        #[arg(long, value_name = "FILE")]
        out: PathBuf,
    },
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        match self {
            Self::Fix { path, description, view } => fix(session, &path, description, &view),
            Self::New { name, description, instructions, view, agents } => {
                let project = session.project(&view)?;
                let description = description.or_else(|| ask(session, "cli-ask-description", 1));
                let instructions =
                    instructions.or_else(|| ask(session, "cli-ask-instructions", usize::MAX));
                let (description, instructions) = (description.as_deref(), instructions.as_deref());
                let plan = session.engine.plan_new(
                    &name,
                    description,
                    instructions,
                    project,
                    &agents.agents,
                );
                session.carry_out(&plan?)
            }
            Self::Export { path, out } => export(session, &path, &out),
        }
    }
}

/// Up to `lines` lines from a person at a terminal. An empty one ends the answer.
fn ask(session: &Session, question: &str, lines: usize) -> Option<String> {
    if session.options.yes || !stdin().is_terminal() {
        return None;
    }
    complain(&session.say(question, &[]));
    let typed = stdin().lines().take(lines).map_while(Result::ok);
    let answer: Vec<_> = typed.take_while(|line| !line.trim().is_empty()).collect();
    (!answer.is_empty()).then(|| answer.join("\n"))
}

fn fix(session: &Session, path: &Path, description: Option<String>, view: &InProject) -> Finished {
    let (engine, project) = (&session.engine, session.project(view)?);
    if let Some(plan) = engine.plan_fix_dead_link(path, project.clone())? {
        return session.carry_out(&plan);
    }
    let skill = engine.choose(path, project)?;
    let plan = |description| engine.plan_fix(skill.id.clone(), skill.project.clone(), description);
    let mut repair = plan(description)?;
    if repair.needs_description {
        let Some(description) = ask(session, "cli-ask-description", 1) else {
            complain(&session.say("cli-fix-needs-description", &[]));
            return Err(Stop::Said);
        };
        repair = plan(Some(description))?;
    }
    let tell = |id, text: &String| complain(&session.say(id, &[("text", text)]));
    repair.fixed.iter().for_each(|text| tell("cli-fix-fixes", text));
    repair.lines.iter().for_each(|line| complain(&format!("  {line}")));
    repair.left.iter().for_each(|text| tell("cli-fix-left", text));
    if repair.proposal.id.is_none() && !repair.left.is_empty() {
        complain(&session.say("cli-fix-nothing", &[]));
        return Err(Stop::Said);
    }
    session.carry_out(&repair.proposal)
}

fn export(session: &Session, path: &Path, out: &Path) -> Finished {
    let (engine, shown) = (&session.engine, out.display().to_string());
    let id = engine.choose(path, None)?.id;
    let mut copy = engine.try_export(id.clone())?;
    if copy.refusals.is_empty() && !session.options.dry_run {
        if out.is_file() {
            complain(&session.say("cli-export-replaces", &[("path", &shown)]));
            session.confirm()?;
        }
        copy = engine.export_to(&id, out)?;
    }
    copy.refusals.iter().for_each(|reason| complain(reason));
    let applied = copy.refusals.is_empty() && !session.options.dry_run;
    session.print(&json!({ "export": copy, "applied": applied }), || {
        let mut lines = Vec::new();
        if copy.refusals.is_empty() {
            lines
                .extend((!copy.changes.is_empty()).then(|| session.say("cli-export-changes", &[])));
            lines.extend(copy.changes.iter().map(|change| format!("  - {change}")));
            lines
                .extend(copy.warnings.iter().map(|it| session.say("cli-warning", &[("text", it)])));
        }
        lines.extend(applied.then(|| session.say("cli-export-done", &[("path", &shown)])));
        lines
    });
    if copy.refusals.is_empty() { Ok(()) } else { Err(Stop::Said) }
}
