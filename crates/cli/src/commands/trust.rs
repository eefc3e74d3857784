//! `trust`.

use std::path::PathBuf;

use clap::{Args, Subcommand};
use serde_json::json;
use skillporch_engine::TrustOptions;

use crate::session::{Finished, ForAgents, Session, word};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Decide which of a project's skills the assistants may load
    Trust {
        #[command(subcommand)]
        action: Action,
    },
}

#[derive(Subcommand)]
pub(crate) enum Action {
    /// Where a project stands, what its skills can do, and who can load them now
    Status(Target),
    /// Allow a project's skills as they are now. In a first decision, those not named are refused
    Allow {
        #[command(flatten)]
        choice: Choice,
        /// Allow a skill even if its review has an alarm
        #[arg(long)]
        accept_alarm: bool,
        /// Also grant Gemini CLI's own trust in the folder, which covers its settings and hooks
        #[arg(long)]
        trust_folder: bool,
        /// Whether to hold new and changed skills from now on [default: as before, at first true]
        #[arg(long, value_name = "BOOL")]
        hold_changes: Option<bool>,
    },
    /// Keep the named skills out, or all of a project's and those that come later
    Block(Choice),
    /// Hold whatever is new or has changed since it was allowed, and put back removed entries
    Enforce {
        #[command(flatten)]
        target: Target,
        /// Also set the withheld files aside, which works for every assistant and shows in git
        #[arg(long)]
        set_aside: bool,
    },
    /// Forget a decision, and take back all that was written for it
    Withdraw {
        /// The project's folder
        dir: PathBuf,
    },
    /// Every project about which something was decided
    List,
}

#[derive(Args)]
pub(crate) struct Target {
    /// The project's folder
    dir: PathBuf,
    #[command(flatten)]
    agents: ForAgents,
}

#[derive(Args)]
pub(crate) struct Choice {
    #[command(flatten)]
    target: Target,
    /// The name of a skill or of its folder. May repeat [default: all]
    #[arg(long = "skill", value_name = "NAME")]
    skills: Vec<String>,
    /// Also set the withheld files aside, which works for every assistant and shows in git
    #[arg(long)]
    set_aside: bool,
    /// Use a switch by name even where it also turns off another skill of that name
    #[arg(long)]
    with_namesakes: bool,
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let (Self::Trust { action }, engine) = (self, &session.engine);
        let plan = match action {
            Action::Status(target) => return status(session, &target),
            Action::List => return list(session),
            Action::Allow { choice, accept_alarm, trust_folder, hold_changes } => {
                let (project, mut options) = choice.open(session)?;
                options.accept_alarm = accept_alarm;
                options.folder_trust = trust_folder;
                options.hold_changes = hold_changes;
                engine.plan_allow(project, &options)?
            }
            Action::Block(choice) => {
                let (project, options) = choice.open(session)?;
                engine.plan_block(project, &options)?
            }
            Action::Enforce { target, set_aside } => {
                let choice =
                    Choice { target, skills: Vec::new(), set_aside, with_namesakes: false };
                let (project, options) = choice.open(session)?;
                engine.plan_enforce(project, &options)?
            }
            Action::Withdraw { dir } => {
                let as_given =
                    || std::path::absolute(&dir).unwrap_or_default().display().to_string();
                engine.plan_withdraw(engine.visit(&dir).unwrap_or_else(|_| as_given()))?
            }
        };
        session.carry_out(&plan)
    }
}

impl Choice {
    fn open(self, session: &Session) -> Finished<(String, TrustOptions)> {
        let mut options = TrustOptions::default();
        options.skills = self.skills;
        options.agents = self.target.agents.agents;
        options.set_aside = self.set_aside;
        options.with_namesakes = self.with_namesakes;
        Ok((session.engine.visit(&self.target.dir)?, options))
    }
}

fn status(session: &Session, target: &Target) -> Finished {
    let project = session.engine.visit(&target.dir)?;
    let trust = session.engine.trust_status(project, &target.agents.agents)?;
    session.print(&trust, || {
        let mut lines = vec![session.say(&format!("cli-trust-{}", word(&trust.state)), &[])];
        for skill in &trust.skills {
            let state = session.say(&format!("cli-trust-skill-{}", word(&skill.state)), &[]);
            lines.push(format!("{}: {state}  ({})", skill.reviewed.name, skill.reviewed.path));
            let loaders = match skill.loaded_by.join(", ").as_str() {
                "" => session.say("cli-trust-loaded-by-none", &[]),
                agents => session.say("cli-trust-loaded-by", &[("agents", agents)]),
            };
            lines.push(format!("  {loaders}"));
            lines.extend(session.review_in_lines(&skill.reviewed.review));
        }
        lines.push(match trust.skills.is_empty() {
            true => session.say("cli-no-skills", &[]),
            false => session.say("cli-review-limit", &[]),
        });
        lines
    });
    Ok(())
}

fn list(session: &Session) -> Finished {
    let projects = session.engine.decided_projects();
    session.print(&json!({ "projects": projects }), || match projects.is_empty() {
        true => vec![session.say("cli-trust-no-decisions", &[])],
        false => projects.iter().map(|it| format!("{}  {}", it.path, it.summary)).collect(),
    });
    Ok(())
}
