//! `catalog`.

use std::cmp::Reverse;
use std::path::PathBuf;

use clap::Subcommand;
use skillporch_engine::{Catalog, Sent};

use crate::session::{Finished, InProject, Session};

const COSTLIEST: usize = 10;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// The list of skills as an assistant's model gets it, and its budget
    Catalog {
        /// The assistant, such as claude or codex
        #[arg(long, value_name = "ID")]
        agent: String,
        #[command(flatten)]
        view: InProject,
        /// Print this skill's entry, and the text that is sent when it is used
        #[arg(long, value_name = "PATH")]
        skill: Option<PathBuf>,
    },
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let Self::Catalog { agent, view, skill } = self;
        let (engine, project) = (&session.engine, session.project(&view)?);
        if let Some(path) = skill {
            let chosen = engine.choose(&path, project)?;
            let sent = engine.sent(&chosen.id, &agent, chosen.project)?;
            session.print(&sent, || sent_in_lines(session, &sent));
        } else {
            let catalog = engine.catalog(&agent, project)?;
            session.print(&catalog, || in_lines(session, &catalog));
        }
        Ok(())
    }
}

fn tokens(session: &Session, count: u64, estimated: bool) -> String {
    match estimated {
        true => session.say("cli-catalog-about", &[("tokens", &count.to_string())]),
        false => count.to_string(),
    }
}

fn in_lines(session: &Session, catalog: &Catalog) -> Vec<String> {
    let Some(text) = &catalog.text else { return catalog.notes.clone() };
    let mut lines = Vec::from_iter((!text.is_empty()).then(|| format!("{text}\n")));
    let count = catalog.skills.len().to_string();
    let tokens = tokens(session, catalog.tokens, catalog.estimated);
    lines.push(session.say("cli-catalog-size", &[("count", &count), ("tokens", &tokens)]));
    lines.extend(catalog.budget.as_ref().map(|budget| {
        let [wanted, limit] = [budget.wanted, budget.limit].map(|it| it.to_string());
        session.say("cli-catalog-budget", &[("wanted", &wanted), ("limit", &limit)])
    }));
    lines.extend(catalog.notes.clone());
    if catalog.budget.as_ref().is_some_and(|budget| budget.wanted > budget.limit) {
        let mut skills = Vec::from_iter(&catalog.skills);
        skills.sort_by_key(|skill| Reverse(skill.characters));
        lines.push(session.say("cli-catalog-costliest", &[]));
        let costliest = skills.iter().take(COSTLIEST);
        lines.extend(
            costliest.map(|it| format!("  {:>6}  {}  {}", it.characters, it.name, it.path)),
        );
    }
    lines
}

fn sent_in_lines(session: &Session, sent: &Sent) -> Vec<String> {
    let part = |heading, text: &Option<String>, count| {
        let tokens = tokens(session, count, sent.estimated);
        Some(format!("{}\n{}\n", session.say(heading, &[("tokens", &tokens)]), text.as_ref()?))
    };
    let entry = part("cli-sent-entry", &sent.entry, sent.entry_tokens);
    let activation = part("cli-sent-activation", &sent.activation, sent.activation_tokens);
    entry.into_iter().chain(activation).chain(sent.notes.clone()).collect()
}
