//! What was pasted, understood without touching the disk or the network.

mod command;
#[cfg(test)]
mod fuzz;
#[cfg(test)]
mod tests;
mod web;

use std::path::{Path, PathBuf};
use std::sync::LazyLock;

use percent_encoding::percent_decode_str;
use regex::Regex;
use serde::{Deserialize, Serialize};
use url::Url;

use super::sign_in::{Credential, Secret};
use crate::disk::tidy;
use crate::error::{Error, ErrorKind, Result};
use crate::machine::Machine;

const MAX_PASTED_CHARS: usize = 8_000;

/// Somewhere that skills can be fetched from, and which of them the link points at.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Source {
    pub(super) place: Place,
    #[serde(default)]
    pub(super) revision: Revision,
    /// A folder or file inside the place, with `/` between the parts.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub(super) path: String,
    /// Skills asked for by name.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) names: Vec<String>,
    #[serde(skip)]
    pub(super) pasted: Option<Box<Pasted>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Place {
    Git(String),
    /// A download, a site with an index, or a repository: only asking it will tell.
    Web(String),
    Local(PathBuf),
    Search(String),
}

#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Revision {
    #[default]
    Default,
    Named(String),
    /// The path starts with it. A branch may contain slashes, so the remote's refs say how far.
    StartOfPath,
    /// What followed `#` in a browser link: a ref, or else a heading on the page.
    NamedOrHeading(String),
}

/// The secrets in a link. They serve this one fetch and are never stored.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Pasted {
    pub host: String,
    pub credential: Option<Credential>,
    pub query: Option<Secret>,
}

macro_rules! pattern {
    ($name:ident, $text:literal) => {
        static $name: LazyLock<Regex> =
            LazyLock::new(|| Regex::new($text).expect("a valid pattern"));
    };
}

