//! `review`.

use std::path::PathBuf;

use clap::Subcommand;
use serde_json::json;
use skillporch_engine::{Level, Review};

use crate::session::{Finished, Session, Stop, word};

/// Of one kind of warning. `--json` lists the rest.
const SHOWN_PLACES: usize = 5;

#[derive(Subcommand)]
pub(crate) enum Command {
    /// What a skill can do, read from its files without running any
    Review {
        /// A skill's folder or its SKILL.md
        #[arg(required = true, value_name = "PATH")]
        paths: Vec<PathBuf>,
    },
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let Self::Review { paths } = self;
        let (mut skills, mut finished) = (Vec::new(), Ok(()));
        for answer in session.engine.review(&paths) {
            match answer {
                Ok(skill) => skills.push(skill),
                Err(error) => {
                    session.report(&error);
                    finished = Err(Stop::Said);
                }
            }
        }
        session.print(&json!({ "skills": skills }), || {
            let mut lines = Vec::new();
            for skill in &skills {
                lines.push(format!("{}  ({})", skill.name, skill.path));
                lines.extend(session.review_in_lines(&skill.review));
            }
            lines.extend((!skills.is_empty()).then(|| session.say("cli-review-limit", &[])));
            lines
        });
        finished
    }
}

impl Session {
    /// Each sentence, and under a warning the places that show it.
    pub(crate) fn review_in_lines(&self, review: &Review) -> Vec<String> {
        let mut lines = Vec::new();
        for statement in &review.summary {
            let id = format!("cli-review-{}", word(&statement.level));
            lines.push(format!("  {}", self.say(&id, &[("sentence", &statement.sentence)])));
            if statement.level == Level::Fact {
                continue;
            }
            for finding in
                statement.places.iter().take(SHOWN_PLACES).map(|at| &review.findings[*at])
            {
                lines.push(format!("    {}:{}  {}", finding.file, finding.line, finding.excerpt));
                let decoded = finding.decoded.iter();
                lines.extend(decoded.map(|text| {
                    format!("      {}", self.say("cli-review-decoded", &[("text", text)]))
                }));
            }
            let more = statement.places.len().saturating_sub(SHOWN_PLACES) + statement.more_places;
            if more > 0 {
                lines.push(format!(
                    "    {}",
                    self.say("cli-review-more", &[("count", &more.to_string())])
                ));
            }
        }
        lines.extend(review.not_checked.iter().map(|it| {
            let values = [("file", it.file.as_str()), ("reason", &it.reason)];
            format!("  {}", self.say("cli-review-not-checked", &values))
        }));
        lines
    }
}
