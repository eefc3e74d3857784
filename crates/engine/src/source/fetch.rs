//! From a [`Source`] to the skills in it.

use std::path::Path;
use std::sync::Arc;

use url::Url;

use super::found::{Fetched, Listing, position_of};
use super::job::{self, Context, Job, Outcome, Stage, Step};
use super::link::{Place, Revision, Source};
use super::origin::Origin;
use super::tree::{Entry, Tree, join};
use super::{MAX_DOWNLOAD_BYTES, MAX_SKILL_MD_BYTES, archive, failure, git, plugins, web};
use crate::disk::name_of;
use crate::error::{At, Error, ErrorKind, Result};

/// Every skill in the source. It is an error if there is none, or none where the link points.
pub(crate) fn fetch(source: &Source, context: &Context) -> Result<Outcome> {
    let source = source.clone();
    let outcome = job::run(context, source.pasted.clone(), move |job| {
        let label = source.label();
        let Opened { mut listing, path, tree } = open(job, &source)?;
        if let Some(tree) = tree.as_ref().filter(|_| path.is_empty()) {
            plugins::add_listed(job, tree, &mut listing)?;
        }
        if listing.skills.is_empty() && listing.elsewhere.is_empty() {
            let why = listing.failures.into_iter().next().map(|(_, error)| error);
            return Err(why.unwrap_or_else(|| failure::no_skills(&label)).into());
        }
        if let Some(tree) = tree.filter(|_| !path.is_empty()) {
            listing.single_out_path(&tree, &path, &label)?;
        }
        if !source.names.is_empty() {
            listing.single_out_names(&source.names, &label)?;
        }
        Ok(listing)
    })?;
    Ok(outcome.map(Fetched::new))
}

/// The whole source again, as it is now. The origin's own skill is singled out;
/// if it has moved or gone then none is, and that is no error.
pub(crate) fn fetch_origin(origin: &Origin, context: &Context) -> Result<Outcome> {
    let revision = origin.reference.clone().map_or(Revision::Default, Revision::Named);
    let origin = origin.clone();
    let outcome = job::run(context, None, move |job| {
        let mut listing = open(job, &Source { revision, ..origin.source.clone() })?.listing;
        if let Some(index) = position_of(&listing.skills, &origin) {
            listing.skills[index].singled_out = true;
        }
        Ok(listing)
    })?;
    Ok(outcome.map(Fetched::new))
}

pub(super) struct Opened {
    pub listing: Listing,
    /// Where the link points, with the ref taken off and links followed.
    pub path: String,
    pub tree: Option<Arc<Tree>>,
}

impl Opened {
    pub(super) fn of(job: &Job, tree: Tree, origin: &Origin) -> Step<Self> {
        let tree = Arc::new(tree);
        let listing = Listing::of(job, tree.clone(), origin)?;
        Ok(Self { listing, path: String::new(), tree: Some(tree) })
    }
}

pub(super) fn open(job: &Job, source: &Source) -> Step<Opened> {
    match &source.place {
        Place::Git(address) => match git::local_path(address) {
            // File managers hand over plain files and folders as `file://` too.
            Some(path) if git::open_local(&path).is_none() => open_local(job, &path),
            _ => open_repository(job, address, source),
        },
        Place::Web(address) => web::open(job, address, source),
        Place::Local(path) => open_local(job, path),
        Place::Search(_) => Err(Error::new(ErrorKind::Usage, msg!("source-not-understood")).into()),
    }
}

