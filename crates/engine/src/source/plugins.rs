//! Plugins that a marketplace lists but keeps somewhere else. Those kept in the source itself need
//! no manifest, because the whole source is searched.

use serde_json::Value;
use url::Url;

use super::fetch::{Opened, open, open_repository};
use super::found::{Elsewhere, Listing};
use super::job::{Job, Step, Stop};
use super::link::{Place, Revision, Source, inner_path};
use super::origin::Origin;
use super::tree::{Tree, is_within, join};
use super::{MAX_LISTING_BYTES, folder_name, web};
use crate::text::Message;

const MANIFEST: &str = ".claude-plugin/marketplace.json";
/// A marketplace with more than this is offered as a list to pick from.
const MAX_FETCHED_UNASKED: usize = 10;

pub(super) fn add_listed(job: &Job, tree: &Tree, listing: &mut Listing) -> Step<()> {
    // An archive puts everything in one top folder.
    let is_manifest =
        |path: &&str| path.strip_suffix(MANIFEST).is_some_and(|it| it.matches('/').count() <= 1);
    let path = tree.under("").map(|(path, _)| path).filter(is_manifest).min_by_key(|it| it.len());
    let bytes = path.and_then(|path| tree.read(path, MAX_LISTING_BYTES).ok().flatten());
    let manifest: Value = serde_json::from_str(&crate::text::decode(&bytes.unwrap_or_default()).0)
        .unwrap_or_default();
    let mut remote = Vec::new();
    for plugin in manifest["plugins"].as_array().into_iter().flatten() {
        let (name, place) = (plugin["name"].as_str().unwrap_or_default(), &plugin["source"]);
        match source_of(job, place) {
            Some(source) => remote.push((Elsewhere { name: name.to_owned(), source }, place)),
            None if place.is_object() => {
                listing.notices.push(msg!("source-part-missing", name = name))
            }
            None => {}
        }
    }
    let fetch_now = remote.len() <= MAX_FETCHED_UNASKED;
    for (plugin, place) in remote {
        let sha256 = place["sha256"].as_str();
        // Fetched later from its link alone, an archive would miss its check.
        if !fetch_now && sha256.is_none() {
            listing.elsewhere.push(plugin);
            continue;
        }
        match open_plugin(job, &plugin.source, place["source"] == "archive", sha256) {
            Ok(opened) => add(listing, &plugin.name, opened),
            Err(Stop::Cancelled) => return Err(Stop::Cancelled),
            Err(stop) => {
                listing.notices.push(part_failed(&plugin.name, stop));
                listing.elsewhere.extend(sha256.is_none().then_some(plugin));
            }
        }
    }
    listing.skills.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(())
}

/// None for an `npm` package, and for a `command`, which would run a stranger's program.
fn source_of(job: &Job, place: &Value) -> Option<Source> {
    let address = match place["source"].as_str()? {
        "github" => &place["repo"],
        "url" | "git-subdir" | "archive" => &place["url"],
        _ => return None,
    };
    let mut source = Source::parse_remote(address.as_str()?, &job.machine)?;
    if let Some(name) = place["sha"].as_str().or(place["ref"].as_str()) {
        source.revision = Revision::Named(name.to_owned());
    }
    if let Some(path) = place["path"].as_str() {
        source.path = inner_path(path).ok()?;
    }
    Some(source)
}

fn open_plugin(job: &Job, source: &Source, is_archive: bool, sha256: Option<&str>) -> Step<Opened> {
    match &source.place {
        Place::Web(address) if is_archive => {
            let url = Url::parse(address).map_err(super::failure::damaged)?;
            let origin = Origin::at(Source::at(source.place.clone()));
            Opened::of(job, web::download(job, &url, sha256)?, &origin)
        }
        Place::Web(address) => open_repository(job, address, source),
        _ => open(job, source),
    }
}

fn add(listing: &mut Listing, name: &str, opened: Opened) {
    for mut found in opened.listing.skills {
        found.path = join(&folder_name(name), &found.path);
        // A marketplace may list its own repository.
        let is_new = !listing.skills.iter().any(|known| {
            known.path == found.path
                || (known.origin.path == found.origin.path
                    && known.origin.digest == found.origin.digest)
        });
        if is_new && is_within(&found.origin.path, &opened.path) {
            listing.skills.push(found);
        }
    }
    listing.notices.extend(opened.listing.notices);
}

/// Why a submodule or plugin is not there.
pub(super) fn part_failed(name: &str, stop: Stop) -> Message {
    match stop {
        Stop::Failed(error) => msg!("source-part-failed", name = name, reason = error.message),
        Stop::SignIn { host, .. } | Stop::HostKey { host, .. } => {
            msg!("source-part-private", name = name, host = host)
        }
        Stop::Cancelled => msg!("source-part-missing", name = name),
    }
}
