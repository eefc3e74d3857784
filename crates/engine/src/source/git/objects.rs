//! A commit's objects as a [`Tree`], with its submodules in their places.

use std::collections::HashMap;
use std::fs;
use std::sync::{Arc, Mutex};

use git2::{Oid, Repository};
use url::Url;

use super::{Snapshot, local_path, without_submodules};
use crate::error::At;
use crate::source::job::{Job, Step, Stop, lock};
use crate::source::link::{Place, Revision, Source};
use crate::source::tree::{Data, Entry, MAX_LINK_BYTES, Tree, is_within, join};
use crate::source::{MAX_LISTING_BYTES, failure};

const MAX_SUBMODULES: usize = 50;

pub(super) fn read_tree(job: &Job, repository: Repository, root: Oid) -> Step<Tree> {
    let shared = Arc::new(Mutex::new(repository));
    let repository = lock(&shared);
    let store = repository.odb().map_err(failure::damaged)?;
    let mut tree = Tree::default();
    let mut pending = vec![(String::new(), root)];
    while let Some((folder, id)) = pending.pop() {
        job.check()?;
        tree.insert(folder.clone(), Entry::Folder(Some(id)))?;
        for item in &repository.find_tree(id).map_err(failure::damaged)? {
            let name = String::from_utf8_lossy(item.name_bytes());
            if matches!(&*name, "" | "." | "..") || name.contains('/') {
                return Err(crate::source::archive::leads_out(&name).into());
            }
            let path = join(&folder, &name);
            let entry = match item.filemode() {
                0o040000 => {
                    pending.push((path, item.id()));
                    continue;
                }
                0o160000 => Entry::Submodule(item.id()),
                0o120000 => match store.read_header(item.id()).map_err(failure::damaged)? {
                    (size, _) if size as u64 > MAX_LINK_BYTES => Entry::Unusable,
                    _ => {
                        let target = store.read(item.id()).map_err(failure::damaged)?;
                        Entry::Link(String::from_utf8_lossy(target.data()).into_owned())
                    }
                },
                mode => Entry::File {
                    data: Data::Blob(shared.clone(), item.id()),
                    executable: mode & 0o100 != 0,
                },
            };
            tree.insert(path, entry)?;
        }
    }
    Ok(tree)
}

/// Fetches those that the link's path touches. One that fails is reported and does not stop the rest.
pub(super) fn fill_submodules(job: &Job, address: &str, snapshot: &mut Snapshot) -> Step<()> {
    let mut pending = submodules(job, &snapshot.tree, address, "")?;
    let mut fetched = 0;
    while let Some((path, commit, address)) = pending.pop() {
        if !is_within(&path, &snapshot.path) && !is_within(&snapshot.path, &path) {
            continue;
        }
        fetched += 1;
        let Some(address) = address.filter(|_| fetched <= MAX_SUBMODULES) else {
            snapshot.notices.push(msg!("source-part-missing", name = path));
            continue;
        };
        match without_submodules(job, &address, &Revision::Named(commit.to_string()), "") {
            Ok(inner) => {
                pending.extend(submodules(job, &inner.tree, &address, &path)?);
                snapshot.tree.graft(&path, inner.tree)?;
            }
            // When the link points into the submodule, there is nothing to go on with.
            Err(stop) if matches!(stop, Stop::Cancelled) || is_within(&snapshot.path, &path) => {
                return Err(stop);
            }
            Err(stop) => snapshot.notices.push(crate::source::plugins::part_failed(&path, stop)),
        }
    }
    Ok(())
}

/// Each one's path under `prefix`, its commit, and its address if that may be followed.
fn submodules(
    job: &Job,
    tree: &Tree,
    parent: &str,
    prefix: &str,
) -> Step<Vec<(String, Oid, Option<String>)>> {
    let mut addresses = HashMap::new();
    if let Ok(Some(text)) = tree.read(".gitmodules", MAX_LISTING_BYTES) {
        // Only these lines are kept, because an `include` would read a file on this computer.
        let text = String::from_utf8_lossy(&text);
        let wanted =
            |line: &&str| ["[submodule", "path", "url"].iter().any(|it| line.starts_with(it));
        let lines = text.lines().map(str::trim).filter(wanted);
        let lines: Vec<_> = lines.filter(|line| line.matches('[').count() <= 1).collect();
        let file = job.fresh_path();
        fs::write(&file, lines.join("\n")).at(&file)?;
        addresses = read_addresses(&file).unwrap_or_default();
    }
    let found = tree.under("").filter_map(|(path, entry)| {
        let Entry::Submodule(commit) = entry else { return None };
        let address = addresses.get(path).and_then(|address| resolve(job, parent, address));
        Some((join(prefix, path), *commit, address))
    });
    Ok(found.collect())
}

fn read_addresses(file: &std::path::Path) -> Result<HashMap<String, String>, git2::Error> {
    let config = git2::Config::open(file)?;
    let mut addresses = HashMap::new();
    config.entries(Some(r"^submodule\..*\.url$"))?.for_each(|entry| {
        let name = entry.name().unwrap_or_default();
        let path =
            config.get_string(&format!("{}.path", name.strip_suffix(".url").unwrap_or(name)));
        if let (Ok(path), Ok(address)) = (path, config.get_string(name)) {
            addresses.insert(path, address);
        }
    })?;
    Ok(addresses)
}

/// Only a repository that is itself on this computer may name another one here.
fn resolve(job: &Job, parent: &str, address: &str) -> Option<String> {
    if address.starts_with("../") || address.starts_with("./") {
        if parent.contains("://") {
            let base = Url::parse(&format!("{}/", parent.trim_end_matches('/'))).ok()?;
            return Some(base.join(address).ok()?.into());
        }
        let (login, path) = parent.split_once(':')?;
        let joined = crate::disk::tidy(&std::path::Path::new(path).join(address));
        return Some(format!("{login}:{}", joined.to_str()?.replace('\\', "/")));
    }
    if local_path(address).is_some() {
        return local_path(parent).map(|_| address.to_owned());
    }
    match Source::parse_remote(address, &job.machine)?.place {
        Place::Git(address) | Place::Web(address) => Some(address),
        _ => None,
    }
}