pub(super) fn open_repository(job: &Job, address: &str, source: &Source) -> Step<Opened> {
    let snapshot = git::snapshot(job, address, &source.revision, &source.path)?;
    let mut origin = Origin {
        reference: snapshot.reference,
        commit: Some(snapshot.commit),
        ..Origin::at(Source::at(Place::Git(address.to_owned())))
    };
    let missing = || failure::not_found(&join(&source.label(), &snapshot.path));
    let (path, entry) = snapshot.tree.resolve(&snapshot.path).ok_or_else(missing)?;
    let mut path = path.to_owned();
    let mut opened = match entry {
        // A packed skill that is kept in a repository.
        Entry::File { data, .. } if archive::is_archive_name(&path) => {
            if data.len()? > MAX_DOWNLOAD_BYTES {
                return Err(failure::download_too_large().into());
            }
            let file = job.fresh_path();
            data.save(&file, false)?;
            origin.source.path = std::mem::take(&mut path);
            Opened::of(job, open_file(job, &file, &origin.source.path)?, &origin)?
        }
        // A link to a `SKILL.md` means its folder, even if the file is itself a link.
        Entry::File { .. } => {
            let folder = snapshot.tree.resolve(super::tree::split(&snapshot.path).0);
            path =
                join(folder.map_or("", |(folder, _)| folder), super::tree::split(&snapshot.path).1);
            Opened::of(job, snapshot.tree, &origin)?
        }
        _ => Opened::of(job, snapshot.tree, &origin)?,
    };
    opened.path = path;
    opened.listing.notices.extend(snapshot.notices);
    Ok(opened)
}

fn open_local(job: &Job, given: &Path) -> Step<Opened> {
    job.report(Stage::Reading, 0, 0)?;
    let as_repository = |path: &Path, revision| {
        let url = Url::from_file_path(path).map_err(|()| failure::not_found(&name_of(path)))?;
        let source = Source { revision, ..Source::at(Place::Git(url.to_string())) };
        open_repository(job, url.as_str(), &source)
    };
    // A name may contain `#`, so it only starts a ref when nothing has the whole name.
    if let Some((path, name)) = given.to_str().and_then(|path| path.rsplit_once('#'))
        && !given.exists()
        && git::open_local(Path::new(path)).is_some()
    {
        return as_repository(Path::new(path), Revision::Named(name.to_owned()));
    }
    let mut path = dunce::canonicalize(given).at(given)?;
    if is_main_file_of_its_folder(&path) {
        path.pop();
    }
    let tree = if path.is_dir() {
        if git::open_local(&path).is_some_and(|repository| repository.is_bare()) {
            return as_repository(&path, Revision::Default);
        }
        Tree::of_folder(job, &path)?
    } else if path.is_file() {
        open_file(job, &path, &name_of(given))?
    } else {
        return Err(failure::no_skills(&path.display().to_string()).into());
    };
    Opened::of(job, tree, &Origin::at(Source::local(&path)))
}

/// A `SKILL.md` in Downloads must not bring all of Downloads with it. One in a folder of its own
/// name brings its scripts and references.
fn is_main_file_of_its_folder(file: &Path) -> bool {
    let name = || {
        let tree = Tree::of_skill_file(file).ok()?;
        crate::skill::read(&tree.read("SKILL.md", MAX_SKILL_MD_BYTES).ok()??).name
    };
    name_of(file) == "SKILL.md" && file.is_file() && name() == file.parent().map(name_of)
}

/// An archive, or a lone `SKILL.md` under any name.
pub(super) fn open_file(job: &Job, file: &Path, name: &str) -> Step<Tree> {
    if let Some(tree) = archive::open(job, file)? {
        return Ok(tree);
    }
    let tree = Tree::of_skill_file(file)?;
    let named_as_skill = name.to_lowercase().ends_with("skill.md");
    let is_skill = match tree.read("SKILL.md", MAX_SKILL_MD_BYTES) {
        Ok(Some(bytes)) => {
            let start = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]).to_lowercase();
            let is_page =
                ["<!doctype", "<html"].iter().any(|it| start.trim_start().starts_with(it));
            let document = crate::skill::read(&bytes);
            !is_page
                && (named_as_skill || (document.name.is_some() && document.description.is_some()))
        }
        Err(error) if named_as_skill || error.kind() != ErrorKind::TooLarge => {
            return Err(error.into());
        }
        _ => false,
    };
    match is_skill {
        true => Ok(tree),
        false if archive::is_archive_name(name) => {
            Err(Error::refused(msg!("source-not-an-archive", name = name)).into())
        }
        false => Err(failure::no_skills(name).into()),
    }
}
