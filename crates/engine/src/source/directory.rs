//! Finding skills without a link: a search of skills.sh, and a few publishers to start from.

use serde_json::Value;
use url::Url;

use super::job::{self, Context, Outcome, Stop};
use super::link::{Source, host_of};
use super::{MAX_LISTING_BYTES, http};
use crate::error::{Error, ErrorKind, Result};
use crate::machine::Machine;
use crate::text::Message;

pub(crate) const DEFAULT_ADDRESS: &str = "https://skills.sh";
const MAX_HITS: usize = 20;

#[derive(Debug, Clone)]
pub(crate) struct Hit {
    pub name: String,
    pub installs: u64,
    /// Singles this skill out.
    pub source: Source,
    /// What to paste to get `source`.
    pub link: String,
}

#[derive(Debug, Clone)]
pub(crate) struct Publisher {
    /// What to paste.
    pub link: &'static str,
    pub about: Message,
}

pub(crate) fn publishers() -> Vec<Publisher> {
    [
        ("github.com/anthropics/skills", msg!("publisher-anthropic-skills")),
        ("github.com/anthropics/knowledge-work-plugins", msg!("publisher-anthropic-work")),
        ("github.com/openai/skills", msg!("publisher-openai")),
        ("github.com/obra/superpowers", msg!("publisher-superpowers")),
    ]
    .map(|(link, about)| Publisher { link, about })
    .into()
}

fn bad_address() -> Error {
    Error::new(ErrorKind::Usage, msg!("directory-bad-address"))
}

/// As it is stored, so it may hold no password. An empty one is the usual one.
pub(crate) fn tidy_address(address: &str) -> Result<String> {
    let address = Some(address.trim()).filter(|it| !it.is_empty()).unwrap_or(DEFAULT_ADDRESS);
    let is_plain = |url: &Url| {
        let extras = [url.password(), url.query(), url.fragment()];
        matches!(url.scheme(), "http" | "https") && url.username().is_empty() && extras == [None; 3]
    };
    let url = Url::parse(address).ok().filter(is_plain).ok_or_else(bad_address)?;
    Ok(url.as_str().trim_end_matches('/').to_owned())
}

/// In the directory's own order. The only outcomes are the hits and Cancelled.
pub(crate) fn search(address: &str, words: &str, context: &Context) -> Result<Outcome<Vec<Hit>>> {
    let url = Url::parse(&format!("{}/api/search", tidy_address(address)?));
    let mut url = url.map_err(|_| bad_address())?;
    url.query_pairs_mut()
        .append_pair("q", words.trim())
        .append_pair("limit", &MAX_HITS.to_string());
    let outcome = job::run(context, None, move |job| {
        let unusable =
            || Error::new(ErrorKind::Network, msg!("directory-unusable", host = host_of(&url)));
        let reply = http::get(job, &url).map_err(|stop| match stop {
            Stop::SignIn { .. } => unusable().into(),
            stop if stop.is_not_found() => unusable().into(),
            stop => stop,
        })?;
        let answer: Value = serde_json::from_slice(&reply.bytes(job, MAX_LISTING_BYTES)?)
            .map_err(|cause| unusable().because(cause))?;
        let skills = answer["skills"].as_array().ok_or_else(unusable)?;
        Ok(skills.iter().filter_map(|skill| hit(skill, &job.machine)).take(MAX_HITS).collect())
    })?;
    Ok(outcome.map(|(hits, _)| hits))
}

fn hit(skill: &Value, machine: &Machine) -> Option<Hit> {
    use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
    let name = skill["name"].as_str()?;
    let id = utf8_percent_encode(
        skill["skillId"].as_str().unwrap_or(name),
        const { &NON_ALPHANUMERIC.remove(b'-') },
    );
    // `owner/repo` is on GitHub, a name with a dot is a site, and anything else is a whole link.
    let link = match skill["source"].as_str()? {
        link if link.contains("://") => format!("{link}#@{id}"),
        site if site.split('/').next()?.contains('.') => {
            format!("https://{site}{}#@{id}", if site.contains('/') { "" } else { "/" })
        }
        repository => format!("https://github.com/{repository}#@{id}"),
    };
    let source = Source::parse_remote(&link, machine).filter(|it| it.pasted.is_none())?;
    Some(Hit {
        name: name.to_owned(),
        installs: skill["installs"].as_u64().unwrap_or(0),
        source,
        link,
    })
}
