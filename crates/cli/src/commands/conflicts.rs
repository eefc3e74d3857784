//! `conflicts` and `keep`.

use std::path::PathBuf;

use clap::Subcommand;
use serde_json::json;
use skillporch_engine::Conflict;

use crate::session::{Finished, ForAgents, InProject, Session};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Skills that share a name, and which of them each assistant uses
    Conflicts {
        #[command(flatten)]
        view: InProject,
        #[command(flatten)]
        agents: ForAgents,
    },
    /// Settle a conflict in favour of this copy
    Keep {
        /// A skill's folder or its SKILL.md
        path: PathBuf,
        #[command(flatten)]
        view: InProject,
        #[command(flatten)]
        agents: ForAgents,
    },
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        match self {
            Self::Conflicts { view, agents } => {
                let conflicts =
                    session.engine.conflicts(session.project(&view)?, &agents.agents)?;
                session.print(&json!({ "conflicts": conflicts }), || match conflicts.as_slice() {
                    [] => vec![session.say("cli-no-conflicts", &[])],
                    all => all.iter().flat_map(|conflict| in_lines(session, conflict)).collect(),
                });
                Ok(())
            }
            Self::Keep { path, view, agents } => {
                let chosen = session.engine.choose(&path, session.project(&view)?)?;
                session.carry_out(
                    &session.engine.plan_keep(chosen.id, agents.agents, chosen.project)?.proposal,
                )
            }
        }
    }
}

fn in_lines(session: &Session, conflict: &Conflict) -> Vec<String> {
    let mut traits =
        vec![session.say(if conflict.identical { "cli-identical" } else { "cli-different" }, &[])];
    traits.extend(conflict.left.then(|| session.say("cli-left", &[])));
    let mut lines = vec![format!("{} ({})", conflict.name, traits.join(", "))];
    lines.extend(conflict.copies.iter().map(|copy| format!("  {}: {}", copy.title, copy.path)));
    lines.extend(
        conflict
            .uses
            .iter()
            .map(|usage| format!("  {} → {}", usage.assistant, usage.in_words.word)),
    );
    lines
}
