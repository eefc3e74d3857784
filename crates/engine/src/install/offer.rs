//! The skills of a download, and how each stands to those that are installed.

use std::collections::{HashMap, HashSet, VecDeque};
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use super::origins::recorded;
use crate::difference::fingerprint;
use crate::disk::{Bundle, RealDisk};
use crate::engine::Engine;
use crate::error::{Error, ErrorKind, Result};
use crate::inventory::{SkillIndex, Way};
use crate::locked;
use crate::review::{Review, review};
use crate::skill::FILE_NAME;
use crate::snapshot::Snapshot;
use crate::source::{Elsewhere, Fetched, Found, folder_name};
use crate::store::Records;
use crate::text::{Catalogue, Message};
use crate::view::Scope;

/// The window closes each download. This is for one that it never got to hear of.
const KEPT_DOWNLOADS: usize = 4;

#[derive(Default)]
pub(super) struct Downloads {
    last_id: u32,
    open: VecDeque<(u32, Arc<Download>)>,
}

impl Engine {
    pub(super) fn keep_download(&self, download: Download) -> u32 {
        let Downloads { last_id, open } = &mut *locked(&self.fetching.downloads);
        *last_id += 1;
        open.truncate(KEPT_DOWNLOADS - 1);
        open.push_front((*last_id, download.into()));
        *last_id
    }

    pub(super) fn download(&self, id: u32) -> Result<Arc<Download>> {
        let downloads = locked(&self.fetching.downloads);
        let found = downloads.open.iter().find(|(open, _)| *open == id);
        found.map(|(_, download)| download.clone()).ok_or_else(expired)
    }

    pub(super) fn drop_download(&self, id: u32) {
        locked(&self.fetching.downloads).open.retain(|(open, _)| *open != id);
    }
}

/// One source, or all that were dropped together. Its skills are numbered from 0.
#[derive(Debug)]
pub(crate) struct Download {
    pub label: String,
    parts: Vec<Fetched>,
    /// For each skill: its part, its place there, and its review once that was needed.
    skills: Vec<(usize, usize, OnceLock<Review>)>,
}

#[derive(Clone, Copy)]
pub(crate) struct Candidate<'d> {
    pub number: usize,
    pub found: &'d Found,
    part: &'d Fetched,
    review: &'d OnceLock<Review>,
}

impl Download {
    pub(crate) fn new(label: String, parts: Vec<Fetched>) -> Self {
        let places = parts.iter().enumerate().flat_map(|(at, part)| {
            (0..part.skills.len()).map(move |skill| (at, skill, OnceLock::new()))
        });
        Self { skills: places.collect(), label, parts }
    }

    pub(crate) fn candidate(&self, number: usize) -> Result<Candidate<'_>> {
        let (part, skill, review) = self.skills.get(number).ok_or_else(expired)?;
        let part = &self.parts[*part];
        Ok(Candidate { number, found: &part.skills[*skill], part, review })
    }

    pub(crate) fn candidates(&self) -> impl Iterator<Item = Candidate<'_>> {
        (0..self.skills.len()).filter_map(|number| self.candidate(number).ok())
    }

    /// What needs no choosing: the skills that the link points at, or a source's only one.
    pub(crate) fn meant(&self) -> Vec<Candidate<'_>> {
        self.candidates().filter(|it| it.found.singled_out || it.part.skills.len() == 1).collect()
    }

    /// The skills that the link points at, or else all.
    pub(crate) fn in_view(&self) -> Vec<Candidate<'_>> {
        Some(self.meant())
            .filter(|it| !it.is_empty())
            .unwrap_or_else(|| self.candidates().collect())
    }

    pub(crate) fn notices(&self) -> impl Iterator<Item = &Message> {
        self.parts.iter().flat_map(|part| &part.notices)
    }

    pub(crate) fn elsewhere(&self) -> impl Iterator<Item = &Elsewhere> {
        self.parts.iter().flat_map(|part| &part.elsewhere)
    }
}

pub(crate) fn expired() -> Error {
    Error::new(ErrorKind::NotFound, msg!("install-download-gone"))
}

impl<'d> Candidate<'d> {
    /// A real folder with its files.
    pub(crate) fn unpack(&self) -> Result<PathBuf> {
        self.part.unpack(self.found)
    }

    pub(crate) fn bundle(&self) -> Result<Bundle<'static>> {
        Ok(Bundle::of_folder(&RealDisk, &self.unpack()?))
    }

    pub(crate) fn review(&self, words: &Catalogue) -> Result<&'d Review> {
        let bundle = match self.review.get() {
            Some(known) => return Ok(known),
            None => self.bundle()?,
        };
        let made = review(&bundle, FILE_NAME, words);
        Ok(self.review.get_or_init(|| made))
    }

    /// With its last slash. Empty at the root.
    fn folder(&self) -> &'d str {
        self.found.path.rfind('/').map_or("", |end| &self.found.path[..=end])
    }

    /// Its folder relative to that of `outer`, if it lies inside it.
    pub(crate) fn place_in(&self, outer: Candidate) -> Option<&'d str> {
        let inner = self.folder().strip_prefix(outer.folder())?.strip_suffix('/')?;
        std::ptr::eq(self.part, outer.part).then_some(inner)
    }

    /// How many other skills lie in its folder.
    pub(crate) fn inner_skills(&self) -> usize {
        let folder = self.folder();
        let others = self.part.skills.iter().filter(|other| other.path != self.found.path);
        others.filter(|other| other.path.starts_with(folder)).count()
    }

    /// Of several with one name, the publisher most likely means the one in plain sight.
    /// They come back in the order of their numbers.
    pub(crate) fn one_of_each_name(mut all: Vec<Self>) -> Vec<Self> {
        all.sort_by_cached_key(|it| {
            let parts = || it.found.path.split('/');
            (parts().any(|part| part.starts_with('.')), parts().count(), it.number)
        });
        let mut names = HashSet::new();
        all.retain(|it| names.insert(it.found.name.to_lowercase()));
        all.sort_by_key(|it| it.number);
        all
    }
}

