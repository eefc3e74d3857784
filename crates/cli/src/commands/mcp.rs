//! `mcp`, `connect` and `disconnect`.

use std::io::{IsTerminal, stdin};

use clap::Subcommand;
use serde_json::Value;

use crate::session::{Finished, InProject, Session, complain};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Offer the skills to any MCP client, on standard input and output
    Mcp {
        #[command(flatten)]
        view: InProject,
    },
    /// Add the MCP server to Claude Desktop's settings
    Connect {
        /// Change nothing, and print the entry for another client's settings
        #[arg(long)]
        snippet: bool,
        /// With --snippet: also offer the trusted skills of this project
        #[arg(long, value_name = "DIR", requires = "snippet")]
        project: Option<std::path::PathBuf>,
    },
    /// Take the MCP server out of Claude Desktop's settings
    Disconnect,
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let engine = &session.engine;
        match self {
            Self::Mcp { view } => {
                if stdin().is_terminal() {
                    complain(&session.say("cli-mcp-by-hand", &[]));
                }
                crate::mcp::serve(session, session.project(&view)?)
            }
            Self::Connect { snippet: true, project } => {
                let snippet =
                    engine.connection_snippet(session.project(&InProject { project })?)?;
                let value: Value = serde_json::from_str(&snippet).unwrap_or_default();
                session.print(&value, || vec![snippet]);
                Ok(())
            }
            Self::Connect { .. } => session.carry_out(&engine.plan_connect()?),
            Self::Disconnect => session.carry_out(&engine.plan_disconnect()?),
        }
    }
}