pattern!(SCHEME, r"^[A-Za-z][A-Za-z0-9+]+://");
pattern!(EMBEDDED, r#"(?:https?|ssh|git)://[^\s<>"`\]]+"#);
pattern!(SCP, r"^(?:[A-Za-z0-9_][A-Za-z0-9_.-]*@)?[A-Za-z0-9_][A-Za-z0-9_.-]+:[^\s:@-][^\s:@]*$");
pattern!(
    BARE_HOST,
    r"^(?:(?:localhost|[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+)(?::[0-9]+)?/|www\.[A-Za-z0-9.-]+$)"
);
pattern!(SHORT, r"^([A-Za-z0-9_][A-Za-z0-9_-]*/[A-Za-z0-9_.-]+)(/[^@]*)?(?:@(.+))?$");

impl Source {
    /// Understands a link, a path, a whole install command, or words to search for.
    pub(crate) fn parse(text: &str, machine: &Machine, cwd: &Path) -> Result<Self> {
        let invisible = |c| matches!(c, '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{feff}');
        let text = text.replace(invisible, "");
        let text = unwrapped(&text);
        if text.is_empty() {
            return Err(Error::new(ErrorKind::Usage, msg!("source-empty")));
        }
        if text.chars().count() > MAX_PASTED_CHARS || text.contains('\0') {
            return Err(not_understood());
        }
        let source = command::parse(text, machine, cwd);
        source
            .unwrap_or_else(|| Self::parse_address(text, machine, cwd))?
            .without_control_characters()
    }

    /// A line break in an address or a ref would start a new line in a request, too.
    fn without_control_characters(self) -> Result<Self> {
        let address = match &self.place {
            Place::Git(address) | Place::Web(address) => decoded(address),
            Place::Local(_) | Place::Search(_) => String::new(),
        };
        let reference = match &self.revision {
            Revision::Named(name) | Revision::NamedOrHeading(name) => name.as_str(),
            _ => "",
        };
        match [&address, reference, &self.path].iter().any(|it| it.contains(char::is_control)) {
            true => Err(not_understood()),
            false => Ok(self),
        }
    }

    /// A file or folder that was dropped or picked. `path` is absolute.
    pub(crate) fn local(path: &Path) -> Self {
        Self::at(Place::Local(tidy(path)))
    }

    pub(super) fn at(place: Place) -> Self {
        let (revision, path, names) = Default::default();
        Self { place, revision, path, names, pasted: None }
    }

    /// A link that a stranger wrote, as in a manifest. It may not point at this computer's files.
    pub(super) fn parse_remote(text: &str, machine: &Machine) -> Option<Self> {
        let source = Self::parse_address(text.trim(), machine, Path::new("")).ok()?;
        let source = source.without_control_characters().ok()?;
        match &source.place {
            Place::Git(url) | Place::Web(url) if !url.starts_with("file:") => Some(source),
            _ => None,
        }
    }

    fn parse_address(text: &str, machine: &Machine, cwd: &Path) -> Result<Self> {
        if looks_local(text) {
            return Ok(Self::local(&cwd.join(machine.expand_home(text))));
        }
        let one_line = text.lines().next().unwrap_or_default();
        if SCHEME.is_match(text) {
            // A file's name may hold spaces; after any other link they start a remark.
            let is_file = text.starts_with("file:") || web::is_download(one_line);
            let link = one_line.split_whitespace().next().filter(|_| !is_file).unwrap_or(one_line);
            return web::parse(if link == text { link } else { without_punctuation(link) });
        }
        if let Some(link) = EMBEDDED.find(text).filter(|link| link.start() > 0) {
            return web::parse(without_punctuation(link.as_str()));
        }
        let (address, fragment) = text.split_once('#').unwrap_or((text, ""));
        if let Some(path) = address.strip_prefix("gitlab:") {
            return Ok(web::parse(&format!("https://gitlab.com/{path}"))?.with_fragment(fragment));
        }
        let short = address.strip_prefix("github:").unwrap_or(address);
        if BARE_HOST.is_match(text) && !text.contains(char::is_whitespace) {
            return web::parse(&format!("https://{text}"));
        }
        if SCP.is_match(short) && (short.contains(['@', '/']) || short.ends_with(".git")) {
            // A mangled link also has the shape of `host:path`, and `FILE:x` would be read as a path here.
            let scheme = Url::parse(short).map(|url| url.scheme().to_owned()).unwrap_or_default();
            if matches!(&*scheme, "file" | "http" | "https")
                || short.contains("://")
                || short.contains('?')
            {
                return Err(not_understood());
            }
            return Ok(Self::at(Place::Git(short.to_owned())).with_fragment(fragment));
        }
        let lower = text.to_lowercase();
        let shorthand = SHORT.captures(short).filter(|parts| {
            // Many repositories are called `something.skill`; none is called `something.zip`.
            parts.get(2).is_some() || !web::is_download(&lower) || lower.ends_with(".skill")
        });
        if let Some(parts) = shorthand {
            let host = machine.variable("GH_HOST").unwrap_or("github.com");
            let repository = inner_path(parts[1].trim_end_matches(".git"))?;
            let mut source = Self::at(Place::Git(format!("https://{host}/{repository}")));
            source.path = inner_path(parts.get(2).map_or("", |path| path.as_str()))?;
            source.names.extend(parts.get(3).map(|name| name.as_str().to_owned()));
            return Ok(source.with_fragment(fragment));
        }
        if web::is_download(&lower) && (!lower.ends_with(".md") || lower.ends_with("skill.md")) {
            return Ok(Self::local(&cwd.join(text)));
        }
        // A mangled link may hold a password, which must not go to the directory as a search.
        if text.contains("://") || (text.contains('@') && text.contains(':')) {
            return Err(not_understood());
        }
        Ok(Self::at(Place::Search(text.split_whitespace().collect::<Vec<_>>().join(" "))))
    }

    /// Applies `ref`, `ref@skill` or `@skill`.
    fn with_fragment(mut self, fragment: &str) -> Self {
        let (revision, name) = fragment.split_once('@').unwrap_or((fragment, ""));
        if !revision.is_empty() && self.revision != Revision::StartOfPath {
            self.revision = Revision::Named(decoded(revision));
        }
        self.names.extend((!name.is_empty()).then(|| decoded(name)));
        self
    }

    /// The words to look for, when what was typed is not a link at all.
    pub(crate) fn search_words(&self) -> Option<&str> {
        match &self.place {
            Place::Search(words) => Some(words),
            _ => None,
        }
    }

    /// Where it is, if it is on this computer.
    pub(crate) fn local_path(&self) -> Option<PathBuf> {
        match &self.place {
            Place::Local(path) => Some(path.clone()),
            Place::Git(address) => super::git::local_path(address),
            _ => None,
        }
    }

    /// By its name alone.
    pub(crate) fn looks_like_a_file(path: &Path) -> bool {
        web::is_download(&path.to_string_lossy().to_lowercase())
    }

    /// Short, for people: "github.com/example/office-skills".
    pub(crate) fn label(&self) -> String {
        match &self.place {
            Place::Git(address) | Place::Web(address) => label_of(address),
            Place::Local(path) => path.display().to_string(),
            Place::Search(words) => words.clone(),
        }
    }
}

pub(super) fn label_of(address: &str) -> String {
    let label = match Url::parse(address) {
        Ok(url) if url.scheme() == "file" => decoded(url.path()),
        Ok(url) if url.has_host() => format!("{}{}", host_of(&url), decoded(url.path())),
        _ => address.split_once('@').map_or(address, |(_, rest)| rest).replacen(':', "/", 1),
    };
    label.trim_end_matches('/').trim_end_matches(".git").to_owned()
}

/// The host, with its port unless that is the usual one. Sign-ins are kept under this.
pub(super) fn host_of(url: &Url) -> String {
    let host = url.host_str().unwrap_or_default();
    url.port().map_or_else(|| host.to_owned(), |port| format!("{host}:{port}"))
}

/// A path inside a source, tidied. One that climbs is refused.
pub(super) fn inner_path(path: &str) -> Result<String> {
    let parts: Vec<_> = path.split(['/', '\\']).filter(|part| !matches!(*part, "" | ".")).collect();
    if parts.contains(&"..") {
        return Err(Error::new(ErrorKind::Usage, msg!("source-path-climbs")));
    }
    Ok(parts.join("/"))
}

pub(super) fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}

