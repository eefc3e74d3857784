//! The text that an assistant's model gets when it picks a skill.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use regex::Regex;

use crate::agent::Agent;
use crate::agent::profile::Activation;
use crate::disk::Content;
use crate::engine::Opened;
use crate::resolve::Claim;
use crate::resolve::catalog::{escape, fill};
use crate::text::decode;

/// The start of a tag that could pass for one of ours, or for the host's.
static FRAMING_TAG: LazyLock<Regex> = LazyLock::new(|| {
    Regex::new(r"(?i)<([\s\p{Cf}/]*(?:skill|available_skills|system))").expect("it is tested")
});

pub(crate) struct Activated {
    pub text: String,
    /// The assistant lists only some of the files.
    pub files_cut: bool,
}

/// The skill's folder, by the way that this assistant reaches it.
pub(crate) fn folder_of(agent: &Agent, claim: &Claim) -> PathBuf {
    agent.locations[claim.location].path.join(&claim.sighting.folder).components().collect()
}

pub(crate) fn activate(
    rules: &Activation,
    agent: &Agent,
    claim: &Claim,
    opened: &Opened,
) -> Activated {
    let (folder, main) = (folder_of(agent, claim), opened.file.main_name());
    let shown = |path: &Path| escape(path.display().to_string(), rules.escape);
    let readable =
        opened.bundle.files.iter().filter(|it| matches!(it.content, Content::Readable(_)));
    let names: Vec<_> = readable.map(|file| file.name.as_str()).collect();
    let others: Vec<_> = names.iter().filter(|name| **name != main).collect();
    let most = rules.max_files.unwrap_or(usize::MAX);

    let list = || {
        let line = |name: &&&str| {
            fill(&rules.file, |key| match key {
                "path" => shown(&folder.join(name)),
                _ => shown(Path::new(name)),
            })
        };
        let mut lines: Vec<_> = others.iter().take(most).map(line).collect();
        if others.len() > most && !rules.more_files.is_empty() {
            lines.push(fill(&rules.more_files, |_| (others.len() - most).to_string()));
        }
        lines.join("\n")
    };
    let body = rules.fills.iter().fold(opened.document.body.clone(), |body, (mark, value)| {
        body.replace(mark, &fill(value, |_| shown(&folder)))
    });
    let template = rules.command.as_ref().filter(|_| opened.file.form.is_command());
    let text = fill(template.unwrap_or(&rules.text), |key| match key {
        "name" => escape(claim.name.clone(), rules.escape),
        "folder" => shown(&folder),
        "body" => body.trim().into(),
        "body_to_end" => body.trim_start().into(),
        "body_from_line" => body.trim_start_matches('\n').into(),
        "guarded_body" => guarded(body.trim()),
        "whole_file" => decode(&opened.bytes).0.into(),
        "files" if !others.is_empty() => fill(&rules.files, |_| list()),
        "list" => list(),
        "tree" => Vec::from_iter(Tree::of(&names).lines("").into_iter().take(most)).join("\n"),
        _ => String::new(),
    });
    Activated { text, files_cut: others.len() > most }
}

/// It can neither end the tags around it nor forge others. Code such as `a < b` stays as it is.
fn guarded(text: &str) -> String {
    FRAMING_TAG.replace_all(text, "&lt;$1").into_owned()
}

/// Files before folders, each by name whatever its case.
#[derive(Default)]
struct Tree<'n>(BTreeMap<(bool, String, &'n str), Tree<'n>>);

impl<'n> Tree<'n> {
    /// Far more than any assistant shows.
    const DEPTH: usize = 200;

    fn of(paths: &[&'n str]) -> Self {
        let mut tree = Self::default();
        for path in paths {
            let (mut parts, mut at) = (path.splitn(Self::DEPTH, '/').peekable(), &mut tree);
            while let Some(part) = parts.next() {
                at = at.0.entry((parts.peek().is_some(), part.to_lowercase(), part)).or_default();
            }
        }
        tree
    }

    fn lines(&self, indent: &str) -> Vec<String> {
        let mut lines = Vec::new();
        for (position, ((is_folder, _, name), inner)) in self.0.iter().enumerate() {
            let is_last = position + 1 == self.0.len();
            let (branch, below) =
                if is_last { ("└───", "    ") } else { ("├───", "│   ") };
            lines.push(format!("{indent}{branch}{name}{}", if *is_folder { "/" } else { "" }));
            lines.extend(inner.lines(&format!("{indent}{below}")));
        }
        lines
    }
}
