//! Puts fetched skills where the chosen assistants will find them.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use serde::Deserialize;
use ts_rs::TS;

use super::offer::{Candidate, Download, Installed, Presence};
use super::origins::{self, Provenance, Version};
use crate::disk::{Disk, Kind};
use crate::engine::{Engine, Proposal, Work};
use crate::error::{Error, ErrorKind, Result};
use crate::inventory::SkillIndex;
use crate::manage;
use crate::resolve::{Budget, Reason};
use crate::review::Concern;
use crate::skill::FILE_NAME;
use crate::snapshot::{Judge, Snapshot};
use crate::source::folder_name;
use crate::view::Status;

/// Where the one real copy goes, under home or under the project.
const SHARED_FOLDER: [&str; 2] = [".agents", "skills"];
/// Beyond this many, the table of outcomes says it better.
const MAX_WARNINGS: usize = 6;

#[derive(Debug, Deserialize, TS)]
pub(crate) struct AddOrder {
    pub picks: Vec<AddPick>,
    /// None for every project.
    pub project: Option<String>,
    /// Empty for those that are installed.
    pub assistants: Vec<String>,
}

#[derive(Debug, Deserialize, TS)]
pub(crate) struct AddPick {
    pub number: usize,
    /// What becomes of a different skill of the same name.
    pub clash: Option<ClashAnswer>,
    pub accepts_alarm: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize, TS)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ClashAnswer {
    /// The installed one goes to the bin.
    Replace,
    /// The installed one gets another name, so that the new one stays as it was published.
    KeepBoth,
}

pub(super) struct Placing<'e> {
    pub work: Work<'e>,
    /// The ids of the skills that were not there before.
    new: Vec<String>,
    /// Their numbers in the download.
    copied: HashSet<usize>,
    /// The ids of the assistants that they are for.
    assistants: Vec<String>,
}

impl Engine {
    /// With every check and warning.
    pub(super) fn propose_adding(
        &self,
        download: &Download,
        order: &AddOrder,
        mut annotate: impl FnMut(&mut Work, Candidate) -> Result<()>,
    ) -> Result<Proposal> {
        let mut placing = self.place_skills(download, order)?;
        let mut names = Vec::new();
        for pick in &order.picks {
            let candidate = download.candidate(pick.number)?;
            let name = &candidate.found.name;
            let is_new = placing.copied.contains(&pick.number);
            if is_new
                && !pick.accepts_alarm
                && candidate.review(self.words())?.level == Concern::Alarm
            {
                return Err(Error::refused(msg!("install-alarm", name = name)));
            }
            annotate(&mut placing.work, candidate)?;
            names.push(name);
        }
        placing.warn_of_outcome();
        placing.work.propose(match names[..] {
            [name] => msg!("install-title", name = name),
            _ => msg!("install-title-several", count = names.len()),
        })
    }

    pub(super) fn place_skills(
        &self,
        download: &Download,
        order: &AddOrder,
    ) -> Result<Placing<'_>> {
        let mut work = self.work(self.project(order.project.clone())?.as_deref())?;
        work.named.clone_from(&order.assistants);
        let (before, records) = (work.before.clone(), work.draft.records().clone());
        let assistants =
            before.chosen(&order.assistants)?.iter().map(|it| it.id().into()).collect();
        let installed = Installed::new(&before, &records);
        let mut placing = Placing { work, new: Vec::new(), copied: HashSet::new(), assistants };

        let mut picks = Vec::new();
        for pick in &order.picks {
            picks.push((download.candidate(pick.number)?, pick.clash));
        }
        picks.sort_by_key(|(candidate, _)| candidate.found.path.matches('/').count());
        let (mut names, mut copied, mut present) = (HashSet::new(), Vec::new(), Vec::new());
        for (candidate, answer) in picks {
            let name = &candidate.found.name;
            if !names.insert(name.to_lowercase()) {
                return Err(Error::new(ErrorKind::Usage, msg!("install-namesakes", name = name)));
            }
            match (installed.presence(candidate)?, answer) {
                (Presence::Added(index), _) => {
                    placing.work.note(msg!("install-already-added", name = name));
                    present.push(before.inventory.skills[index].id());
                    continue;
                }
                (Presence::Clash(_), None) => {
                    return Err(Error::refused(msg!("install-clash", name = name)));
                }
                (Presence::Clash(_), Some(answer)) => placing.make_way(&installed, name, answer)?,
                (Presence::New | Presence::Rival(_), _) => {}
            }
            let folder = placing.put(candidate, &copied)?;
            copied.push((candidate, folder));
        }
        present.extend(placing.new.iter().cloned());
        if placing.assistants.is_empty() {
            placing.work.note(msg!("install-no-assistant"));
        } else {
            manage::make_available(&mut placing.work, &present, &placing.assistants)?;
        }
        placing.keep_from_the_others()?;
        Ok(placing)
    }
}

