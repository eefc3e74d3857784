//! The side bar and the list of skills.

use super::Engine;
use crate::disk::{Disk, RealDisk};
use crate::error::Result;
use crate::inventory::SkillIndex;
use crate::resolve::Reason;
use crate::snapshot::{Judge, Snapshot};
use crate::view::{Badge, Icon, Named, Overview, ProjectRow, Scope, SkillRow, Status, Tone};

commands! { "browse":
    fn overview() -> Overview;
    fn skills(project: Option<String>, assistant: Option<String>) -> Vec<SkillRow>;
    fn look_again() -> ();
}

impl Engine {
    fn overview(&self) -> Result<Overview> {
        let snapshots = self.snapshots();
        let installed = snapshots[0].agents().filter(|agent| agent.installed);
        let row = |project: &std::path::Path| {
            let snapshot = snapshots.iter().find(|snapshot| snapshot.start() == Some(project));
            let skills = snapshot.into_iter().flat_map(|snapshot| &snapshot.inventory.skills);
            let place = self.place(project);
            ProjectRow {
                id: place.id,
                name: place.name,
                path: place.path,
                skills: skills.filter(|skill| skill.scope == Scope::Project).count(),
                badge: (!RealDisk.exists(project))
                    .then(|| self.badge(Tone::Quiet, Icon::Question, &msg!("project-missing")))
                    .or_else(|| self.trust_badge(snapshot?)),
            }
        };
        let mut projects: Vec<_> = self.projects().iter().map(|project| row(project)).collect();
        projects.sort_by_cached_key(|project| project.name.to_lowercase());
        Ok(Overview {
            assistants: installed
                .map(|agent| Named {
                    id: agent.profile.id.clone(),
                    name: agent.profile.name.clone(),
                })
                .collect(),
            projects,
            skills: snapshots[0].inventory.skills.len(),
            conflicts: self
                .own_groups(&snapshots)
                .iter()
                .filter(|(_, group)| !group.is_left)
                .count(),
            tasks: self.tasks(&snapshots),
        })
    }

    /// With an assistant, only the skills in its folders.
    fn skills(&self, project: Option<String>, assistant: Option<String>) -> Result<Vec<SkillRow>> {
        let snapshot = self.snapshot(self.project(project)?.as_deref());
        let judges = snapshot.chosen(assistant.as_slice())?;
        let is_listed = |skill: &SkillIndex| {
            assistant.is_none() || judges[0].resolution.verdicts[*skill].claim.is_some()
        };
        let update_badge = self.update_badges(&snapshot);
        let mut conflicts = self.conflict_badges(&snapshot);
        let rows = snapshot.in_order().into_iter().filter(is_listed).map(|index| {
            let skill = &snapshot.inventory.skills[index];
            SkillRow {
                id: skill.id(),
                name: skill.name(),
                description: skill
                    .description()
                    .map(|text| text[..text.floor_char_boundary(MAX_ROW_TEXT)].to_owned()),
                scope: skill.scope,
                badge: self
                    .row_badge(&snapshot, &judges, index, conflicts.remove(&index))
                    .or_else(|| update_badge(&skill.id())),
                some_off: skill.file().form.is_set_aside()
                    || judges.iter().any(|judge| judge.reason(index).status() == Status::Off),
                set_aside: skill.file().form.is_set_aside(),
                some_on: judges.iter().any(|judge| judge.reason(index).may_load()),
            }
        });
        Ok(rows.collect())
    }

    /// For what a watcher can miss, such as a drive on the network.
    fn look_again(&self) -> Result<()> {
        if let Some(watch) = self.watch.get() {
            watch.try_again();
        }
        self.changed();
        Ok(())
    }

    /// The one thing most worth knowing about a skill, if anything is.
    fn row_badge(
        &self,
        snapshot: &Snapshot,
        judges: &[Judge],
        skill: SkillIndex,
        conflict: Option<Badge>,
    ) -> Option<Badge> {
        let reasons = || judges.iter().map(|judge| judge.reason(skill));
        let seen = || reasons().filter(|reason| reason.status() != Status::Unseen);
        if snapshot.inventory.skills[skill].file().form.is_set_aside() {
            Some(self.reason_badge(Reason::SetAside))
        } else if snapshot.trust.withholds(&snapshot.inventory.skills[skill].id()) {
            Some(self.reason_badge(Reason::NotAllowed))
        } else if reasons().any(Reason::is_fault_of_the_file) {
            Some(self.badge(Tone::Bad, Icon::Wrench, &msg!("badge-needs-fix")))
        } else if conflict.is_some() {
            conflict
        } else if judges.is_empty()
            || seen().any(|reason| matches!(reason.status(), Status::Offered | Status::Unknown))
        {
            None
        } else {
            Some(seen().next().map_or_else(
                || self.badge(Tone::Quiet, Icon::Minus, &msg!("badge-unused")),
                |reason| self.reason_badge(reason),
            ))
        }
    }
}

/// A description of any valid length fits, and one of 256 kB does not weigh down the list.
const MAX_ROW_TEXT: usize = 4096;
