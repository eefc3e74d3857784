//! Takes an installed skill to another version of itself.

use std::path::{Path, PathBuf};

use super::news::new_in;
use super::origins::{self, Provenance, Tracked, Version};
use super::reconcile::{Keep, Reconciled, Step, reconcile};
use crate::change::Draft;
use crate::difference::{Comparison, compare};
use crate::disk::{Bundle, Disk, Kind, RealDisk};
use crate::error::{Error, Result};
use crate::machine::Machine;
use crate::review::{Review, review};
use crate::skill::FILE_NAME;
use crate::source::Origin;
use crate::text::{Catalogue, Message};

pub(crate) struct Update<'a> {
    pub tracked: &'a Tracked,
    pub machine: &'a Machine,
    pub origin: Origin,
    /// The real folder with the other version's files.
    pub theirs: PathBuf,
    /// The same for the version that is installed. None where the original is unknown.
    pub base: Option<PathBuf>,
    pub goes_back: bool,
    /// The source keeps it in another folder now.
    pub moved: bool,
    /// About files of the other version that could not be copied.
    pub notices: Vec<Message>,
}

impl<'a> Update<'a> {
    pub(crate) fn to(
        machine: &'a Machine,
        tracked: &'a Tracked,
        origin: Origin,
        theirs: PathBuf,
    ) -> Self {
        let base = tracked.provenance.version.originals(&RealDisk, machine);
        Self {
            tracked,
            machine,
            origin,
            theirs,
            base,
            goes_back: false,
            moved: false,
            notices: Vec::new(),
        }
    }

    /// To the version that the last update replaced. Its files were kept, so nothing is fetched.
    pub(crate) fn back(machine: &'a Machine, tracked: &'a Tracked) -> Result<Self> {
        let previous = tracked.provenance.previous.as_ref();
        let kept =
            previous.and_then(|it| Some((it.origin.clone(), it.originals(&RealDisk, machine)?)));
        let (origin, theirs) =
            kept.ok_or_else(|| Error::refused(msg!("update-no-earlier", name = &tracked.name)))?;
        Ok(Self { goes_back: true, ..Self::to(machine, tracked, origin, theirs) })
    }

    pub(crate) fn knows_original(&self) -> bool {
        self.base.is_some()
    }

    /// What the person should know before agreeing.
    pub(crate) fn cautions(&self) -> Vec<Message> {
        let source = self.origin.source.label();
        let moved = msg!("update-moved", source = source, path = format!("/{}", self.origin.path));
        let cautions =
            [(self.moved, moved), (!self.knows_original(), msg!("update-original-unknown"))];
        let cautions = cautions.into_iter().filter_map(|(holds, caution)| holds.then_some(caution));
        cautions.chain(self.notices.iter().cloned()).collect()
    }

    /// What the publisher changed, or where the original is unknown, how the two copies differ.
    pub(crate) fn comparison(&self) -> Comparison {
        compare(&self.before(), &bundle(&self.theirs))
    }

    pub(crate) fn new_findings(&self, words: &Catalogue) -> Option<Review> {
        new_in(
            &review(&bundle(&self.theirs), FILE_NAME, words),
            &review(&self.before(), FILE_NAME, words),
        )
    }

    /// None where the original is unknown, so that edits cannot be told from old text.
    pub(crate) fn reconcile(
        &self,
        answer: &dyn Fn(&str) -> Option<Keep>,
    ) -> Result<Option<Reconciled>> {
        let merged = self.base.as_ref().map(|base| {
            reconcile(&bundle(base), &installed(self.tracked), &bundle(&self.theirs), answer)
        });
        merged.transpose()
    }

    /// `merged` is what [`Self::reconcile`] gave, once every overlap had its answer.
    pub(crate) fn draft(&self, draft: &mut Draft, merged: Option<&Reconciled>) -> Result<()> {
        let Tracked { folder, provenance, .. } = self.tracked;
        draft.depend_on(folder)?;
        match merged {
            Some(merged) => self.change_files(draft, &merged.steps)?,
            None => self.replace_folder(draft)?,
        }
        let version = match provenance.previous.clone().filter(|_| self.goes_back) {
            Some(previous) => previous,
            None => Version::keep(draft, self.machine, folder, &self.origin, &self.theirs)?,
        };
        let previous =
            Some(provenance.version.clone()).filter(|_| self.knows_original() && !self.goes_back);
        // Otherwise the next check would offer again what was just turned down.
        let pinned = provenance.pinned || self.goes_back;
        origins::record(
            draft,
            self.machine,
            folder,
            Some(&Provenance { version, previous, pinned }),
        )
    }

    fn before(&self) -> Bundle<'static> {
        self.base.as_deref().map_or_else(|| installed(self.tracked), bundle)
    }

    fn replace_folder(&self, draft: &mut Draft) -> Result<()> {
        let Tracked { folder, main_name, .. } = self.tracked;
        draft.remove(folder)?;
        draft.copy(&self.theirs, folder)?;
        draft.rename(&folder.join(FILE_NAME), &folder.join(main_name))
    }

    fn change_files(&self, draft: &mut Draft, steps: &[(String, Step)]) -> Result<()> {
        let Tracked { folder, main_name, .. } = self.tracked;
        // Removals go first, since a file may give way to a folder of its name.
        let (removals, others): (Vec<_>, Vec<_>) =
            steps.iter().partition(|(_, step)| *step == Step::Remove);
        for (name, step) in removals.into_iter().chain(others) {
            let path = folder.join(if name == FILE_NAME { main_name } else { name });
            if !draft.eventual_path(path.parent().unwrap_or(folder)).starts_with(folder) {
                return Err(Error::refused(msg!(
                    "update-leads-out",
                    file = name,
                    name = &self.tracked.name
                )));
            }
            let kind = draft.stat(&path).ok().map(|stat| stat.kind);
            let is_in_place =
                kind == Some(Kind::File) && matches!(step, Step::Write { their_mode: false, .. });
            // A folder in the way holds files of the person's, so the copy below refuses.
            if !is_in_place && kind.is_some_and(|kind| kind != Kind::Folder) {
                draft.remove(&path)?;
            }
            if *step == Step::Remove {
                remove_empty_parents(draft, &path, folder)?;
            } else if !is_in_place {
                draft.copy(&self.theirs.join(name), &path)?;
            }
            if let Step::Write { bytes, .. } = step {
                draft.write(&path, bytes)?;
            }
        }
        Ok(())
    }
}

fn bundle(folder: &Path) -> Bundle<'static> {
    Bundle::of_folder(&RealDisk, folder)
}

/// With its main file under the published name, even while it is set aside.
pub(super) fn installed(tracked: &Tracked) -> Bundle<'static> {
    let mut files = bundle(&tracked.folder);
    files.files.retain(|file| file.name != tracked.main_name);
    files.with_main_file(
        FILE_NAME,
        &RealDisk.eventual_path(&tracked.folder.join(&tracked.main_name)),
    )
}

fn remove_empty_parents(draft: &mut Draft, path: &Path, top: &Path) -> Result<()> {
    for folder in path.ancestors().skip(1).take_while(|folder| *folder != top) {
        if !draft.list(folder).is_ok_and(|entries| entries.is_empty()) {
            break;
        }
        draft.remove(folder)?;
    }
    Ok(())
}
