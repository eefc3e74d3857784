//! A link to no host that we know: a download, a repository, or a site with an index of its skills.

use std::fs::File;
use std::sync::Arc;

use serde::Deserialize;
use sha2::{Digest, Sha256};
use url::Url;

use super::fetch::{Opened, open_file, open_repository};
use super::found::Listing;
use super::job::{Job, Step, Stop};
use super::link::{Place, Source, host_of, inner_path, label_of};
use super::origin::Origin;
use super::tree::{Entry, Tree, pour_exactly};
use super::{MAX_LISTING_BYTES, archive, failure, hex, http};
use crate::disk::MAX_FILES;
use crate::error::{At, Error, ErrorKind};

const SCHEMA: &str = "https://schemas.agentskills.io/discovery/0.2.0/schema.json";
const INDEXES: [&str; 2] = [".well-known/agent-skills/index.json", ".well-known/skills/index.json"];

pub(super) fn open(job: &Job, address: &str, source: &Source) -> Step<Opened> {
    let url = Url::parse(address).map_err(|_| failure::not_found(&source.label()))?;
    let origin = Origin::at(Source::at(Place::Web(address.to_owned())));
    let repository = || {
        let mut bare = url.clone();
        bare.set_query(None);
        open_repository(job, bare.as_str().trim_end_matches('/'), source)
    };
    let site = || open_site(job, &url, &origin);
    let file = || Opened::of(job, download(job, &url, None)?, &origin);
    let path = url.path().to_lowercase();
    let attempts: &[&dyn Fn() -> Step<Opened>] = if path.ends_with(".skill") {
        &[&file, &repository]
    } else if archive::is_archive_name(&path) || path.ends_with(".md") {
        &[&file]
    } else if path == "/" || path.contains("/.well-known/") {
        &[&site, &file]
    } else {
        &[&repository, &file, &site]
    };
    // A site may turn away a guess and still answer the next. The most telling refusal is kept.
    let weight = |stop: &Stop| match stop {
        Stop::SignIn { .. } => Some(3),
        Stop::Failed(error) => match &*error.message.id {
            "source-not-allowed" | "source-plain-http" | "source-not-an-archive" => Some(2),
            "source-no-skills" => Some(1),
            "source-not-found" => Some(0),
            _ => None,
        },
        _ => None,
    };
    let mut kept = Stop::from(failure::not_found(&source.label()));
    for attempt in attempts {
        match attempt() {
            Err(stop) if weight(&stop) > weight(&kept) => kept = stop,
            Err(stop) if weight(&stop).is_some() => {}
            result => return result,
        }
    }
    Err(kept)
}

/// An archive or a `SKILL.md`, checked against `sha256` (in hex) if that is given.
pub(super) fn download(job: &Job, url: &Url, sha256: Option<&str>) -> Step<Tree> {
    let mut signed = url.clone();
    let own = job.pasted.as_ref().filter(|pasted| pasted.host == host_of(url) && sha256.is_none());
    if let Some(query) = own.and_then(|pasted| pasted.query.as_ref()) {
        if url.scheme() != "https" && !http::is_loopback(url) {
            return Err(Error::refused(msg!("source-plain-http", host = host_of(url))).into());
        }
        signed.set_query(Some(query.expose()));
    }
    let file = http::get(job, &signed)?.file(job)?;
    let label = label_of(url.as_str());
    if let Some(expected) = sha256 {
        let (mut hash, len) = (Sha256::new(), file.metadata().at(&file)?.len());
        let mut take = |more: &[u8]| {
            hash.update(more);
            Ok(())
        };
        pour_exactly(File::open(&file).at(&file)?, len, &mut take, &|it| Error::io(&file, &it))?;
        if !hex(&hash.finalize()).eq_ignore_ascii_case(expected) {
            return Err(Error::refused(msg!("source-digest-wrong", name = label)).into());
        }
    }
    open_file(job, &file, &label)
}

#[derive(Deserialize)]
struct Index {
    #[serde(rename = "$schema")]
    schema: Option<String>,
    /// Read one by one, so that a bad entry does not hide the rest.
    skills: Vec<serde_json::Value>,
}

