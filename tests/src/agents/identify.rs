//! Works out which file each entry of a prompt came from, without asking Skillporch.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::{LazyLock, OnceLock};

use regex::Regex;
use walkdir::WalkDir;

use super::{Agent, Entry, ask};
use crate::Home;

/// Skillporch's own data and the installers' lock files: no assistant reads them, and they hold
/// times and port numbers.
const NOT_READ: [&str; 5] =
    ["home/.local", "home/.cache", "home/Library", ".skill-lock.json", "skills-lock.json"];

/// A skill from the scratch root that an assistant offers its model.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Offer {
    /// The name that the model sees.
    pub name: String,
    /// Whether the model gets a description too.
    pub described: bool,
    /// The real file, relative to the root. Several if the prompt fits them all equally, and none
    /// if it fits no file and is not built in, which always counts as a disagreement.
    pub files: Vec<String>,
}

/// Asks the assistant, and leaves out its built-in skills.
pub(super) fn offers(agent: Agent, home: &Home, start: &str) -> Vec<Offer> {
    let documents = documents(home.root());
    let mut offers: Vec<_> = ask(agent, home, start)
        .into_iter()
        .map(|entry| Offer {
            files: sources(&entry, &documents, home.root()),
            described: entry.description.is_some(),
            name: entry.name,
        })
        .filter(|offer| !offer.files.is_empty() || !built_in(agent).contains(&offer.name))
        .collect();
    offers.sort();
    offers
}

/// What the assistant offers in an empty home.
fn built_in(agent: Agent) -> &'static BTreeSet<String> {
    static NAMES: [OnceLock<BTreeSet<String>>; 5] = [const { OnceLock::new() }; 5];
    NAMES[agent as usize].get_or_init(|| {
        let entries = ask(agent, &Home::new(), "home");
        assert!(
            !entries.is_empty(),
            "{agent} offers nothing at all: has its prompt changed shape?"
        );
        entries.into_iter().map(|entry| entry.name).collect()
    })
}

#[derive(Default)]
struct Document {
    text: String,
    /// The folder or file names under which it can be reached.
    names: BTreeSet<String>,
}

/// Every Markdown file by its real path, relative to the root.
fn documents(root: &Path) -> BTreeMap<String, Document> {
    let mut documents = BTreeMap::<_, Document>::new();
    let walk = WalkDir::new(root).follow_links(true).into_iter();
    for found in walk.filter_entry(|found| may_be_read(found.path())).flatten() {
        let path = found.path();
        if !found.file_type().is_file() || path.extension().is_none_or(|ending| ending != "md") {
            continue;
        }
        let Some(real) = relative(&path.canonicalize().unwrap(), root) else { continue };
        let document = documents.entry(real).or_default();
        document.text = String::from_utf8_lossy(&fs::read(path).unwrap()).into();
        let is_skill = path.file_stem().is_some_and(|stem| stem.eq_ignore_ascii_case("SKILL"));
        let name = if is_skill { path.parent().unwrap().file_name() } else { path.file_stem() };
        document.names.insert(letters(&name.unwrap().to_string_lossy()));
    }
    documents
}

fn sources(entry: &Entry, documents: &BTreeMap<String, Document>, root: &Path) -> Vec<String> {
    if let Some(path) = &entry.path {
        // Codex unpacks its built-in skills into its copy of the home. They are not in ours.
        return relative(path, root).filter(|_| path.exists()).into_iter().collect();
    }
    let select = |wanted: &dyn Fn(&Document) -> bool| -> Vec<String> {
        documents
            .iter()
            .filter(|(_, document)| wanted(document))
            .map(|(file, _)| file.clone())
            .collect()
    };
    let (name, short) = (letters(&entry.name), letters(entry.name.rsplit(':').next().unwrap()));
    let named =
        |document: &Document| document.names.contains(&name) || document.names.contains(&short);
    let Some(description) = &entry.description else { return select(&named) };

    // Only the opening: an assistant may cut the rest or add to it.
    let opening: String =
        letters(description.split(" - ").next().unwrap()).chars().take(60).collect();
    let quoted = |document: &Document| {
        // Claude Code calls an empty file "Skill", which must not pass for a quote from a name.
        let lines = document.text.lines().filter(|line| !line.starts_with("name:"));
        opening.len() > 4 && lines.map(letters).collect::<String>().contains(&opening)
    };
    let name_line = format!("\nname: {}\n", entry.name);
    let attempts: [&dyn Fn(&Document) -> bool; 4] = [
        &|document| quoted(document) && named(document),
        &quoted,
        // The assistant made the description up, which it does only if it could not read one.
        &|document| named(document) && !has_plain_description(&document.text),
        // Copilot calls a command by the name in its header.
        &|document| document.text.contains(&name_line) && !has_plain_description(&document.text),
    ];
    attempts.into_iter().map(select).find(|files| !files.is_empty()).unwrap_or_default()
}

fn has_plain_description(text: &str) -> bool {
    static HEADER: LazyLock<Regex> = LazyLock::new(|| {
        Regex::new(r"\A---\n(?:.*\n)*?description: \w.*\n(?:.*\n)*?---\n").unwrap()
    });
    HEADER.is_match(text)
}

/// Drops what quoting, wrapping and a wrong encoding change.
fn letters(text: &str) -> String {
    text.chars().filter(|letter| letter.is_alphanumeric()).collect()
}

/// Of a git folder, bare or not, only its presence matters.
pub(super) fn may_be_read(path: &Path) -> bool {
    let in_git = path.parent().is_some_and(|parent| parent.to_string_lossy().ends_with(".git"));
    !in_git && !NOT_READ.iter().any(|name| path.ends_with(name))
}

pub(super) fn relative(path: &Path, root: &Path) -> Option<String> {
    Some(path.strip_prefix(root).ok()?.to_string_lossy().replace('\\', "/"))
}
