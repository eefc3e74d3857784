//! The skills in a source, wherever they are in it.

use std::collections::{HashMap, HashSet};
use std::fmt;
use std::path::PathBuf;
use std::sync::{Arc, Mutex};

use tempfile::TempDir;

use super::job::{Job, Stage, Step, lock};
use super::link::Source;
use super::names::folder_name;
use super::origin::Origin;
use super::tree::{Entry, Tree, is_within, join, split};
use super::unpack::{Layout, some_of};
use super::{MAX_DOWNLOAD_BYTES, MAX_SKILL_MD_BYTES, failure};
use crate::error::{At, Error, ErrorKind, Result};
use crate::text::Message;

/// A download. Dropping it removes its temporary folder, with everything that was unpacked.
#[derive(Debug)]
pub(crate) struct Fetched {
    /// In the order of their paths.
    pub skills: Vec<Found>,
    /// About the source as a whole, such as a part that could not be fetched.
    pub notices: Vec<Message>,
    /// Plugins that the source lists but keeps in other places, and that were not fetched with it.
    pub elsewhere: Vec<Elsewhere>,
    unpacked: Mutex<HashMap<String, PathBuf>>,
    folder: TempDir,
}

#[derive(Debug, Clone)]
pub(crate) struct Elsewhere {
    pub name: String,
    pub source: Source,
}

pub(crate) struct Found {
    /// Of its `SKILL.md` inside the source. It tells namesakes apart.
    pub path: String,
    /// From its frontmatter, or else its folder.
    pub name: String,
    pub description: Option<String>,
    pub skill_md: Vec<u8>,
    /// The link points at this skill, or at a folder that holds it.
    pub singled_out: bool,
    pub notices: Vec<Message>,
    pub origin: Origin,
    tree: Arc<Tree>,
    /// Of its `SKILL.md` inside `tree`.
    file: String,
}

impl fmt::Debug for Found {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at {}", self.name, self.path)
    }
}

impl Fetched {
    pub(super) fn new((listing, folder): (Listing, TempDir)) -> Self {
        let Listing { skills, notices, elsewhere, .. } = listing;
        Self { skills, notices, elsewhere, unpacked: Mutex::default(), folder }
    }

    /// A real folder of plain files, named by [`folder_name`]. Asking again gives the same folder.
    pub(crate) fn unpack(&self, found: &Found) -> Result<PathBuf> {
        let mut unpacked = lock(&self.unpacked);
        if let Some(folder) = unpacked.get(&found.path).filter(|folder| folder.exists()) {
            return Ok(folder.clone());
        }
        let (folder, main) = split(&found.file);
        let layout = Layout::of(&found.tree, folder)?;
        let parent = TempDir::with_prefix_in("skill-", &self.folder).at(self.folder.path())?;
        let target = parent.path().join(folder_name(&found.name));
        layout.write(&target, main, &found.skill_md)?;
        let _ = parent.keep();
        let target = dunce::canonicalize(&target).at(&target)?;
        unpacked.insert(found.path.clone(), target.clone());
        Ok(target)
    }

    /// The skill that `origin` describes. None if it has moved or gone.
    pub(crate) fn find(&self, origin: &Origin) -> Option<&Found> {
        position_of(&self.skills, origin).map(|index| &self.skills[index])
    }
}

pub(super) fn position_of(skills: &[Found], origin: &Origin) -> Option<usize> {
    let only = |fits: &dyn Fn(&Found) -> bool| {
        let mut fitting = (0..skills.len()).filter(|index| fits(&skills[*index]));
        fitting.next().filter(|_| fitting.next().is_none())
    };
    // Another tool's record may give only the name.
    if let [name] = &origin.source.names[..] {
        return only(&|found| found.answers_to(name));
    }
    // An archive's top folder often carries its version.
    let below_top = |path: &str| path.split_once('/').map(|(_, rest)| rest.to_owned());
    let wanted = below_top(&origin.path).filter(|_| origin.commit.is_none());
    only(&|found| found.origin.path == origin.path)
        .or_else(|| only(&|found| wanted.is_some() && below_top(&found.origin.path) == wanted))
}

impl Found {
    pub(crate) fn answers_to(&self, name: &str) -> bool {
        let simple = |text: &str| text.trim().to_lowercase().replace([' ', '_'], "-");
        let folder = &self.origin.path;
        [&self.name, split(folder).1, folder].iter().any(|it| simple(it) == simple(name))
    }
}

/// What a fetch has found so far.
#[derive(Default)]
pub(super) struct Listing {
    pub skills: Vec<Found>,
    pub notices: Vec<Message>,
    pub elsewhere: Vec<Elsewhere>,
    /// The skills that could not be listed, by path, and why.
    pub failures: Vec<(String, Error)>,
}

