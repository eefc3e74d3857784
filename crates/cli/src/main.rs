//! `skillporch`: what the window does, for scripts and for whoever helps a colleague.

mod commands;
mod mcp;
mod session;

use std::process::ExitCode;

use clap::Parser;
use skillporch_engine::{Engine, ErrorKind, Machine};

use session::{Options, Session, Stop, complain};

/// See, add, trust and untangle the skills of your AI assistants.
#[derive(Parser)]
#[command(name = "skillporch", version)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,
    #[command(flatten)]
    options: Options,
}

const WRONG_USAGE: u8 = 2;
/// Each refusal means that another writer got through, so a queue this long is still served.
const MAX_PLANS: usize = 32;

fn main() -> ExitCode {
    let Arguments { command, options } = Arguments::parse();
    let engine = match Machine::current() {
        Ok(machine) => Engine::open(machine),
        Err(error) => {
            complain(&error.to_string());
            return ExitCode::FAILURE;
        }
    };
    let session = Session { engine: engine.into(), options };
    let mut outcome = command.run(&session);
    // With --yes nobody agreed to one plan in particular, so one that was overtaken is made again.
    for _ in 1..MAX_PLANS {
        match &outcome {
            Err(Stop::Failed(error)) if error.kind() == ErrorKind::Stale && session.options.yes => {
                outcome = Arguments::parse().command.run(&session);
            }
            _ => break,
        }
    }
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(Stop::Said) => ExitCode::FAILURE,
        Err(Stop::Failed(error)) => {
            session.report(&error);
            if error.kind() == ErrorKind::Usage { WRONG_USAGE.into() } else { ExitCode::FAILURE }
        }
    }
}
