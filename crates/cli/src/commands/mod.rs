//! The commands, a file for each feature. Their names and flags are a contract.

mod author;
mod browse;
mod catalog;
mod conflicts;
mod history;
mod install;
mod manage;
mod mcp;
mod review;
mod search;
mod trust;

use clap::Subcommand;

use crate::session::{Finished, Session};

#[derive(Subcommand)]
pub(crate) enum Command {
    #[command(flatten)]
    Browse(browse::Command),
    #[command(flatten)]
    Conflicts(conflicts::Command),
    #[command(flatten)]
    Manage(manage::Command),
    #[command(flatten)]
    Author(author::Command),
    #[command(flatten)]
    History(history::Command),
    #[command(flatten)]
    Install(install::Command),
    #[command(flatten)]
    Search(search::Command),
    #[command(flatten)]
    Catalog(catalog::Command),
    #[command(flatten)]
    Mcp(mcp::Command),
    #[command(flatten)]
    Review(review::Command),
    #[command(flatten)]
    Trust(trust::Command),
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        match self {
            Self::Browse(command) => command.run(session),
            Self::Conflicts(command) => command.run(session),
            Self::Manage(command) => command.run(session),
            Self::Author(command) => command.run(session),
            Self::History(command) => command.run(session),
            Self::Install(command) => command.run(session),
            Self::Search(command) => command.run(session),
            Self::Catalog(command) => command.run(session),
            Self::Mcp(command) => command.run(session),
            Self::Review(command) => command.run(session),
            Self::Trust(command) => command.run(session),
        }
    }
}