/// Never repeats what was pasted, which may hold a password.
fn not_understood() -> Error {
    Error::new(ErrorKind::Usage, msg!("source-not-understood"))
}

fn looks_local(text: &str) -> bool {
    let drive =
        matches!(text.as_bytes(), [letter, b':', b'\\' | b'/', ..] if letter.is_ascii_alphabetic());
    let starts = ["/", "./", "../", "~/", "\\\\", ".\\", "..\\", "~\\"];
    let hidden_folder = text.starts_with('.') && text.contains('/') && !text.contains(' ');
    drive
        || hidden_folder
        || matches!(text, "." | ".." | "~")
        || starts.iter().any(|start| text.starts_with(start))
}

/// Without the quotes and brackets that mail, chat and file managers put around a link.
fn unwrapped(mut text: &str) -> &str {
    const PAIRS: [(char, char); 6] =
        [('<', '>'), ('"', '"'), ('\'', '\''), ('`', '`'), ('“', '”'), ('‘', '’')];
    loop {
        text = text.trim();
        match PAIRS.iter().find_map(|(open, close)| text.strip_prefix(*open)?.strip_suffix(*close))
        {
            Some(inner) => text = inner,
            None => return text,
        }
    }
}

fn without_punctuation(link: &str) -> &str {
    link.trim_end_matches(['.', ',', ';', ':', '!', '?', ')', '\'', '”', '’', '。'])
}
