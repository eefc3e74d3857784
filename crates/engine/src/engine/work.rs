//! A change on its way: a feature drafts it, the person sees what it would do, the executor applies it.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};
use std::time::SystemTime;

use serde::Serialize;
use ts_rs::TS;

use super::Engine;
use crate::agent::Context;
use crate::change::{Draft, Plan};
use crate::error::{Error, ErrorKind, Result};
use crate::inventory::{Scanner, Skill};
use crate::locked;
use crate::resolve::Reason;
use crate::review::Reviewed;
use crate::snapshot::{Judge, Snapshot};
use crate::text::Message;
use crate::view::{Badge, Icon, Status, Tone};

const KEPT_PROPOSALS: usize = 16;

pub(crate) struct Work<'e> {
    pub engine: &'e Engine,
    pub draft: Draft,
    /// Read afresh, whatever the watcher has noticed so far.
    pub before: Arc<Snapshot>,
    /// Assistants that count as installed here, because the person named them.
    pub named: Vec<String>,
    /// The planned files of the skills that the person made or picked in this change.
    vouched: Vec<PathBuf>,
    scanner: Scanner,
    elsewhere: OnceLock<Vec<Arc<Snapshot>>>,
    notes: Vec<(bool, Message)>,
    asks: bool,
}

/// What a change would do. Nothing has happened yet.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct Proposal {
    /// For [`Engine::apply`]. None if there is nothing to do.
    pub id: Option<u32>,
    pub title: String,
    pub notes: Vec<Note>,
    pub outcomes: Vec<Outcome>,
    /// The skills in a project that the change would trust, as they would stand.
    pub reviews: Vec<Reviewed>,
    /// What would be written where.
    pub steps: Vec<String>,
    /// It could surprise, so the window shows it first.
    pub(crate) asks: bool,
}

#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct Note {
    pub warning: bool,
    pub text: String,
}

/// How one assistant's use of one skill would change.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct Outcome {
    pub skill: String,
    pub path: String,
    /// The assistant's id.
    pub agent: String,
    /// The assistant's name.
    pub assistant: String,
    /// None where the skill is not there.
    pub before: Option<Status>,
    pub after: Option<Status>,
    pub before_in_words: Badge,
    pub after_in_words: Badge,
}

/// A change that was made.
#[derive(Debug, Clone, Serialize, TS)]
#[non_exhaustive]
pub struct Done {
    /// Its number in the history.
    pub id: u32,
    pub title: String,
}

#[derive(Default)]
pub(super) struct Proposals {
    last_id: u32,
    plans: VecDeque<(u32, Plan)>,
}

impl Engine {
    /// `project` is a real path.
    pub(crate) fn work(&self, project: Option<&Path>) -> Result<Work<'_>> {
        self.executor.recover()?;
        *locked(&self.unsettled) = None;
        self.work_on(Draft::new(self.read_records()?), project)
    }

    /// The same for a project's id. `assistants` count as installed.
    pub(crate) fn work_for(
        &self,
        project: Option<String>,
        assistants: &[String],
    ) -> Result<Work<'_>> {
        let mut work = self.work(self.project(project)?.as_deref())?;
        work.before.chosen(assistants)?;
        work.named = assistants.to_vec();
        Ok(work)
    }

    pub(super) fn work_on(&self, mut draft: Draft, project: Option<&Path>) -> Result<Work<'_>> {
        let (scanner, records) = (self.fresh_scanner(), self.read_records()?);
        let before =
            Snapshot::take(&crate::disk::RealDisk, &self.machine, &records, &scanner, project);
        // A home folder that is kept in git is no stranger's project.
        if let Some(project) = &before.project {
            let top = project.top();
            draft.confine(if self.machine.home.starts_with(top) { &project.start } else { top })?;
        }
        let (named, vouched, notes) = Default::default();
        Ok(Work {
            engine: self,
            draft,
            before: before.into(),
            named,
            vouched,
            scanner,
            elsewhere: OnceLock::new(),
            notes,
            asks: false,
        })
    }

    pub(super) fn take_plan(&self, proposal: u32) -> Result<Plan> {
        let mut proposals = locked(&self.proposals);
        let position = proposals.plans.iter().position(|(id, _)| *id == proposal);
        let gone = || Error::new(ErrorKind::Stale, msg!("change-stale-records"));
        Ok(position.and_then(|position| proposals.plans.remove(position)).ok_or_else(gone)?.1)
    }

    /// Makes all of a proposed change or none of it. It is refused if its files changed since.
    pub fn apply(&self, proposal: u32) -> Result<Done> {
        let plan = self.take_plan(proposal)?;
        let applied = self.executor.apply(&plan, SystemTime::now());
        self.changed();
        self.keep_approved_versions();
        Ok(Done { id: applied?.0, title: self.say(&plan.title) })
    }
}

