//! A whole command copied from a read-me. It is only read, never run.

use std::path::Path;

use super::{Revision, Source, not_understood};
use crate::error::Result;
use crate::machine::Machine;

#[derive(Clone, Copy, PartialEq)]
enum Tool {
    Skills,
    Gh,
    Git,
    Plugin,
}

/// None if the text is not such a command.
pub(super) fn parse(text: &str, machine: &Machine, cwd: &Path) -> Option<Result<Source>> {
    let words = words(text);
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    let (tool, arguments) = (0..words.len()).find_map(|start| recognise(&words[start..]))?;

    let (mut source, mut names, mut revision) = (None, Vec::new(), None);
    let mut flag = "";
    for &argument in arguments.iter().take_while(|word| !matches!(**word, "&&" | ";" | "|" | "#")) {
        let mut value = argument;
        if argument.starts_with('-') {
            (flag, value) = argument.split_once('=').unwrap_or((argument, ""));
        }
        if value.is_empty() {
            continue;
        }
        if matches!(flag, "-b" | "--branch" | "--pin") {
            (revision, flag) = (Some(value), "");
            continue;
        }
        if source.is_none() {
            match Source::parse_address(value, machine, cwd) {
                Ok(words) if words.search_words().is_some() => {}
                Ok(link) => {
                    (source, flag) = (Some(link), "");
                    continue;
                }
                Err(error) => return Some(Err(error)),
            }
        }
        match (tool, flag) {
            (Tool::Skills, "-s" | "--skill") if value != "*" => {
                names.extend(value.split(',').filter(|name| !name.is_empty()));
            }
            (Tool::Gh, "") => {
                // For `gh`, what follows `@` is a version.
                let (name, version) = value.split_once('@').unwrap_or((value, ""));
                names.push(name.trim_end_matches("/SKILL.md"));
                revision = revision.or((!version.is_empty()).then_some(version));
            }
            _ => {}
        }
    }
    let Some(mut source) = source else {
        let launched = words.iter().any(|word| matches!(*word, "npx" | "bunx" | "dlx" | "gh"));
        return launched.then(|| Err(not_understood()));
    };
    source.names.extend(names.into_iter().map(str::to_owned));
    if let Some(revision) = revision.filter(|_| source.revision != Revision::StartOfPath) {
        source.revision = Revision::Named(revision.to_owned());
    }
    Some(Ok(source))
}

fn recognise<'w>(words: &'w [&'w str]) -> Option<(Tool, &'w [&'w str])> {
    let (program, rest) = words.split_first()?;
    match (program.split('@').next()?, rest) {
        ("skills", ["add" | "install" | "a" | "i", rest @ ..]) | ("add-skill", rest) => {
            Some((Tool::Skills, rest))
        }
        ("gh", ["skill" | "skills", "install" | "add", rest @ ..]) => Some((Tool::Gh, rest)),
        ("git", ["clone", rest @ ..]) => Some((Tool::Git, rest)),
        ("/plugin" | "plugin", ["marketplace", "add", rest @ ..]) => Some((Tool::Plugin, rest)),
        _ => None,
    }
}

/// Splits at spaces outside quotes. Unlike a shell it keeps backslashes, for Windows paths, and
/// takes the curly quotes that a word processor leaves.
fn words(text: &str) -> Vec<String> {
    let (mut words, mut word, mut closing) = (Vec::new(), String::new(), None);
    for c in text.chars() {
        match (c, closing) {
            (_, Some(close)) if c == close => closing = None,
            ('"' | '\'', None) if word.is_empty() || word.ends_with('=') => closing = Some(c),
            ('“', None) => closing = Some('”'),
            ('‘', None) => closing = Some('’'),
            (_, None) if c.is_whitespace() || c == '`' => words.push(std::mem::take(&mut word)),
            _ => word.push(c),
        }
    }
    words.push(word);
    words.retain(|word| !word.is_empty() && word != "\\");
    words
}
