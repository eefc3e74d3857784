//! Settles what a link says against the branches and tags that the repository really has.

use std::collections::BTreeMap;

use git2::Oid;

use crate::error::{Error, ErrorKind, Result};
use crate::source::link::Revision;
use crate::text::Message;

/// By full name. An annotated tag's commit is under `name^{}`.
#[derive(Debug, Clone, Default)]
pub(in crate::source) struct Refs(pub BTreeMap<String, Oid>);

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Want {
    /// The newest commit of a branch or tag, by its full name.
    Tip(String, Oid),
    Commit(Oid),
    /// Everything, for a commit that cannot be asked for by itself.
    History,
}

#[derive(Debug, Clone)]
pub(super) struct Settled {
    pub want: Want,
    /// The commit, perhaps shortened, or a tag that leads to it.
    pub object: String,
    /// What an update follows. None is the default branch.
    pub reference: Option<String>,
    /// The link's path without the ref.
    pub path: String,
    pub notice: Option<Message>,
}

impl Refs {
    pub(super) fn add(&mut self, name: &str, id: Oid) {
        if name == "HEAD" || name.starts_with("refs/heads/") || name.starts_with("refs/tags/") {
            self.0.insert(name.to_owned(), id);
        }
    }

    fn find(&self, name: &str) -> Option<(String, Oid)> {
        let full = [name.to_owned(), format!("refs/heads/{name}"), format!("refs/tags/{name}")];
        full.into_iter().find_map(|name| self.0.get(&name).map(|id| (name, *id)))
    }

    /// A repository whose HEAD names a missing branch still has an obvious default.
    fn default_tip(&self) -> Option<(String, Oid)> {
        let any =
            || self.0.keys().find(|it| it.starts_with("refs/heads/")).and_then(|it| self.find(it));
        ["HEAD", "main", "master"].into_iter().find_map(|name| self.find(name)).or_else(any)
    }

    /// The commit that a branch or tag is at now.
    pub(in crate::source) fn commit_of(&self, reference: Option<&str>) -> Option<String> {
        let (name, id) = reference.map_or_else(|| self.default_tip(), |name| self.find(name))?;
        Some(self.0.get(&format!("{name}^{{}}")).unwrap_or(&id).to_string())
    }

    pub(super) fn settle(&self, revision: &Revision, path: &str, label: &str) -> Result<Settled> {
        let tip = |(name, id): (String, Oid), path: &str| Settled {
            object: id.to_string(),
            reference: Some(name.clone()).filter(|name| name != "HEAD"),
            want: Want::Tip(name, id),
            path: path.to_owned(),
            notice: None,
        };
        let named = |name: &str, path: &str| match self.find(name) {
            // A full id means that commit, whatever a branch is called.
            _ if is_commit(name) && name.len() == 40 => Some(self.commit(name, path)),
            Some(found) => Some(tip(found, path)),
            None => is_commit(name).then(|| self.commit(name, path)),
        };
        let default = || {
            let found =
                self.default_tip().ok_or_else(|| crate::source::failure::no_skills(label))?;
            Ok(Settled { reference: None, ..tip(found, path) })
        };
        match revision {
            Revision::Default => default(),
            Revision::Named(name) => named(name, path).ok_or_else(|| no_such_version(name, label)),
            Revision::NamedOrHeading(name) => named(name, path).map(Ok).unwrap_or_else(|| {
                let notice = Some(msg!("source-heading-ignored", name = name));
                default().map(|settled| Settled { notice, ..settled })
            }),
            Revision::StartOfPath => {
                let splits = path.rmatch_indices('/').map(|(at, _)| (&path[..at], &path[at + 1..]));
                let first = path.split('/').next().unwrap_or_default();
                let mut longest_first = std::iter::once((path, "")).chain(splits);
                longest_first
                    .find_map(|(name, rest)| named(name, rest))
                    .ok_or_else(|| no_such_version(first, label))
            }
        }
    }

    fn commit(&self, id: &str, path: &str) -> Settled {
        let id = id.to_lowercase();
        let is_tip = |(name, tip): &(&String, &Oid)| {
            !name.ends_with('}') && tip.to_string().starts_with(&id)
        };
        let want = match (self.0.iter().find(is_tip), id.parse()) {
            (Some((name, tip)), _) => Want::Tip(name.clone(), *tip),
            (None, Ok(commit)) if id.len() == 40 => Want::Commit(commit),
            _ => Want::History,
        };
        Settled {
            want,
            reference: Some(id.clone()),
            object: id,
            path: path.to_owned(),
            notice: None,
        }
    }
}

pub(in crate::source) fn is_commit(name: &str) -> bool {
    (7..=40).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub(super) fn no_such_version(name: &str, source: &str) -> Error {
    let name = name.trim_start_matches("refs/heads/").trim_start_matches("refs/tags/");
    Error::new(ErrorKind::NotFound, msg!("source-no-such-version", name = name, source = source))
}
