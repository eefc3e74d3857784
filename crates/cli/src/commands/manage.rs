//! `off`, `on`, `share`, `copy`, `move`, `rename` and `remove`.

use std::path::PathBuf;

use clap::{Args, Subcommand, ValueEnum};
use skillporch_engine::{Destination, SetAside};

use crate::session::{Finished, ForAgents, InProject, Session};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Switch skills off with each assistant's own switch. With --project, only there
    Off {
        #[command(flatten)]
        skills: Skills,
        #[command(flatten)]
        agents: ForAgents,
        /// Rename SKILL.md to SKILL.md.disabled instead, which stops every assistant
        #[arg(long)]
        set_aside: bool,
    },
    /// Switch skills on, or bring back those that were set aside
    On {
        #[command(flatten)]
        skills: Skills,
        #[command(flatten)]
        agents: ForAgents,
    },
    /// Link skills into the folders of assistants that do not see them
    Share {
        #[command(flatten)]
        skills: Skills,
        #[command(flatten)]
        agents: ForAgents,
    },
    /// Copy skills to the project or to your own
    Copy(Transfer),
    /// Move skills to the project or to your own
    Move(Transfer),
    /// Rename a skill's folder, its name and the links to it
    Rename {
        /// A skill's folder or its SKILL.md
        path: PathBuf,
        name: String,
        #[command(flatten)]
        view: InProject,
    },
    /// Move skills to the bin. With --agent, take them from those assistants alone
    Remove {
        #[command(flatten)]
        skills: Skills,
        #[command(flatten)]
        agents: ForAgents,
    },
}

#[derive(Args)]
pub(crate) struct Skills {
    /// A skill's folder or its SKILL.md
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    view: InProject,
}

#[derive(Args)]
pub(crate) struct Transfer {
    #[command(flatten)]
    skills: Skills,
    /// Where they go
    #[arg(long, value_enum)]
    to: To,
}

#[derive(Clone, Copy, ValueEnum)]
enum To {
    Personal,
    Project,
}

impl Skills {
    /// Their ids, and the project that they need in view.
    fn choose(&self, session: &Session) -> Finished<(Vec<String>, Option<String>)> {
        let (mut ids, mut project) = (Vec::new(), session.project(&self.view)?);
        for path in &self.paths {
            let chosen = session.engine.choose(path, project)?;
            project = chosen.project;
            ids.push(chosen.id);
        }
        Ok((ids, project))
    }
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let (engine, copy) = (&session.engine, matches!(self, Self::Copy(_)));
        let plan = match self {
            Self::Off { skills, agents, set_aside } => {
                let (ids, project) = skills.choose(session)?;
                let aside = if set_aside { SetAside::Always } else { SetAside::Never };
                engine.plan_off(ids, agents.agents, project, skills.view.project.is_some(), aside)
            }
            Self::On { skills, agents } => {
                let (ids, project) = skills.choose(session)?;
                engine.plan_on(ids, agents.agents, project, skills.view.project.is_some())
            }
            Self::Share { skills, agents } => {
                let (ids, project) = skills.choose(session)?;
                engine.plan_share(ids, agents.agents, project)
            }
            Self::Copy(Transfer { skills, to }) | Self::Move(Transfer { skills, to }) => {
                let (ids, project) = skills.choose(session)?;
                let to = match to {
                    To::Personal => Destination::Personal,
                    To::Project => Destination::Project,
                };
                engine.plan_transfer(ids, project, to, copy)
            }
            Self::Rename { path, name, view } => {
                let chosen = engine.choose(&path, session.project(&view)?)?;
                engine.plan_rename(chosen.id, name, chosen.project)
            }
            Self::Remove { skills, agents } => {
                let (ids, project) = skills.choose(session)?;
                engine.plan_remove(ids, agents.agents, project)
            }
        };
        session.carry_out(&plan?)
    }
}
