//! A link that leads nowhere: it is pointed at the skill's new place if that is plain, else removed.

use std::path::{Path, PathBuf};

use crate::disk::{Disk, Kind, RealDisk, name_of};
use crate::engine::{Engine, Proposal, Work};
use crate::error::{At, Error, ErrorKind, Result};
use crate::inventory::{NoticeKind, Skill};
use crate::skill::FILE_NAME;
use crate::view::Scope;

impl Engine {
    /// `id` is the path of a link that To do names.
    pub(super) fn plan_fix_link(&self, id: String, project: Option<String>) -> Result<Proposal> {
        let work = self.work(self.project(project)?.as_deref())?;
        let notices = work.before.inventory.notices();
        let notice = notices.iter().find(|it| it.kind.is_of_a_link() && it.path == Path::new(&id));
        let gone = || Error::new(ErrorKind::NotFound, msg!("fix-link-gone"));
        let (link, kind) = notice.map(|it| (it.path.clone(), it.kind)).ok_or_else(gone)?;
        repair(work, &link, kind)
    }

    /// None unless `path`, or the `SKILL.md` in it, is a link that leads nowhere.
    pub fn plan_fix_dead_link(
        &self,
        path: &Path,
        project: Option<String>,
    ) -> Result<Option<Proposal>> {
        // Collecting the parts drops a last slash, with which the system would follow the link.
        let path: PathBuf = std::path::absolute(path).at(path)?.components().collect();
        let is_dead = |path: &PathBuf| RealDisk.exists(path) && RealDisk.leads_to(path).is_none();
        let Some(link) = [path.join(FILE_NAME), path].into_iter().find(is_dead) else {
            return Ok(None);
        };
        let work = self.work(self.project(project)?.as_deref())?;
        repair(work, &link, NoticeKind::BrokenLink).map(Some)
    }
}

impl NoticeKind {
    pub(crate) fn is_of_a_link(self) -> bool {
        matches!(self, Self::BrokenLink | Self::Loop)
    }
}

fn repair(mut work: Work, link: &Path, kind: NoticeKind) -> Result<Proposal> {
    let (machine, name) = (&work.engine.machine, name_of(link));
    if RealDisk.stat(link).at(link)?.kind != Kind::Link {
        return Err(Error::refused(msg!("fix-link-gone")));
    }
    let was = crate::disk::tidy(&link.with_file_name(RealDisk.link_target(link).at(link)?));
    let moved = new_place(&work, link, &was).filter(|_| kind == NoticeKind::BrokenLink);
    let was = machine.shorten(&was);
    work.ask_first();
    work.draft.remove(link)?;
    let Some(place) = moved else {
        work.note(match kind {
            NoticeKind::Loop => msg!("fix-link-circles"),
            _ => msg!("fix-link-removed", was = was),
        });
        return work.propose(msg!("fix-link-remove-title", name = name));
    };
    work.draft.link(link, &place)?;
    work.note(msg!("fix-link-moved", was = was, now = machine.shorten(&place)));
    work.propose(msg!("fix-link-title", name = name))
}

/// The one skill whose folder is called what the link's was, and that is not yet beside the link.
/// A personal link is never pointed into a project, whose skills would then load everywhere.
fn new_place(work: &Work, link: &Path, was: &Path) -> Option<PathBuf> {
    let shelf = RealDisk.real_path(link.parent()?).ok()?;
    let home = &work.engine.machine.home;
    let project = work.before.project.as_ref().map(|project| project.top());
    let in_project = project.is_some_and(|top| shelf.starts_with(top) && !home.starts_with(top));
    let fits = |skill: &&Skill| {
        let is_beside = skill.ways.iter().any(|way| way.root.real.as_ref() == Some(&shelf));
        skill.file().form.has_folder()
            && skill.file().folder().file_name() == was.file_name()
            && (skill.scope == Scope::Project) == in_project
            && !(skill.is_read_only() || is_beside)
    };
    match Vec::from_iter(work.before.inventory.skills.iter().filter(fits))[..] {
        [only] => Some(only.file().folder().to_owned()),
        _ => None,
    }
}
