//! `install`, `update`, `pin` and `unpin`.

use std::io::{IsTerminal, Write, stderr, stdin};
use std::path::PathBuf;

use clap::{Args, Subcommand, ValueEnum};
use skillporch_engine::{Access, InstallOptions, Keep, Offered, UpdateOptions, UpdateState};

use crate::session::{Finished, ForAgents, InProject, Session, Stop, complain, word};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Add skills from a link, a repository, a folder or an archive
    Install(Install),
    /// Bring skills up to date with their sources, keeping your edits
    Update(Update),
    /// Keep a skill at its present version
    Pin(Pin),
    /// Let a pinned skill get updates again
    Unpin(Pin),
}

#[derive(Args)]
pub(crate) struct Install {
    /// A link, owner/repo, a folder, a SKILL.md, an archive, or a whole `npx skills add` line
    source: String,
    /// Print the skills in the source, and add none
    #[arg(long)]
    list: bool,
    /// A skill to add, by its name or its path in the source. May repeat
    #[arg(long = "skill", value_name = "NAME", conflicts_with = "all")]
    skills: Vec<String>,
    /// Add every skill. Of several with one name, the least hidden is taken
    #[arg(long)]
    all: bool,
    /// A skill to leave out. May repeat
    #[arg(long, value_name = "NAME")]
    skip: Vec<String>,
    /// Move a different skill of the same name to the bin
    #[arg(long)]
    replace: bool,
    /// Add a skill even if its review raises an alarm
    #[arg(long)]
    accept_alarm: bool,
    #[command(flatten)]
    agents: ForAgents,
    /// Add for this project only [default: for every project]
    #[arg(long, value_name = "DIR")]
    project: Option<PathBuf>,
    #[command(flatten)]
    sign_in: SignIn,
}

#[derive(Args)]
pub(crate) struct Update {
    /// A skill's folder or its SKILL.md [default: every skill whose source is known]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Say which skills have updates, and change none
    #[arg(long)]
    check: bool,
    /// What stays wherever you and the publisher changed the same lines
    #[arg(long, value_enum, value_name = "SIDE")]
    keep: Option<Side>,
    /// Go back to the version that the last update replaced, and pin it
    #[arg(long, requires = "paths", conflicts_with = "check")]
    back: bool,
    /// Update even if the new version raises a new alarm
    #[arg(long)]
    accept_alarm: bool,
    #[command(flatten)]
    view: InProject,
    #[command(flatten)]
    sign_in: SignIn,
}

#[derive(Args)]
pub(crate) struct Pin {
    /// A skill's folder or its SKILL.md
    #[arg(value_name = "PATH", required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    view: InProject,
}

#[derive(Args)]
struct SignIn {
    /// Read an access token from the first line of standard input, and keep it in the keyring
    #[arg(long)]
    token_stdin: bool,
    /// The user name that goes with the token, where the host needs one
    #[arg(long, value_name = "NAME", requires = "token_stdin")]
    user: Option<String>,
    /// Accept an ssh host that is not known yet, if it has this fingerprint
    #[arg(long, value_name = "FINGERPRINT")]
    accept_host_key: Option<String>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Side {
    Mine,
    Theirs,
    Both,
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let pin = |pin: Pin, pinned| {
            let ids = ids_of(session, &pin.paths, &pin.view)?;
            session.carry_out(&session.engine.plan_pin(ids, pinned)?)
        };
        match self {
            Self::Install(install) => install.run(session),
            Self::Update(update) => update.run(session),
            Self::Pin(skills) => pin(skills, true),
            Self::Unpin(skills) => pin(skills, false),
        }
    }
}

impl Install {
    fn run(self, session: &Session) -> Finished {
        let mut options = InstallOptions::default();
        options.project = session.project(&InProject { project: self.project })?;
        (options.skills, options.all, options.skip) = (self.skills, self.all, self.skip);
        (options.replace, options.accept_alarm) = (self.replace, self.accept_alarm);
        options.agents = self.agents.agents;

        let here = std::env::current_dir().unwrap_or_default();
        let offer =
            self.sign_in.fetch(|access| session.engine.open_offer(&self.source, &here, access))?;
        offer.notices.iter().for_each(|notice| complain(notice));
        if self.list {
            session.print(&offer, || offer.skills.iter().flat_map(offered).collect());
            return Ok(());
        }
        session.carry_out(&session.engine.plan_install(&offer, &options)?)
    }
}

fn offered(skill: &Offered) -> Vec<String> {
    let one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
    let description = skill.description.as_deref().map(|text| format!("  {}", one_line(text)));
    [format!("{}  {}", one_line(&skill.name), skill.path)].into_iter().chain(description).collect()
}

impl Update {
    fn run(self, session: &Session) -> Finished {
        let (engine, ids) = (&session.engine, ids_of(session, &self.paths, &self.view)?);
        if self.check {
            let found = self.sign_in.fetch(|access| engine.check_for_updates(&ids, access))?;
            found.notices.iter().for_each(|notice| complain(notice));
            session.print(&found, || {
                let skills = found.skills.iter();
                let lines = skills.map(|it| {
                    format!("{} ({})  {}\n  {}", it.name, word(&it.state), it.path, it.message)
                });
                lines
                    .chain(found.skills.is_empty().then(|| session.say("cli-update-none", &[])))
                    .collect()
            });
            let failed = found.skills.iter().any(|skill| skill.state == UpdateState::Failed);
            return if failed { Err(Stop::Said) } else { Ok(()) };
        }

        let mut options = UpdateOptions::default();
        (options.back, options.accept_alarm) = (self.back, self.accept_alarm);
        options.keep = self.keep.map(|side| match side {
            Side::Mine => Keep::Mine,
            Side::Theirs => Keep::Theirs,
            Side::Both => Keep::Both,
        });
        let plan = self.sign_in.fetch(|access| engine.plan_updates(&ids, &options, access))?;
        plan.failures.iter().for_each(|failure| complain(failure));
        // Skills that were named are updated together or not at all.
        if !plan.failures.is_empty() && (plan.proposal.id.is_none() || !ids.is_empty()) {
            return Err(Stop::Said);
        }
        if !session.options.json {
            session.print(&(), || plan.changes.clone());
        }
        session.carry_out(&plan.proposal)
    }
}

fn ids_of(session: &Session, paths: &[PathBuf], view: &InProject) -> Finished<Vec<String>> {
    let project = session.project(view)?;
    paths.iter().map(|path| Ok(session.engine.choose(path, project.clone())?.id)).collect()
}

impl SignIn {
    fn fetch<T>(self, work: impl FnOnce(&Access) -> T) -> T {
        let mut access = Access::default();
        access.token = self
            .token_stdin
            .then(|| stdin().lines().next().and_then(Result::ok).unwrap_or_default());
        (access.user, access.host_key) = (self.user, self.accept_host_key);
        access.on_progress = Some(show_progress);
        access.on_notice = Some(|notice| {
            show_progress("");
            complain(notice);
        });
        let result = work(&access);
        show_progress("");
        result
    }
}

/// Writes over the last line. A log gets none of it.
fn show_progress(line: &str) {
    if stderr().is_terminal() {
        write!(stderr(), "\r\x1b[K{line}").ok();
    }
}
