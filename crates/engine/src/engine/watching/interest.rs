//! Which folders have to be watched to notice every change that matters, and which changes do.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::agent;
use crate::disk::{Disk, Kind, RealDisk};
use crate::machine::Machine;
use crate::snapshot::Snapshot;
use crate::store::Store;

/// Every path here is real, as the watcher reports them.
#[derive(Default)]
pub(super) struct Interest {
    /// Everything at any depth below these matters.
    trees: HashSet<PathBuf>,
    /// Any entry of these matters.
    listed: HashSet<PathBuf>,
    /// These matter if they come, go or change.
    entries: HashSet<PathBuf>,
    /// The paths, as given, whose way has been noted already.
    followed: HashSet<PathBuf>,
}

impl Interest {
    pub(super) fn of(machine: &Machine, projects: &[PathBuf], snapshots: &[Arc<Snapshot>]) -> Self {
        let mut interest = Self::default();
        let mut tops = vec![machine.home.as_path()];
        tops.extend(
            snapshots
                .iter()
                .filter_map(|snapshot| snapshot.project.as_ref())
                .map(|project| project.top()),
        );
        let own = [Store::file_in(&machine.data_folder()), agent::profiles_folder(machine)];
        own.iter().for_each(|path| interest.file(path, &tops));
        projects.iter().for_each(|project| interest.way_to(project, &tops));
        for snapshot in snapshots {
            if let Some(root) = snapshot.project.as_ref().and_then(|it| it.git_root.as_ref()) {
                interest.file(&crate::trust::worktree_list(root), &tops);
            }
            for agent in snapshot.agents() {
                agent.settings.homes.iter().for_each(|home| interest.way_to(home, &tops));
                agent.settings.files.iter().for_each(|file| interest.file(file, &tops));
            }
            for shelf in snapshot.inventory.roots.values() {
                interest.way_to(&shelf.root.path, &tops);
                interest.trees.extend(shelf.root.real.clone());
            }
        }
        for root in snapshots
            .iter()
            .flat_map(|snapshot| snapshot.inventory.roots.values())
            .map(|shelf| &shelf.root)
        {
            for target in &root.link_targets {
                if !interest.is_in_tree(target) {
                    interest.way_to(target, &tops);
                    interest.trees.extend(
                        (RealDisk.leads_to(target) == Some(Kind::Folder)).then(|| target.clone()),
                    );
                }
            }
        }
        interest
    }

    fn file(&mut self, path: &Path, tops: &[&Path]) {
        self.way_to(path, tops);
        if let Ok(real) = RealDisk.real_path(path) {
            self.way_to(&real, tops);
            self.listed.extend((RealDisk.leads_to(&real) == Some(Kind::Folder)).then_some(real));
        }
    }

    /// Notes the last entry on the way that could appear or change, and those above it that lie
    /// in the home folder or a project. Busy folders such as `/tmp` are left alone where possible.
    fn way_to(&mut self, path: &Path, tops: &[&Path]) {
        let mut has_holder = false;
        for entry in path.ancestors() {
            let (Some(folder), Some(name)) = (entry.parent(), entry.file_name()) else { return };
            if has_holder && !tops.iter().any(|top| folder.starts_with(top))
                || !self.followed.insert(entry.to_owned())
            {
                return;
            }
            if let Ok(real) = RealDisk.real_path(folder) {
                self.entries.insert(real.join(name));
                has_holder = true;
            }
        }
    }

    fn is_in_tree(&self, path: &Path) -> bool {
        path.ancestors().any(|folder| self.trees.contains(folder))
    }

    pub(super) fn covers(&self, path: &Path) -> bool {
        self.entries.contains(path)
            || path.parent().is_some_and(|folder| self.listed.contains(folder))
            || self.is_in_tree(path)
    }

    /// Each folder to watch, and whether to its full depth. None lies in another that is.
    pub(super) fn folders(&self) -> BTreeMap<PathBuf, bool> {
        let holders = self
            .entries
            .iter()
            .filter_map(|entry| entry.parent())
            .chain(self.listed.iter().map(PathBuf::as_path));
        let shallow: BTreeSet<_> = holders.filter(|folder| !self.is_in_tree(folder)).collect();
        let deep = self
            .trees
            .iter()
            .filter(|tree| !tree.parent().is_some_and(|above| self.is_in_tree(above)));
        shallow
            .into_iter()
            .map(|folder| (folder.to_owned(), false))
            .chain(deep.map(|tree| (tree.clone(), true)))
            .collect()
    }
}