#[derive(Deserialize, Default)]
#[serde(default)]
struct Listed {
    name: String,
    r#type: String,
    url: String,
    digest: String,
    /// In the first version of the format only.
    files: Vec<String>,
}

fn open_site(job: &Job, url: &Url, origin: &Origin) -> Step<Opened> {
    let (index, base) = find_index(job, url)?;
    if index.schema.as_ref().is_some_and(|schema| schema != SCHEMA) {
        return Err(Error::refused(msg!("source-newer-format")).into());
    }
    let mut listing = Listing::default();
    let mut seen = std::collections::HashSet::new();
    for entry in index.skills {
        let entry: Listed = serde_json::from_value(entry).unwrap_or_default();
        let folder = super::folder_name(&entry.name);
        if !seen.insert(folder.clone()) {
            continue;
        }
        let files = match index.schema {
            Some(_) => checked_files(job, &base, &entry),
            None => listed_files(job, &base, &entry),
        };
        match files {
            Ok(files) => {
                let mut tree = Tree::default();
                tree.graft(&folder, files)?;
                let found = Listing::of(job, Arc::new(tree), origin)?;
                listing.skills.extend(found.skills);
                listing.notices.extend(found.notices);
                listing.failures.extend(found.failures);
            }
            Err(Stop::Failed(error)) if error.kind() != ErrorKind::Network => {
                listing.leave_out(&entry.name, error);
            }
            Err(stop) => return Err(stop),
        }
    }
    listing.skills.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(Opened { listing, path: String::new(), tree: None })
}

/// Under the link's own path first, then at the root of the site.
fn find_index(job: &Job, url: &Url) -> Step<(Index, Url)> {
    let path = url.path().split("/.well-known/").next().unwrap_or_default().trim_end_matches('/');
    let mut folders = vec![path, ""];
    folders.dedup();
    let mut refusal = None;
    for (folder, index) in folders.iter().flat_map(|folder| INDEXES.map(|index| (folder, index))) {
        let mut candidate = url.clone();
        candidate.set_path(&format!("{folder}/{index}"));
        candidate.set_query(None);
        match http::get(job, &candidate) {
            Ok(reply) => {
                let base = reply.url.clone();
                // Many sites answer every address with their front page.
                if let Ok(index) = serde_json::from_slice(&reply.bytes(job, MAX_LISTING_BYTES)?) {
                    return Ok((index, base));
                }
            }
            Err(stop) if stop.is_not_found() => {}
            Err(Stop::Failed(error)) if error.kind() == ErrorKind::Refused => refusal = Some(error),
            Err(stop) => return Err(stop),
        }
    }
    Err(refusal.unwrap_or_else(|| failure::not_found(&label_of(url.as_str()))).into())
}

fn bad_entry() -> Error {
    Error::refused(msg!("source-index-entry-bad"))
}

fn checked_files(job: &Job, index: &Url, entry: &Listed) -> Step<Tree> {
    let url = index.join(&entry.url).ok().filter(|url| matches!(url.scheme(), "http" | "https"));
    match (url, entry.digest.strip_prefix("sha256:"), entry.r#type.as_str()) {
        (Some(mut url), Some(digest), "skill-md" | "archive") => {
            let _ = url.set_username("");
            let _ = url.set_password(None);
            download(job, &url, Some(digest))
        }
        _ => Err(bad_entry().into()),
    }
}

fn listed_files(job: &Job, index: &Url, entry: &Listed) -> Step<Tree> {
    if entry.files.is_empty() || entry.files.len() > MAX_FILES {
        return Err(bad_entry().into());
    }
    let mut tree = Tree::default();
    for name in &entry.files {
        let inner = |path: &str| inner_path(path).map_err(|_| archive::leads_out(path));
        let (folder, path) = (inner(&entry.name)?, inner(name)?);
        let mut url = index.clone();
        let parts = folder.split('/').chain(path.split('/'));
        url.path_segments_mut().map_err(|()| bad_entry())?.pop().extend(parts);
        tree.insert(path, Entry::of_file(&http::get(job, &url)?.file(job)?)?)?;
    }
    Ok(tree)
}