impl Listing {
    /// Every skill in `tree`. Each gets `origin`, completed with its own path and digest.
    pub(super) fn of(job: &Job, tree: Arc<Tree>, origin: &Origin) -> Step<Self> {
        let is_main_file = |path: &&str| {
            let (folder, name) = split(path);
            let variant = || {
                name.eq_ignore_ascii_case("SKILL.md")
                    && tree.get(&join(folder, "SKILL.md")).is_none()
            };
            (name == "SKILL.md" || variant()) && !folder.split('/').any(|it| it == "node_modules")
        };
        let files: Vec<_> = tree.under("").map(|(path, _)| path).filter(is_main_file).collect();
        let (mut listing, mut held) = (Self::default(), 0);
        for (done, file) in files.iter().enumerate() {
            job.report(Stage::Reading, done as u64, files.len() as u64)?;
            match describe(&tree, file, origin) {
                Ok(found) => {
                    held += found.as_ref().map_or(0, |found| found.skill_md.len() as u64);
                    listing.skills.extend(found);
                }
                Err(error) => listing.leave_out(file, error),
            }
            if held > MAX_DOWNLOAD_BYTES {
                return Err(failure::download_too_large().into());
            }
        }
        Ok(listing)
    }

    pub(super) fn leave_out(&mut self, name: &str, error: Error) {
        self.notices.push(msg!("source-part-failed", name = name, reason = error.message.clone()));
        self.failures.push((name.to_owned(), error));
    }

    /// Marks the skills at or under `path`, or else the one that `path` is part of.
    pub(super) fn single_out_path(&mut self, tree: &Tree, path: &str, label: &str) -> Result<()> {
        let meant = |(file, _): &&(String, Error)| file == path || split(file).0 == path;
        if let Some((_, error)) = self.failures.iter().find(meant) {
            return Err(error.clone());
        }
        let exact = self.skills.iter().any(|found| found.origin.path == path);
        // A folder such as `.claude/skills` often holds only links to the skills.
        let links = tree.under(path).filter(|(_, entry)| matches!(entry, Entry::Link(_)));
        let linked: HashSet<_> =
            links.filter_map(|(link, _)| Some(tree.resolve(link)?.0)).collect();
        for found in &mut self.skills {
            let folder = &found.origin.path;
            found.singled_out = if exact {
                folder == path
            } else {
                is_within(folder, path) || linked.contains(folder.as_str())
            };
        }
        if !self.skills.iter().any(|found| found.singled_out) {
            let around = self.skills.iter_mut().filter(|it| is_within(path, &it.origin.path));
            let closest = around.max_by_key(|found| found.origin.path.len());
            closest.ok_or_else(|| failure::no_skills(&join(label, path)))?.singled_out = true;
        }
        Ok(())
    }

    /// Narrows the choice to these names. Each must be there, so that no other skill is added in its place.
    pub(super) fn single_out_names(&mut self, names: &[String], label: &str) -> Result<()> {
        let path = self.skills.iter().filter(|it| it.singled_out).map(|it| it.origin.path.clone());
        let within: Vec<_> = path.collect();
        let eligible = |found: &Found| {
            within.is_empty() || within.iter().any(|folder| is_within(&found.origin.path, folder))
        };
        let is_there =
            |name: &&String| self.skills.iter().any(|it| eligible(it) && it.answers_to(name));
        if let Some(name) = names.iter().find(|name| !is_there(name)) {
            let there: Vec<_> = self.skills.iter().map(|found| found.name.clone()).collect();
            let message =
                msg!("source-no-such-skill", name = name, source = label, names = some_of(&there));
            return Err(Error::new(ErrorKind::NotFound, message));
        }
        for found in &mut self.skills {
            found.singled_out = eligible(found) && names.iter().any(|name| found.answers_to(name));
        }
        Ok(())
    }
}

/// None for a `skill.md` that is only a page about skills.
fn describe(tree: &Arc<Tree>, file: &str, origin: &Origin) -> Result<Option<Found>> {
    let (folder, main) = split(file);
    let Some(skill_md) = tree.read(file, MAX_SKILL_MD_BYTES)? else {
        return match tree.get(file) {
            Some(Entry::Folder(_)) => Ok(None),
            _ => Err(Error::refused(msg!("source-main-file-unusable"))),
        };
    };
    let document = crate::skill::read(&skill_md);
    if main != "SKILL.md" && (document.name.is_none() || document.description.is_none()) {
        return Ok(None);
    }
    let name = document.name.filter(|name| !name.trim().is_empty());
    let name = name.unwrap_or_else(|| match split(folder).1 {
        "" => name_from_label(&origin.source.label()),
        name => name.to_owned(),
    });
    let layout = Layout::of(tree, folder)?;
    let tree_id = match tree.get(folder) {
        Some(Entry::Folder(Some(id))) => Some(id.to_string()),
        _ => None,
    };
    let digest = Some(layout.digest()?);
    Ok(Some(Found {
        path: file.to_owned(),
        name,
        description: document.description,
        singled_out: false,
        notices: layout.notices(),
        origin: Origin { path: folder.to_owned(), tree: tree_id, digest, ..origin.clone() },
        skill_md,
        tree: tree.clone(),
        file: file.to_owned(),
    }))
}

fn name_from_label(label: &str) -> String {
    let mut parts = label.rsplit(['/', '\\']).filter(|part| !part.eq_ignore_ascii_case("SKILL.md"));
    let last = parts.next().unwrap_or_default();
    let endings = [".zip", ".skill", ".tar.gz", ".tgz", ".tar", ".md"];
    endings.iter().find_map(|ending| last.strip_suffix(ending)).unwrap_or(last).to_owned()
}
