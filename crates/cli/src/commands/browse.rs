//! `list`, `show` and `check`.

use std::path::PathBuf;

use clap::{Subcommand, ValueEnum};
use serde_json::json;
use skillporch_engine::{Checked, Listed, Rules, Shown};

use crate::session::{Finished, ForAgents, InProject, Session, Stop, complain, word};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Every skill, with its status for each assistant
    List {
        #[command(flatten)]
        view: InProject,
        #[command(flatten)]
        agents: ForAgents,
    },
    /// A skill's fields, instructions, files, tokens and problems
    Show {
        /// A skill's folder or its SKILL.md
        #[arg(value_name = "PATH", required = true)]
        paths: Vec<PathBuf>,
    },
    /// Validate skills strictly, and exit with 1 if any fails
    Check {
        /// A skill's folder or its SKILL.md
        #[arg(value_name = "PATH", required = true)]
        paths: Vec<PathBuf>,
        /// The rules to apply
        #[arg(long = "for", value_enum, default_value = "spec")]
        rules: RuleSet,
    },
}

#[derive(Clone, Copy, ValueEnum)]
pub(crate) enum RuleSet {
    Spec,
    Claude,
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let engine = &session.engine;
        match self {
            Self::List { view, agents } => {
                let listing = engine.list(session.project(&view)?, &agents.agents)?;
                listing.notices.iter().for_each(|notice| complain(notice));
                session.print(&listing, || match listing.skills.as_slice() {
                    [] => vec![session.say("cli-no-skills", &[])],
                    skills => skills.iter().flat_map(listed).collect(),
                });
            }
            Self::Show { paths } => {
                let skills =
                    paths.iter().map(|path| engine.show(path)).collect::<Result<Vec<_>, _>>()?;
                session.print(&json!({ "skills": skills }), || {
                    skills.iter().flat_map(|skill| shown(session, skill)).collect()
                });
            }
            Self::Check { paths, rules } => {
                let rules = match rules {
                    RuleSet::Spec => Rules::Spec,
                    RuleSet::Claude => Rules::Claude,
                };
                let results = paths.iter().map(|path| {
                    engine.check(path, rules).inspect_err(|error| session.report(error))
                });
                let skills: Vec<_> = results.flatten().collect();
                session.print(&json!({ "skills": skills }), || {
                    skills.iter().flat_map(|skill| checked(session, skill)).collect()
                });
                if skills.iter().filter(|skill| skill.valid).count() < paths.len() {
                    return Err(Stop::Said);
                }
            }
        }
        Ok(())
    }
}

fn listed(skill: &Listed) -> Vec<String> {
    let mut lines =
        vec![format!("{} ({})  {}", skill.name.replace('\n', " "), word(&skill.scope), skill.path)];
    lines.extend(
        skill
            .agents
            .iter()
            .map(|(id, it)| format!("  {id:<9} {:<13} {}", word(&it.status), it.reason)),
    );
    lines
}

fn shown(session: &Session, skill: &Shown) -> Vec<String> {
    let mut lines = vec![skill.path.clone()];
    lines.extend(skill.frontmatter.iter().map(|(key, value)| {
        format!("  {key}: {}", value.as_str().map_or_else(|| value.to_string(), Into::into))
    }));
    lines.extend([
        String::new(),
        skill.body.trim().to_owned(),
        String::new(),
        session.say("cli-files", &[]),
    ]);
    lines.extend(skill.files.iter().map(|file| format!("  {:>9}  {}", file.bytes, file.path)));
    let estimated = |family| session.say("cli-estimated", &[("family", family)]);
    let tokens = &skill.tokens;
    for (family, levels) in [
        ("OpenAI".into(), tokens.openai),
        (estimated("Claude"), tokens.claude),
        (estimated("Gemini"), tokens.gemini),
    ] {
        let [catalog, body, resources] =
            [levels.catalog, levels.body, levels.resources].map(|count| count.to_string());
        let values = [
            ("family", &*family),
            ("catalog", &catalog),
            ("body", &body),
            ("resources", &resources),
        ];
        lines.push(session.say("cli-tokens", &values));
    }
    lines.extend((!skill.problems.is_empty()).then(|| session.say("cli-problems", &[])));
    lines.extend(skill.problems.iter().map(|problem| format!("  {}", problem.message)));
    lines
}

fn checked(session: &Session, skill: &Checked) -> Vec<String> {
    let verdict = session.say(if skill.valid { "cli-valid" } else { "cli-invalid" }, &[]);
    let mut lines = vec![format!("{}: {verdict}", skill.path)];
    lines.extend(skill.problems.iter().map(|problem| format!("  {}", problem.message)));
    lines.extend(
        skill
            .warnings
            .iter()
            .map(|it| format!("  {}", session.say("cli-warning", &[("text", &it.message)]))),
    );
    lines
}
