//! Repositories. Objects are fetched into a bare store and read from there: nothing is checked
//! out, so no hook, filter or line-ending rule ever runs.

mod config;
mod helper;
mod known_hosts;
mod objects;
mod refs;
mod smart_http;
mod ssh;
mod stream;

pub(super) use config::GitConfig;
pub(super) use helper::ask_helpers;
pub(super) use refs::{Refs, is_commit};

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use git2::{Repository, RepositoryInitOptions, RepositoryOpenFlags};
use url::Url;

use super::failure;
use super::job::{Job, Stage, Step, Stop};
use super::link::{Revision, label_of};
use super::tree::Tree;
use crate::error::{Error, ErrorKind};
use crate::text::Message;
use refs::Want;

/// The files of one commit.
pub(super) struct Snapshot {
    pub tree: Tree,
    pub commit: String,
    pub reference: Option<String>,
    /// The link's path without the ref.
    pub path: String,
    pub notices: Vec<Message>,
}

/// Sees the remote's refs and says what to download, if anything.
type Choose<'a> = &'a mut dyn FnMut(Refs) -> Step<Option<Want>>;

/// One look-up, and no download.
pub(super) fn list(job: &Job, address: &str) -> Step<Refs> {
    let mut listed = Refs::default();
    transfer(job, address, &mut |refs| {
        listed = refs;
        Ok(None)
    })?;
    Ok(listed)
}

pub(super) fn snapshot(
    job: &Job,
    address: &str,
    revision: &Revision,
    path: &str,
) -> Step<Snapshot> {
    let mut snapshot = without_submodules(job, address, revision, path)?;
    objects::fill_submodules(job, address, &mut snapshot)?;
    Ok(snapshot)
}

fn without_submodules(job: &Job, address: &str, revision: &Revision, path: &str) -> Step<Snapshot> {
    let label = label_of(address);
    let mut settled = None;
    let first_try = transfer(job, address, &mut |refs| {
        Ok(Some(settled.insert(refs.settle(revision, path, &label)?).want.clone()))
    });
    let Some(settled) = settled else {
        return Err(first_try.err().unwrap_or(failure::not_found(&label).into()));
    };
    let repository = match first_try {
        // Not every server hands out a commit by its id.
        Err(Stop::Failed(error))
            if matches!(settled.want, Want::Commit(_)) && error.kind() != ErrorKind::TooLarge =>
        {
            transfer(job, address, &mut |_| Ok(Some(Want::History)))?
        }
        result => result?,
    };
    job.report(Stage::Reading, 0, 0)?;
    let commit = repository
        .find_object_by_prefix(&settled.object, None)
        .and_then(|object| object.peel_to_commit())
        .map(|commit| (commit.id(), commit.tree_id()));
    let (commit, root) = commit.map_err(|cause| match settled.want {
        Want::Tip(..) => failure::damaged(cause),
        _ => refs::no_such_version(&settled.object, &label).because(cause),
    })?;
    Ok(Snapshot {
        tree: objects::read_tree(job, repository, root)?,
        commit: commit.to_string(),
        reference: settled.reference.map(|it| if is_commit(&it) { commit.to_string() } else { it }),
        path: settled.path,
        notices: settled.notice.into_iter().collect(),
    })
}

fn transfer(job: &Job, address: &str, choose: Choose) -> Step<Repository> {
    job.report(Stage::Connecting, 0, 0)?;
    let label = label_of(address);
    let address = job.config.rewritten(address);
    if let Some(path) = local_path(&address) {
        let repository = open_local(&path).ok_or_else(|| failure::not_found(&label))?;
        choose(local_refs(&repository).map_err(failure::damaged)?)?;
        return Ok(repository);
    }
    let repository = empty_store(&job.fresh_path())?;
    match Url::parse(&address) {
        Ok(url) if matches!(url.scheme(), "http" | "https") => {
            smart_http::transfer(job, url, &label, &repository, choose)?;
        }
        _ => stream::transfer(job, &address, &label, &repository, choose)?,
    }
    Ok(repository)
}

pub(super) fn local_path(address: &str) -> Option<PathBuf> {
    match Url::parse(address) {
        Ok(url) if url.scheme() == "file" => url.to_file_path().ok(),
        _ => Some(PathBuf::from(address)).filter(|path| path.is_absolute()),
    }
}

/// The repository at this very path, or with `.git` added as git allows.
pub(super) fn open_local(path: &Path) -> Option<Repository> {
    let open =
        |path: &Path| Repository::open_ext(path, RepositoryOpenFlags::NO_SEARCH, [] as [&OsStr; 0]);
    let with_suffix = || (!path.exists()).then(|| open(&path.with_added_extension("git")).ok());
    open(path).ok().or_else(|| with_suffix().flatten())
}

fn local_refs(repository: &Repository) -> Result<Refs, git2::Error> {
    let mut refs = Refs::default();
    for reference in repository.references()?.flatten().chain(repository.find_reference("HEAD")) {
        if let (Ok(name), Ok(commit)) = (reference.name(), reference.peel_to_commit()) {
            refs.add(name, commit.id());
        }
    }
    Ok(refs)
}

fn empty_store(path: &Path) -> Result<Repository, Error> {
    let mut options = RepositoryInitOptions::new();
    options.bare(true).external_template(false).mkpath(false);
    let create = || {
        let repository = Repository::init_opts(path, &options)?;
        // Otherwise libgit2 would read this process's own configuration, and rewrite links twice.
        repository.set_config(&git2::Config::open(&path.join("config"))?)?;
        Ok(repository)
    };
    create().map_err(|cause: git2::Error| {
        Error::new(ErrorKind::Disk, msg!("file-failed", path = path)).because(cause)
    })
}
