//! The plans that update, go back, pin and unpin, for the window and the command line alike.

use serde_json::json;

use super::check::{self, Finding, Findings, Upstreams, judge};
use super::origins::{self, Provenance, Tracked};
use super::reconcile::Keep;
use super::update::Update;
use crate::engine::{Engine, Proposal, Work};
use crate::error::{Error, ErrorKind, Result};
use crate::review::{Concern, Level};
use crate::source::{Context, Outcome};
use crate::text::Message;

const FINDINGS: (&str, &str) = ("updates", "found");

/// What the person has settled about an update.
pub(super) struct Consent<'a> {
    /// For the id of a place that both changed.
    pub keep: &'a dyn Fn(&str) -> Option<Keep>,
    pub alarm: bool,
    /// To replace a copy whose original is unknown, or to follow a skill that moved.
    pub leap: bool,
}

/// Why an update needs the person.
pub(super) enum Obstacle {
    Overlaps(Vec<String>),
    Alarm,
    Leap,
}

impl Engine {
    pub(super) fn findings(&self) -> Findings {
        self.records().get(FINDINGS.0, FINDINGS.1).unwrap_or_default()
    }

    /// Pinned skills are passed over. `time` is given when these are all the skills there are.
    pub(super) fn look_for_updates(
        &self,
        skills: &[Tracked],
        time: Option<u64>,
        upstreams: &mut Upstreams,
        context: &Context,
    ) -> Result<Outcome<()>> {
        let followed: Vec<_> = skills.iter().filter(|it| !it.provenance.pinned).cloned().collect();
        let mut findings = self.findings();
        let outcome = check::check(&followed, &mut findings, upstreams, context);
        if !matches!(outcome, Outcome::Cancelled) {
            findings.time = time.or(findings.time);
        }
        self.remember(FINDINGS.0, FINDINGS.1, Some(json!(findings)))?;
        Ok(outcome)
    }

    /// Checks, and then makes sure that `upstreams` holds whatever there is to update from.
    pub(super) fn fetch_updates(
        &self,
        skills: &[Tracked],
        time: Option<u64>,
        upstreams: &mut Upstreams,
        context: &Context,
    ) -> Result<Outcome<()>> {
        let outcome = self.look_for_updates(skills, time, upstreams, context)?;
        let findings = self.findings();
        for tracked in skills.iter().filter(|it| findings.has_news_of(it)) {
            // One that fails now is left out of the plan, which says so.
            if let Ok(Outcome::Cancelled) = upstreams.fetch(tracked.origin(), context) {
                return Ok(Outcome::Cancelled);
            }
        }
        Ok(outcome)
    }

    /// None if the source has nothing else than what is installed.
    pub(super) fn update_from<'a>(
        &'a self,
        tracked: &'a Tracked,
        upstreams: &Upstreams,
    ) -> Result<Option<Update<'a>>> {
        let gone =
            || Error::new(ErrorKind::NotFound, msg!("update-not-fetched", name = &tracked.name));
        let fetched = upstreams.get(tracked.origin()).ok_or_else(gone)?;
        match judge(tracked, fetched)? {
            (Finding::Current, _) => Ok(None),
            (finding, Some(found)) => {
                let update = Update::to(
                    &self.machine,
                    tracked,
                    found.origin.clone(),
                    fetched.unpack(found)?,
                );
                Ok(Some(Update {
                    moved: matches!(finding, Finding::Moved(_)),
                    notices: found.notices.clone(),
                    ..update
                }))
            }
            (_, None) => Err(Error::refused(msg!(
                "update-vanished",
                source = tracked.origin().source.label()
            ))),
        }
    }

    /// In the skills' project, if they are all in one.
    pub(super) fn work_to_update(&self, skills: &[Tracked]) -> Result<Work<'_>> {
        let mut projects: Vec<_> = skills.iter().filter_map(|it| it.project.as_deref()).collect();
        projects.sort();
        projects.dedup();
        let mut work = self.work(projects.first().copied().filter(|_| projects.len() == 1))?;
        for project in projects.iter().filter(|_| projects.len() > 1) {
            work.draft.confine(project)?;
        }
        Ok(work)
    }

    /// Stops updates for skills, or lets them come again.
    pub fn plan_pin(&self, ids: Vec<String>, pinned: bool) -> Result<Proposal> {
        let skills = ids.iter().map(|id| self.tracked(id)).collect::<Result<Vec<_>>>()?;
        let mut work = self.work(None)?;
        for tracked in skills.iter().filter(|it| it.provenance.pinned != pinned) {
            let provenance = Provenance { pinned, ..tracked.provenance.clone() };
            origins::record(&mut work.draft, &self.machine, &tracked.folder, Some(&provenance))?;
        }
        let names: Vec<_> = skills.iter().map(|it| it.name.clone()).collect();
        let title = if pinned { msg!("update-title-pin") } else { msg!("update-title-unpin") };
        work.propose(title.with("name", crate::source::some_of(&names)))
    }
}

/// Drafts one update, unless something needs the person first.
pub(super) fn draft(
    work: &mut Work,
    update: &Update,
    consent: &Consent,
) -> Result<Option<Obstacle>> {
    let name = &update.tracked.name;
    let merged = update.reconcile(consent.keep)?;
    let overlaps = merged.iter().flat_map(|merged| &merged.overlaps);
    let mut open: Vec<_> =
        overlaps.filter(|it| (consent.keep)(&it.id).is_none()).map(|it| it.file.clone()).collect();
    open.dedup();
    let news = update.new_findings(work.engine.words());
    if !consent.alarm && news.as_ref().is_some_and(|news| news.level == Concern::Alarm) {
        return Ok(Some(Obstacle::Alarm));
    } else if !open.is_empty() {
        return Ok(Some(Obstacle::Overlaps(open)));
    } else if !consent.leap && (merged.is_none() || update.moved) {
        return Ok(Some(Obstacle::Leap));
    }

    // One skill that cannot be updated must leave no half of its update among the others.
    let mut draft = work.draft.clone();
    update.draft(&mut draft, merged.as_ref())?;
    work.draft = draft;
    let about = |text: Message| msg!("install-about", name = name, text = text);
    for statement in news.iter().flat_map(|news| &news.summary) {
        let new = about(msg!("update-new-finding", text = &statement.sentence));
        if statement.level == Level::Fact { work.note(new) } else { work.warn(new) }
    }
    update.cautions().into_iter().for_each(|caution| work.warn(about(caution)));
    if let Some(edited) = merged.map(|it| it.edited).filter(|edited| !edited.is_empty()) {
        work.note(about(msg!("update-keeps-edits", names = crate::source::some_of(&edited))));
    }
    Ok(None)
}

pub(super) fn title(names: &[&String]) -> Message {
    match names {
        [name] => msg!("update-title", name = *name),
        _ => msg!("update-title-several", count = names.len()),
    }
}