impl Placing<'_> {
    /// Gives the skill's real folder. One that lies inside another pick is not copied twice.
    fn put(&mut self, candidate: Candidate, copied: &[(Candidate, PathBuf)]) -> Result<PathBuf> {
        let Work { engine, draft, before, .. } = &mut self.work;
        let (machine, name) = (&engine.machine, &candidate.found.name);
        let mut target = before.start().unwrap_or(&machine.home).to_owned();
        target.extend(SHARED_FOLDER);
        target.push(folder_name(name));
        // What another installer leaves behind, and holds nothing.
        let is_husk = match draft.leads_to(&target) {
            None => draft.exists(&target),
            Some(kind) => kind == Kind::Folder && draft.list(&target).is_ok_and(|it| it.is_empty()),
        };
        if is_husk {
            draft.remove(&target)?;
        }
        let within = copied
            .iter()
            .find_map(|(outer, folder)| Some(folder.join(candidate.place_in(*outer)?)));
        let folder = match within.filter(|folder| draft.exists(&folder.join(FILE_NAME))) {
            Some(folder) => {
                draft.link(&target, &folder)?;
                folder
            }
            None => {
                let published = candidate.unpack()?;
                draft.copy(&published, &target)?;
                let folder = draft.eventual_path(&target);
                let version =
                    Version::keep(draft, machine, &folder, &candidate.found.origin, &published)?;
                origins::record(draft, machine, &folder, Some(&Provenance::of(version)))?;
                folder
            }
        };
        for notice in &candidate.found.notices {
            self.work.warn(msg!("install-about", name = name, text = notice.clone()));
        }
        let file = folder.join(FILE_NAME);
        self.work.vouch(&file);
        self.copied.insert(candidate.number);
        self.new.push(file.to_string_lossy().into_owned());
        Ok(folder)
    }

    fn make_way(&mut self, installed: &Installed, name: &str, answer: ClashAnswer) -> Result<()> {
        let holders = installed.holders_of(name).into_iter().filter(|it| installed.is_here(*it));
        for (index, other_name) in holders.zip(installed.free_names(name)) {
            match answer {
                ClashAnswer::Replace => self.take_out(installed, index)?,
                ClashAnswer::KeepBoth => {
                    let id = self.work.before.inventory.skills[index].id();
                    manage::rename(&mut self.work, &id, &other_name)?;
                    self.work.note(msg!("install-renames", name = name, other = other_name));
                }
            }
        }
        Ok(())
    }

    /// A skill that lives elsewhere, and is only linked into these folders, stays where it lives.
    fn take_out(&mut self, installed: &Installed, index: SkillIndex) -> Result<()> {
        let before = self.work.before.clone();
        let skill = &before.inventory.skills[index];
        if installed.leads_here(&skill.ways[0]) {
            self.work.note(msg!("install-replaces", name = skill.name()));
            return manage::remove(&mut self.work, &skill.id());
        }
        for way in skill.ways.iter().filter(|way| installed.leads_here(way)) {
            let link = manage::own_link(&self.work.draft, &way.sighting);
            if let Some(link) = link.filter(|link| self.work.draft.exists(link)) {
                self.work.draft.remove(&link)?;
            }
        }
        Ok(())
    }

    /// An assistant that was not chosen may read the same folders.
    fn keep_from_the_others(&mut self) -> Result<()> {
        let is_other = |agent: &crate::agent::Agent| {
            agent.installed && !self.assistants.contains(&agent.profile.id)
        };
        if self.new.is_empty() || !self.work.before.agents().any(is_other) {
            return Ok(());
        }
        let after = self.work.after();
        let in_project = after.project.is_some();
        for judge in after.judges(is_other) {
            let mut switched = Vec::new();
            for (id, index) in
                self.new.iter().filter_map(|id| Some((id, after.inventory.find(id)?)))
            {
                let verdict = &judge.resolution.verdicts[index];
                let status = verdict.reason.status();
                let unused = matches!(status, Status::Unseen | Status::Skipped | Status::Off);
                let Some(claim) = verdict.claim.as_ref().filter(|_| !unused) else { continue };
                // A switch that goes by name would take the other skill of that name with it.
                let can_switch = verdict.reason.rival().is_none()
                    && !judge.agent.off_edits(self.work.context(), claim, in_project).is_empty();
                if can_switch {
                    switched.push(id.clone());
                } else {
                    self.work.warn(msg!("install-sees-too", assistant = judge.name()));
                }
            }
            if !switched.is_empty() {
                manage::switch_off(&mut self.work, &switched, &[judge.id().into()], in_project)?;
                self.work.note(msg!("install-switched-off", assistant = judge.name()));
            }
        }
        Ok(())
    }

    pub(super) fn chosen_in<'s>(&self, snapshot: &'s Snapshot) -> Vec<Judge<'s>> {
        snapshot.judges(|agent| self.assistants.contains(&agent.profile.id))
    }

    /// Whatever would keep a chosen assistant from using the new skills, or from using its old ones.
    fn warn_of_outcome(&mut self) {
        if self.new.is_empty() {
            return;
        }
        let (engine, before, after) =
            (self.work.engine, self.work.before.clone(), self.work.after());
        let mut hindrances = Vec::new();
        for (old, judge) in self.chosen_in(&before).into_iter().zip(self.chosen_in(&after)) {
            let losses = |it: Budget| (it.left_out, it.without_description);
            let was = old.resolution.budget.map_or((0, 0), losses);
            if let Some(budget) = judge.resolution.budget.filter(|it| losses(*it) > was) {
                let count = budget.left_out + budget.without_description;
                self.work.warn(msg!("install-overflows", assistant = judge.name(), count = count));
            }
            let added = self.new.iter().filter_map(|id| after.inventory.find(Path::new(id)));
            for index in added.filter(|index| is_hindrance(judge.reason(*index))) {
                let (name, text) = (
                    after.inventory.skills[index].name(),
                    engine.reason_in_words(&after, judge, index),
                );
                let hindrance = msg!("install-hindrance", name = name, text = text);
                hindrances.push(hindrance.with("assistant", judge.name()));
            }
        }
        hindrances.into_iter().take(MAX_WARNINGS).for_each(|warning| self.work.warn(warning));
    }
}

fn is_hindrance(reason: Reason) -> bool {
    let is_withheld = matches!(reason.status(), Status::Off | Status::Unseen)
        || reason == Reason::ProjectDistrusted;
    is_withheld || reason.is_fault_of_the_file() || reason.rival().is_some()
}