impl Work<'_> {
    /// Everything as it would stand if the draft were applied now.
    pub(crate) fn after(&self) -> Snapshot {
        self.after_in(self.before.start())
    }

    pub(crate) fn after_in(&self, project: Option<&Path>) -> Snapshot {
        Snapshot::take(
            &self.draft,
            &self.engine.machine,
            self.draft.records(),
            &self.scanner.afresh(),
            project,
        )
    }

    /// Before the change: with no project in view, then in each of the person's projects.
    pub(crate) fn elsewhere(&self) -> &[Arc<Snapshot>] {
        self.elsewhere.get_or_init(|| self.engine.snapshots())
    }

    /// The assistants that are installed or were named.
    pub(crate) fn judges<'s>(&self, state: &'s Snapshot) -> Vec<Judge<'s>> {
        state.judges(|agent| agent.installed || self.named.iter().any(|id| agent.answers_to(id)))
    }

    /// Shows the plan first if it touches other skills, or assistants other than those named.
    pub(crate) fn ask_if_others_change(&mut self, ids: &[String], assistants: &[String]) {
        let is_meant = |it: &Outcome| {
            ids.contains(&it.path) && (assistants.is_empty() || assistants.contains(&it.agent))
        };
        self.asks |= !self.outcomes(&self.after()).iter().all(is_meant);
    }

    /// For finding an assistant's files in the planned state.
    pub(crate) fn context(&self) -> Context<'_> {
        let (machine, project) = (&self.engine.machine, self.before.project.as_ref());
        Context { disk: &self.draft, machine, records: self.draft.records(), project }
    }

    /// Worth knowing, but no reason to stop and ask.
    pub(crate) fn note(&mut self, message: Message) {
        self.add_note(false, message);
    }

    /// The person sees this before anything happens.
    pub(crate) fn warn(&mut self, message: Message) {
        self.add_note(true, message);
        self.ask_first();
    }

    fn add_note(&mut self, warning: bool, message: Message) {
        if self.notes.iter().all(|(_, known)| *known != message) {
            self.notes.push((warning, message));
        }
    }

    pub(crate) fn ask_first(&mut self) {
        self.asks = true;
    }

    /// The person made or picked this skill, so it is trusted as it will stand. `file` is its
    /// `SKILL.md` in the planned state.
    pub(crate) fn vouch(&mut self, file: &Path) {
        self.vouched.push(file.to_owned());
    }

    /// Trust follows the change: what was allowed stays allowed, and what was held stays held.
    pub(crate) fn propose(mut self, title: Message) -> Result<Proposal> {
        let vouched = std::mem::take(&mut self.vouched);
        let reviews = crate::trust::follow(&mut self, &vouched)?;
        Ok(Proposal { reviews, ..self.propose_as_drafted(title)? })
    }

    /// For an undo, and for a change to trust itself.
    pub(crate) fn propose_as_drafted(self, title: Message) -> Result<Proposal> {
        let (engine, reviews) = (self.engine, Vec::new());
        let outcomes =
            if self.draft.is_empty() { Vec::new() } else { self.outcomes(&self.after()) };
        let notes = self
            .notes
            .iter()
            .map(|(warning, text)| Note { warning: *warning, text: engine.say(text) })
            .collect();
        let (is_empty, plan) = (self.draft.is_empty(), self.draft.finish(title));
        let steps =
            plan.steps_in_words(&engine.machine).iter().map(|step| engine.say(step)).collect();
        let title = engine.say(&plan.title);
        let id = (!is_empty).then(|| locked(&engine.proposals).keep(plan));
        Ok(Proposal { id, title, notes, outcomes, reviews, steps, asks: self.asks })
    }

    fn outcomes(&self, after: &Snapshot) -> Vec<Outcome> {
        let (engine, before) = (self.engine, &*self.before);
        let (old_judges, new_judges) = (self.judges(before), self.judges(after));
        let is_new = |skill: &&Skill| before.inventory.find(skill.id()).is_none();
        let in_words = |reason: Option<Reason>| match reason {
            Some(reason) => engine.reason_badge(reason),
            None => engine.badge(Tone::Quiet, Icon::Minus, &msg!("status-absent")),
        };
        let mut outcomes = Vec::new();
        for skill in
            before.inventory.skills.iter().chain(after.inventory.skills.iter().filter(is_new))
        {
            let id = skill.id();
            let (old, new) = (before.inventory.find(&id), after.inventory.find(&id));
            for judge in &new_judges {
                let old_judge = old_judges.iter().find(|old| old.id() == judge.id());
                let (was, will) = (
                    old_judge.zip(old).map(|(judge, skill)| judge.reason(skill)),
                    new.map(|skill| judge.reason(skill)),
                );
                if gist(was) != gist(will) {
                    outcomes.push(Outcome {
                        skill: skill.name(),
                        path: id.clone(),
                        agent: judge.id().into(),
                        assistant: judge.name().into(),
                        before: was.map(Reason::status),
                        after: will.map(Reason::status),
                        before_in_words: in_words(was),
                        after_in_words: in_words(will),
                    });
                }
            }
        }
        outcomes
    }
}

/// As much of a verdict as its badge shows. Not seeing a skill is the same as not having it.
fn gist(reason: Option<Reason>) -> (Status, u8) {
    let shade = match reason {
        Some(Reason::SeenBeside(_)) => 1,
        Some(Reason::Misread(_)) => 2,
        Some(Reason::LostDescription | Reason::NameOnly) => 3,
        _ => 0,
    };
    (reason.map_or(Status::Unseen, Reason::status), shade)
}

impl Proposals {
    fn keep(&mut self, plan: Plan) -> u32 {
        self.last_id += 1;
        self.plans.truncate(KEPT_PROPOSALS - 1);
        self.plans.push_front((self.last_id, plan));
        self.last_id
    }
}
