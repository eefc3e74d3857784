//! Where an installed skill came from, and whether there is something newer there.

use serde::{Deserialize, Serialize};

use super::fetch::fetch_origin;
use super::git;
use super::job::{self, Context, Outcome};
use super::link::{Place, Source};
use crate::error::Result;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Origin {
    /// The whole repository, site, archive or folder.
    pub source: Source,
    /// The skill's folder inside it. Empty for the root.
    pub path: String,
    /// The branch, tag or commit that updates follow. None is the default branch.
    pub reference: Option<String>,
    pub commit: Option<String>,
    /// The git tree id of the skill's folder, which other installers record too.
    pub tree: Option<String>,
    /// Of the files as they would be unpacked. Unlike `tree`, it covers what links lead to.
    pub digest: Option<String>,
}

impl Origin {
    pub(super) fn at(source: Source) -> Self {
        Self {
            source,
            path: String::new(),
            reference: None,
            commit: None,
            tree: None,
            digest: None,
        }
    }

    pub(crate) fn is_repository(&self) -> bool {
        matches!(self.source.place, Place::Git(_))
    }

    /// One [`fetch_origin`] serves both.
    pub(crate) fn shares_download_with(&self, other: &Self) -> bool {
        let key =
            |it: &'_ Self| (it.source.place.clone(), it.source.path.clone(), it.reference.clone());
        key(self) == key(other)
    }

    /// True only when the files are known to be the same.
    pub(crate) fn has_same_files_as(&self, other: &Self) -> bool {
        match (&self.digest, &other.digest) {
            (Some(ours), Some(theirs)) => ours == theirs,
            _ => self.tree.is_some() && self.tree == other.tree,
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Latest {
    Unchanged,
    /// The source has moved on. Only [`fetch_origin`] tells whether this skill did.
    MayHaveChanged,
    /// The branch or tag is no longer there.
    VersionGone,
}

/// An answer for each origin, in order. A repository is asked once, for its refs alone; any other
/// source is fetched once. One that fails does not stop the others.
pub(crate) fn latest(origins: &[Origin], context: &Context) -> Vec<Result<Outcome<Latest>>> {
    let mut answers = vec![None; origins.len()];
    for (index, first) in origins.iter().enumerate() {
        if answers[index].is_some() {
            continue;
        }
        let group: Vec<_> = (index..origins.len())
            .filter(|it| origins[*it].source.place == first.source.place)
            .collect();
        let members = group.iter().map(|index| &origins[*index]);
        let outcome: Result<Outcome<Vec<_>>> = match &first.source.place {
            Place::Git(address) => {
                let address = address.clone();
                job::run(context, None, move |job| git::list(job, &address)).map(|outcome| {
                    outcome.map(|(refs, _)| members.map(|it| against_refs(it, &refs)).collect())
                })
            }
            _ => fetch_origin(first, context).map(|outcome| {
                outcome.map(|fetched| {
                    let same = |it: &Origin| {
                        fetched.find(it).is_some_and(|now| now.origin.has_same_files_as(it))
                    };
                    members
                        .map(|it| if same(it) { Latest::Unchanged } else { Latest::MayHaveChanged })
                        .collect()
                })
            }),
        };
        for (place, index) in group.iter().enumerate() {
            let own = |outcome: &Outcome<Vec<Latest>>| outcome.clone().map(|all| all[place]);
            answers[*index] = Some(outcome.as_ref().map(own).map_err(Clone::clone));
        }
    }
    answers.into_iter().flatten().collect()
}

fn against_refs(origin: &Origin, refs: &git::Refs) -> Latest {
    match (refs.commit_of(origin.reference.as_deref()), &origin.reference) {
        (None, Some(reference)) if git::is_commit(reference) => Latest::Unchanged,
        (None, _) => Latest::VersionGone,
        (commit, _) if commit == origin.commit => Latest::Unchanged,
        _ => Latest::MayHaveChanged,
    }
}
