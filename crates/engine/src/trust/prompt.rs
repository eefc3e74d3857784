//! What the person is shown before deciding, and what their answer would bring about.

use std::collections::BTreeSet;
use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;
use ts_rs::TS;

use super::decide::{TrustAnswer, decide};
use super::item::{Item, SkillTrust};
use super::records::{Grant, Record, key_of};
use super::state::TrustState;
use super::views::{Gap, Views};
use crate::agent::Agent;
use crate::difference::{Comparison, compare_strictly};
use crate::disk::{Disk, RealDisk, name_of};
use crate::engine::Engine;
use crate::error::{Error, ErrorKind, Result};
use crate::review::{Reviewed, review};
use crate::snapshot::Snapshot;
use crate::view::{Badge, FileRow, FileView, Icon, Tone};

/// Where a project stands, and all that it would hand an assistant.
#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct ProjectTrust {
    pub state: TrustState,
    pub skills: Vec<ProjectSkill>,
    /// New and changed skills are held until the person has looked.
    pub hold_changes: bool,
}

#[derive(Debug, Serialize, TS)]
#[non_exhaustive]
pub struct ProjectSkill {
    #[serde(flatten)]
    pub reviewed: Reviewed,
    pub state: SkillTrust,
    /// No assistant should load it.
    pub withheld: bool,
    /// The ids of the assistants that can load it all the same, by their own settings.
    pub loaded_by: Vec<String>,
    /// Of every file as it is now.
    pub digest: String,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct TrustPrompt {
    name: String,
    state: TrustState,
    skills: Vec<PromptSkill>,
    hold_changes: bool,
    set_aside: bool,
    with_namesakes: bool,
    /// The assistant that loads nothing here until it is told to trust the whole folder.
    needs_folder_trust: Option<String>,
    folder_trust: bool,
    /// Someone can load a withheld skill, and the person has not been told.
    gaps: Option<String>,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct PromptSkill {
    id: String,
    skill: ProjectSkill,
    /// Where it lies, if that tells the person something.
    place: Option<String>,
    main_file: String,
    files: Vec<FileRow>,
}

/// What an answer would mean for one assistant.
#[derive(Debug, Serialize, TS)]
pub(crate) struct Keeping {
    assistant: String,
    badge: Option<Badge>,
    text: String,
    /// It could still load a withheld skill.
    has_gap: bool,
    /// Nothing is withheld now, but it would load a skill that is held later.
    fails_on_change: bool,
    /// It could be kept out by turning off other skills of the same name too.
    has_namesake: bool,
}

impl Engine {
    fn project_snapshot(&self, project: String) -> Result<Arc<Snapshot>> {
        Ok(self.snapshot(self.project(Some(project))?.as_deref()))
    }

    fn all_views(&self, snapshot: Arc<Snapshot>) -> Views {
        Views::of(snapshot, |_| true, |folder| self.snapshot(Some(folder)))
    }

    pub(super) fn reviewed_item(&self, disk: &dyn Disk, item: &Item) -> Reviewed {
        Reviewed {
            name: item.name.clone(),
            description: item.file().and_then(|file| file.summary.description.clone()),
            path: item.file().map_or_else(|| item.id.clone(), |file| key_of(&file.file)),
            review: review(&item.bundle(disk), &item.main_name(), self.words()),
        }
    }

    /// `agents` count as installed.
    pub fn trust_status(&self, project: String, agents: &[String]) -> Result<ProjectTrust> {
        let snapshot = self.project_snapshot(project)?;
        snapshot.chosen(agents)?;
        Ok(self.status_of(&self.all_views(snapshot), agents))
    }

    fn status_of(&self, views: &Views, agents: &[String]) -> ProjectTrust {
        let trust = views.trust();
        let loaded: Vec<_> =
            views.assistants(agents).map(|it| (&it.profile.id, views.loaded_by(it))).collect();
        let skills = trust.items.par_iter().map(|item| {
            let loaders = loaded.iter().filter(|(_, ids)| ids.contains(item.id.as_str()));
            ProjectSkill {
                // Before the review, so that an edit in between can only make the digest too old.
                digest: trust.digest(&RealDisk, item),
                reviewed: self.reviewed_item(&RealDisk, item),
                state: item.state,
                withheld: item.withheld,
                loaded_by: loaders.map(|(agent, _)| (*agent).clone()).collect(),
            }
        });
        let hold_changes = trust.decision.as_ref().is_none_or(|decision| decision.hold_changes);
        ProjectTrust { state: trust.state(), skills: skills.collect(), hold_changes }
    }

    pub(super) fn trust_prompt(&self, project: String) -> Result<TrustPrompt> {
        let views = self.all_views(self.project_snapshot(project.clone())?);
        let ProjectTrust { state, skills, hold_changes } = self.status_of(&views, &[]);
        let (snapshot, trust) = (views.main(), views.trust());
        let skills = trust.items.iter().zip(skills).map(|(item, skill)| PromptSkill {
            id: item.id.clone(),
            skill,
            place: self.place_of(snapshot, item),
            main_file: item.main_name(),
            files: self.file_rows(&item.bundle(&RealDisk)),
        });
        let folder_trust = Grant::read(&self.records(), &project).is_some();
        let needs_trust = |agent: &&Agent| {
            agent.folder_trust_edit(project.as_ref(), true).is_some()
                && (folder_trust || agent.settings.distrusts_project && sees_any(snapshot, agent))
        };
        let rulings = || trust.withheld().filter_map(|item| item.ruling.as_ref());
        let gaps = views.untold_gaps();
        Ok(TrustPrompt {
            name: name_of(project.as_ref()),
            state,
            skills: skills.collect(),
            hold_changes,
            set_aside: trust.decision.as_ref().is_some_and(|decision| decision.set_aside)
                || trust.withheld().any(|item| item.aside),
            with_namesakes: rulings().any(|ruling| ruling.with_namesakes),
            needs_folder_trust: views
                .assistants(&[])
                .find(needs_trust)
                .map(|it| it.profile.name.clone()),
            folder_trust,
            gaps: (!gaps.is_empty()).then(|| self.say(&views.gaps_in_words(&gaps))),
        })
    }

    fn place_of(&self, snapshot: &Snapshot, item: &Item) -> Option<String> {
        let (project, folder) = (snapshot.project.as_ref()?, item.folder());
        let has_twin =
            snapshot.trust.items.iter().any(|it| it.name == item.name && it.id != item.id);
        let below = project.below.iter().rfind(|below| folder.starts_with(below));
        let inner =
            |path: &std::path::Path| key_of(path.strip_prefix(&project.start).unwrap_or(path));
        let message = match (item.file(), below) {
            _ if !folder.starts_with(&project.start) => {
                msg!("trust-place-outside", path = self.machine.shorten(folder))
            }
            (None, _) => msg!("trust-place-plugin"),
            (Some(file), _) if file.form.is_command() => msg!("trust-place-command"),
            _ if has_twin => msg!("trust-place-folder", path = inner(folder)),
            (_, Some(below)) => msg!("trust-place-folder", path = inner(below)),
            _ => return None,
        };
        Some(self.say(&message))
    }

    pub(super) fn trust_file(&self, project: String, id: String, name: String) -> Result<FileView> {
        let snapshot = self.project_snapshot(project)?;
        self.file_view(&item_of(&snapshot, &id)?.bundle(&RealDisk), &name)
    }

    /// From the version that was allowed to the one that is there. None if no copy was kept.
    pub(super) fn trust_difference(
        &self,
        project: String,
        id: String,
    ) -> Result<Option<Comparison>> {
        let snapshot = self.project_snapshot(project)?;
        let item = item_of(&snapshot, &id)?;
        Ok(self.approved_version(item).map(|old| compare_strictly(&old, &item.bundle(&RealDisk))))
    }

    /// Drafts the answer, and reads back what each assistant would then do.
    pub(super) fn trust_forecast(
        &self,
        project: String,
        answer: TrustAnswer,
    ) -> Result<Vec<Keeping>> {
        let mut work = self.work_for(Some(project), &[])?;
        let now = self.all_views(work.before.clone());
        let (then, namesakes) = decide(&mut work, &answer)?;
        let gaps = then.gaps(&[]);
        let asked: BTreeSet<_> = answer
            .allow
            .iter()
            .map(|it| &it.id)
            .chain(&answer.refuse)
            .map(String::as_str)
            .collect();
        let withholds = then.trust().withheld().any(|item| asked.contains(item.id.as_str()));
        let row = |agent: &Agent| {
            let is_own = |gap: &&Gap| gap.0 == agent.profile.id && asked.contains(gap.1.as_str());
            let own: Vec<_> = gaps.iter().filter(is_own).collect();
            let has_namesake = own.iter().any(|gap| namesakes.contains(*gap));
            let count = now.loaded_by(agent).intersection(&asked).count();
            let loads_now = match count {
                0 => msg!("trust-loads-none", of = asked.len()),
                _ if count == asked.len() => msg!("trust-loads-all", of = count),
                _ => msg!("trust-loads-some", count = count, of = asked.len()),
            };
            let fails_on_change =
                answer.hold_changes && !answer.set_aside && !withholds && !agent.can_hold();
            let text = match own.is_empty() {
                true if fails_on_change => msg!("trust-fails-on-change", now = loads_now),
                true => loads_now,
                false if has_namesake => msg!("trust-gap-namesake"),
                false if agent.can_hold() => msg!("trust-gap-settings"),
                false if agent.profile.version.is_some() => msg!("trust-gap-no-setting"),
                false => msg!("trust-gap-unknown"),
            };
            let badge = match own.is_empty() {
                true => self.badge(Tone::Good, Icon::Shield, &msg!("trust-kept-out")),
                false => self.badge(Tone::Caution, Icon::Warning, &msg!("trust-not-kept-out")),
            };
            Keeping {
                assistant: agent.profile.name.clone(),
                badge: withholds.then_some(badge),
                text: self.say(&text.with("assistant", &agent.profile.name)),
                has_gap: !own.is_empty(),
                fails_on_change,
                has_namesake,
            }
        };
        let concerned = |agent: &&Agent| now.all.iter().any(|view| sees_any(view, agent));
        Ok(now.assistants(&[]).filter(concerned).map(row).collect())
    }
}

fn item_of<'s>(snapshot: &'s Snapshot, id: &str) -> Result<&'s Item> {
    let gone = || Error::new(ErrorKind::NotFound, msg!("skill-gone", path = id));
    snapshot.trust.item(id).ok_or_else(gone)
}

/// Whether anything of the project's lies in a folder that this assistant reads.
pub(super) fn sees_any(view: &Snapshot, agent: &Agent) -> bool {
    let skills = || view.trust.items.iter().filter_map(|item| view.inventory.find(&item.id));
    let judges = view.judges(|other| other.profile.id == agent.profile.id);
    judges.iter().any(|judge| skills().any(|it| judge.resolution.verdicts[it].claim.is_some()))
        || agent.profile.scan.folder_plugins && !view.trust.plugins.is_empty()
}
