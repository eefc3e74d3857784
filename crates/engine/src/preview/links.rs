//! Where an address in a skill leads, and which files it names but does not have.

use std::collections::HashSet;

use percent_encoding::percent_decode_str;
use pulldown_cmark::{Event, LinkType, Parser, Tag};
use unicode_normalization::UnicodeNormalization;
use url::Url;

use super::page::OPTIONS;
use crate::disk::Bundle;

/// What a link may start with to mean the skill's own folder.
const OWN_FOLDER: [&str; 4] = ["${CLAUDE_SKILL_DIR}/", "$CLAUDE_SKILL_DIR/", "{baseDir}/", "./"];

/// Naming more would help nobody.
const MAX_MISSING: usize = 100;

#[derive(Debug, PartialEq, Eq)]
pub(super) enum Target {
    Web(Url),
    File(String),
    /// A heading, a folder of the skill, an e-mail address: nothing to open.
    Inert,
    /// It would be this file of the skill.
    Missing(String),
    Outside,
}

/// `from` is the bundled file that holds the address.
pub(super) fn target(address: &str, from: &str, bundle: &Bundle) -> Target {
    let url = match address.strip_prefix("//") {
        Some(rest) => Url::parse(&format!("https://{rest}")),
        None => Url::parse(address),
    };
    match url {
        Ok(url) if matches!(url.scheme(), "http" | "https") => return Target::Web(url),
        Ok(url) if matches!(url.scheme(), "mailto" | "tel") => return Target::Inert,
        Ok(_) => return Target::Outside,
        Err(_) => {}
    }
    let path = address.split(['#', '?']).next().unwrap_or_default();
    if path.is_empty() {
        return Target::Inert;
    }
    let path = percent_decode_str(path).decode_utf8_lossy().replace('\\', "/");
    let path = OWN_FOLDER.iter().find_map(|own| path.strip_prefix(own)).unwrap_or(&path);
    let folder = from.rsplit_once('/').map_or("", |(folder, _)| folder);
    let Some(name) = join(folder, path) else { return Target::Outside };
    // Authors write paths from the skill's root in its other files too, and models follow them.
    let found = find(&name, bundle).or_else(|| find(&join("", path)?, bundle));
    found.unwrap_or(Target::Missing(name))
}

fn join(folder: &str, path: &str) -> Option<String> {
    if path.starts_with(['/', '~']) {
        return None;
    }
    let mut parts = Vec::new();
    for part in folder.split('/').chain(path.split('/')) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

fn find(name: &str, bundle: &Bundle) -> Option<Target> {
    // macOS may store an accented name in another form than the one that was typed.
    let forms = [name.to_owned(), name.nfc().collect(), name.nfd().collect()];
    if let Some(name) = forms.into_iter().find(|form| bundle.get(form).is_some()) {
        return Some(Target::File(name));
    }
    // A folder that is a link is listed as one file, so what lies behind it is not known.
    let mut folders = name.match_indices('/').map(|(end, _)| &name[..end]);
    let behind_link = folders.any(|folder| bundle.get(folder).is_some());
    (name.is_empty() || behind_link || has_folder(name, bundle)).then_some(Target::Inert)
}

fn has_folder(name: &str, bundle: &Bundle) -> bool {
    let prefix = format!("{name}/");
    let first = bundle.files.partition_point(|file| file.name < prefix);
    bundle.files.get(first).is_some_and(|file| file.name.starts_with(&prefix))
}

/// The files that a skill's instructions send the model to and that the skill does not have.
pub(crate) fn missing_references(markdown: &str, bundle: &Bundle) -> Vec<String> {
    if bundle.cut_short || super::is_too_dense(markdown) {
        return Vec::new();
    }
    let (mut missing, mut in_example) = (Vec::new(), false);
    for event in Parser::new_ext(markdown, OPTIONS) {
        match event {
            Event::Start(Tag::Link { link_type: LinkType::Email, .. }) => {}
            Event::Start(Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. }) => {
                missing.extend(missing_file(&dest_url, bundle));
            }
            Event::Start(Tag::Paragraph | Tag::Item | Tag::TableRow) => in_example = false,
            Event::Text(text) => in_example |= text.contains("xample") || text.contains("e.g."),
            Event::Code(code) if !in_example => {
                let paths = code.split_whitespace().filter(|word| is_meant_as_own(word, bundle));
                missing.extend(paths.filter_map(|path| missing_file(path, bundle)));
            }
            _ => {}
        }
    }
    let mut seen = HashSet::new();
    missing.retain(|name| seen.insert(name.clone()));
    missing.truncate(MAX_MISSING);
    missing
}

/// A path in backticks is as often a file of the person's project, or one yet to be written.
fn is_meant_as_own(path: &str, bundle: &Bundle) -> bool {
    match path.trim_start_matches("./").split_once('/') {
        Some(("references" | "${CLAUDE_SKILL_DIR}" | "{baseDir}", _)) => true,
        Some((folder @ ("scripts" | "assets" | "reference"), _)) => has_folder(folder, bundle),
        _ => false,
    }
}

fn missing_file(address: &str, bundle: &Bundle) -> Option<String> {
    let Target::Missing(name) = target(address, "", bundle) else { return None };
    let (stem, extension) = name.rsplit_once('.')?;
    let is_file_name = (1..=5).contains(&extension.len())
        && extension.bytes().all(|b| b.is_ascii_alphanumeric())
        && !["com", "org", "net", "io"].contains(&extension);
    let is_placeholder = stem.contains(['<', '{', '[', '*', '$', '…'])
        || ["path/to", "...", "xxx", "XXX"].iter().any(|sign| stem.contains(sign));
    (is_file_name && !is_placeholder).then_some(name)
}