/// How a fetched skill stands to what is installed.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Presence {
    New,
    /// This is it, perhaps with the person's edits.
    Added(SkillIndex),
    /// A different skill has its name, in the place where it would go.
    Clash(SkillIndex),
    /// A different skill has its name somewhere else, so the two would compete.
    Rival(SkillIndex),
}

/// The installed skills by name, for one place to add to: the snapshot's project, or every project.
pub(crate) struct Installed<'s> {
    snapshot: &'s Snapshot,
    records: &'s Records,
    by_name: HashMap<String, Vec<SkillIndex>>,
}

impl<'s> Installed<'s> {
    pub(crate) fn new(snapshot: &'s Snapshot, records: &'s Records) -> Self {
        let mut by_name = HashMap::<_, Vec<_>>::new();
        // A plugin's skills go by the plugin's name too, so they take no name from others.
        for (index, skill) in snapshot
            .inventory
            .skills
            .iter()
            .enumerate()
            .filter(|(_, skill)| skill.scope != Scope::Plugin)
        {
            // Some assistants go by the folder's name.
            for name in skill.ways.iter().map(|way| way.folder_name()).chain([skill.name()]) {
                let holders = by_name.entry(name.to_lowercase()).or_default();
                if holders.last() != Some(&index) {
                    holders.push(index);
                }
            }
        }
        Self { snapshot, records, by_name }
    }

    pub(crate) fn holders_of(&self, name: &str) -> Vec<SkillIndex> {
        let names = [name.to_lowercase(), folder_name(name)];
        let mut holders: Vec<_> =
            names.iter().filter_map(|name| self.by_name.get(name)).flatten().copied().collect();
        holders.sort_unstable();
        holders.dedup();
        holders
    }

    /// Whether it is reached from the folders that skills are being added to.
    pub(crate) fn is_here(&self, index: SkillIndex) -> bool {
        self.snapshot.inventory.skills[index].ways.iter().any(|way| self.leads_here(way))
    }

    pub(crate) fn leads_here(&self, way: &Way) -> bool {
        match self.snapshot.start() {
            None => way.scope == Scope::User,
            Some(start) => way.root.path.ancestors().take(3).any(|it| it == start),
        }
    }

    /// For the person's own skill, when it gives its name up.
    pub(crate) fn free_names(&self, name: &str) -> impl Iterator<Item = String> {
        const LONGEST: usize = 56;
        let folder = folder_name(name);
        let kept =
            folder.split(|c: char| !c.is_ascii_alphanumeric()).filter(|part| !part.is_empty());
        let mut first = std::iter::once("my").chain(kept).collect::<Vec<_>>().join("-");
        first.truncate(LONGEST);
        let first = first.trim_end_matches('-').to_owned();
        let names = (1..).map(
            move |count: usize| if count == 1 { first.clone() } else { format!("{first}-{count}") },
        );
        names.filter(|name| !self.by_name.contains_key(name))
    }

    pub(crate) fn presence(&self, candidate: Candidate) -> Result<Presence> {
        let (mut clash, mut rival) = (None, None);
        for index in self.holders_of(&candidate.found.name) {
            match (self.is_same(index, candidate)?, self.is_here(index)) {
                (true, true) => return Ok(Presence::Added(index)),
                (true, false) => {}
                (false, true) => clash = clash.or(Some(Presence::Clash(index))),
                (false, false) => rival = rival.or(Some(Presence::Rival(index))),
            }
        }
        Ok(clash.or(rival).unwrap_or(Presence::New))
    }

    /// Whether the installed skill is another version of this very one.
    pub(crate) fn is_other_version(&self, index: SkillIndex, candidate: Candidate) -> bool {
        let (folder, theirs) =
            (self.snapshot.inventory.skills[index].file().folder(), &candidate.found.origin);
        recorded(self.records, folder).is_some_and(|it| {
            it.version.origin.shares_download_with(theirs) && it.version.origin.path == theirs.path
        })
    }

    fn is_same(&self, index: SkillIndex, candidate: Candidate) -> Result<bool> {
        let file = self.snapshot.inventory.skills[index].file();
        let provenance = recorded(self.records, file.folder());
        if provenance.is_some_and(|it| it.version.origin.has_same_files_as(&candidate.found.origin))
        {
            return Ok(true);
        }
        Ok(file.form.has_folder()
            && fingerprint(&file.bundle(&RealDisk)) == fingerprint(&candidate.bundle()?))
    }
}
