//! `search`.

use clap::Subcommand;
use serde_json::json;
use skillporch_engine::Hit;

use crate::session::{Finished, InProject, Session};

#[derive(Subcommand)]
pub(crate) enum Command {
    /// Search names, descriptions, instructions and other files, best first
    Search {
        /// Any text. Case, accents and English word endings do not matter
        #[arg(allow_hyphen_values = true)]
        query: String,
        /// More words, so that the query needs no quotation marks
        #[arg(hide = true)]
        more: Vec<String>,
        #[command(flatten)]
        view: InProject,
        /// The most skills to print
        #[arg(long, value_name = "COUNT", default_value_t = 50)]
        limit: usize,
    },
}

impl Command {
    pub(crate) fn run(self, session: &Session) -> Finished {
        let Self::Search { query, more, view, limit } = self;
        let query = format!("{query} {}", more.join(" "));
        let found = session.engine.search(&query, session.project(&view)?, limit)?;
        let skills = Vec::from_iter(found.skills.iter().map(|hit| {
            let Hit { name, description, path, passage, file, .. } = hit;
            json!({ "name": name, "description": description, "path": path, "passage": passage, "file": file })
        }));
        let answer = json!({ "skills": skills, "total": found.total, "partial": found.partial });
        session.print(&answer, || {
            let mut lines = Vec::new();
            lines.extend((found.total == 0).then(|| session.say("cli-search-nothing", &[])));
            lines.extend(found.partial.then(|| session.say("cli-search-partial", &[])));
            lines.extend(found.skills.iter().flat_map(in_lines));
            if found.total > limit {
                let [count, total] = [found.total - limit, found.total].map(|it| it.to_string());
                lines.push(session.say("cli-search-more", &[("count", &count), ("total", &total)]));
            }
            lines
        });
        Ok(())
    }
}

fn in_lines(hit: &Hit) -> [String; 2] {
    let pieces = hit.passage.iter().map(|piece| match piece.marked {
        true => format!("[{}]", piece.text),
        false => piece.text.clone(),
    });
    let file = hit.file.as_ref().map(|file| format!("{file}: ")).unwrap_or_default();
    [
        format!("{}  {}", hit.name.replace('\n', " "), hit.path),
        format!("  {file}{}", String::from_iter(pieces).trim_end()),
    ]
}
