//! `history`, `undo` and `empty-bin`.

use clap::Subcommand;
use serde_json::json;

use crate::session::{Finished, Session, complain};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Every change that Skillporch made, newest first
    History,
    /// Take a change back
    Undo {
        /// Its number in the history [default: the newest that is not undone]
        id: Option<u32>,
    },
    /// Delete for good whatever was replaced or removed
    EmptyBin,
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        match self {
            Self::History => history(session),
            Self::Undo { id } => session.carry_out(&session.engine.plan_undo(id)?),
            Self::EmptyBin => {
                complain(&session.say("cli-empty-bin", &[]));
                if !session.options.dry_run {
                    session.confirm()?;
                    session.engine.empty_bin()?;
                }
                session.print(&json!({ "applied": !session.options.dry_run }), Vec::new);
                Ok(())
            }
        }
    }
}

fn history(session: &Session) -> Finished {
    let history = session.engine.history()?;
    session.print(&history, || {
        if history.changes.is_empty() {
            return vec![session.say("cli-no-history", &[])];
        }
        let changes = history.changes.iter().map(|change| match change.undone {
            true => {
                format!("{:>4}  {} {}", change.id, change.title, session.say("cli-undone", &[]))
            }
            false => format!("{:>4}  {}", change.id, change.title),
        });
        let size = history.bin_bytes.div_ceil(1000).to_string();
        changes
            .chain([session.say("cli-bin", &[("size", &size), ("path", &history.bin)])])
            .collect()
    });
    Ok(())
}
