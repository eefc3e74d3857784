//! The Updates screen, and the origin on a skill's page.

use std::collections::HashMap;

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use super::check::{Findings, Upstreams, now};
use super::errand::{Errand, Reached};
use super::origins::Tracked;
use super::reconcile::{Keep, Overlap, Shown};
use super::standing::UpdateStatus;
use super::update::Update;
use super::updating::{self, Consent};
use crate::difference::{Comparison, FileDifference, FileState, compare_text};
use crate::disk::name_of;
use crate::engine::{Engine, Proposal};
use crate::error::{Error, Result};
use crate::locked;
use crate::review::Review;
use crate::view::Badge;

commands! { "updates":
    fn updates() -> UpdateList;
    fn skill_source(id: String) -> Option<SkillSource>;
    fn check_updates(errand: Errand, id: Option<String>, download: bool) -> Reached<()>;
    fn close_updates() -> ();
    fn update_view(id: String, back: bool) -> Option<UpdateView>;
    fn plan_update(id: String, back: bool, answers: UpdateAnswers) -> Proposal;
    fn plan_update_all() -> Proposal;
    fn plan_pin(ids: Vec<String>, pinned: bool) -> Proposal;
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct UpdateList {
    /// The most pressing first.
    skills: Vec<SkillSource>,
    /// When all were last checked, in Unix seconds.
    checked: Option<u64>,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct SkillSource {
    status: UpdateStatus,
    badge: Badge,
    /// Where it came from, and with which other installer.
    origin: String,
    /// The name of its project.
    project: Option<String>,
    can_go_back: bool,
    details: String,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct UpdateView {
    /// What the review finds only in the other version.
    news: Option<Review>,
    cautions: Vec<String>,
    /// Which of the person's edits stay.
    kept: Option<String>,
    overlaps: Vec<UpdateOverlap>,
    /// If not, `comparison` has the person's copy on the left, not the version that they added.
    knows_original: bool,
    comparison: Comparison,
}

#[derive(Debug, Serialize, TS)]
pub(crate) struct UpdateOverlap {
    id: String,
    /// The person's side is on the left.
    comparison: Comparison,
    can_keep_both: bool,
}

#[derive(Debug, Deserialize, TS)]
pub(crate) struct UpdateAnswers {
    /// By the id of each overlap.
    keep: Vec<(String, Keep)>,
    accepts_alarm: bool,
}

impl Engine {
    fn updates(&self) -> Result<UpdateList> {
        let findings = self.findings();
        let mut skills: Vec<_> =
            self.all_tracked().iter().map(|it| self.source_of(it, &findings)).collect();
        skills.sort_by_key(|skill| skill.status.state);
        Ok(UpdateList { skills, checked: findings.time })
    }

    fn skill_source(&self, id: String) -> Result<Option<SkillSource>> {
        let tracked = self.tracked_among(&self.snapshots(), [id.as_str()]).pop();
        Ok(tracked.map(|tracked| self.source_of(&tracked, &self.findings())))
    }

    fn source_of(&self, tracked: &Tracked, findings: &Findings) -> SkillSource {
        let (status, origin) = (self.update_status(tracked, findings), tracked.origin());
        let words = match tracked.tool {
            Some(tool) => msg!("update-origin-other", tool = tool),
            None => msg!("update-origin"),
        };
        let details = [
            (msg!("update-detail-source"), Some(&status.source)),
            (msg!("update-detail-path"), Some(&origin.path).filter(|path| !path.is_empty())),
            (msg!("update-detail-ref"), origin.reference.as_ref()),
            (msg!("update-detail-commit"), origin.commit.as_ref()),
        ];
        let details = details
            .into_iter()
            .filter_map(|(line, value)| Some(self.say(&line.with("value", value?))));
        SkillSource {
            badge: self.update_badge(status.state),
            origin: self.say(&words.with("source", &status.source)),
            project: tracked.project.as_deref().map(name_of),
            can_go_back: Update::back(&self.machine, tracked).is_ok(),
            details: details.collect::<Vec<_>>().join("\n"),
            status,
        }
    }

    /// Of one skill or of all. With `download`, what is new is kept to be shown and applied.
    fn check_updates(
        &self,
        errand: Errand,
        id: Option<String>,
        download: bool,
    ) -> Result<Reached<()>> {
        let (skills, time) = match &id {
            Some(id) => (vec![self.tracked(id)?], None),
            None => (self.all_tracked(), Some(now())),
        };
        let mut upstreams = Upstreams::default();
        let reached = self.for_window(&errand, |context| match (download, &id) {
            (false, _) => self.look_for_updates(&skills, time, &mut upstreams, context),
            (true, None) => self.fetch_updates(&skills, time, &mut upstreams, context),
            (true, Some(_)) => match upstreams.fetch(skills[0].origin(), context)?.map(drop) {
                crate::source::Outcome::Fetched(()) => {
                    self.look_for_updates(&skills, time, &mut upstreams, context)
                }
                question => Ok(question),
            },
        })?;
        if download {
            *locked(&self.fetching.upstreams) = upstreams;
        }
        Ok(reached)
    }

    fn close_updates(&self) -> Result<()> {
        *locked(&self.fetching.upstreams) = Upstreams::default();
        Ok(())
    }

    fn shown_update<'a>(&'a self, tracked: &'a Tracked, back: bool) -> Result<Option<Update<'a>>> {
        match back {
            true => Update::back(&self.machine, tracked).map(Some),
            false => self.update_from(tracked, &locked(&self.fetching.upstreams).clone()),
        }
    }

    /// None if it is up to date.
    fn update_view(&self, id: String, back: bool) -> Result<Option<UpdateView>> {
        let tracked = self.tracked(&id)?;
        let Some(update) = self.shown_update(&tracked, back)? else { return Ok(None) };
        let merged = update.reconcile(&|_| None)?.unwrap_or_default();
        let kept = msg!("update-keeps-edits", names = crate::source::some_of(&merged.edited));
        let mut comparison = update.comparison();
        comparison.files.sort_by_key(|file| file.state == FileState::Same);
        Ok(Some(UpdateView {
            news: update.new_findings(self.words()),
            cautions: update.cautions().iter().map(|caution| self.say(caution)).collect(),
            kept: (!merged.edited.is_empty()).then(|| self.say(&kept)),
            overlaps: merged.overlaps.into_iter().map(|it| self.overlap(it)).collect(),
            knows_original: update.knows_original(),
            comparison,
        }))
    }

    fn overlap(&self, Overlap { id, file, mine, theirs, context }: Overlap) -> UpdateOverlap {
        let lead = context
            .as_ref()
            .filter(|it| !it.is_empty())
            .map_or_else(String::new, |it| format!("{it}\n"));
        let text = |side: Shown, not_text| match side {
            Shown::Text(text) => format!("{lead}{text}"),
            Shown::NotText => self.say(&not_text),
            Shown::Removed => self.say(&msg!("update-side-removed")),
        };
        let rows = compare_text(
            &text(mine, msg!("update-side-my-file")),
            &text(theirs, msg!("update-side-their-file")),
        );
        let file =
            FileDifference { name: file, state: FileState::Changed, rows, notes: Vec::new() };
        UpdateOverlap {
            id,
            comparison: Comparison { files: vec![file] },
            can_keep_both: context.is_some(),
        }
    }

    fn plan_update(&self, id: String, back: bool, answers: UpdateAnswers) -> Result<Proposal> {
        let tracked = self.tracked(&id)?;
        let mut work = self.work_to_update(std::slice::from_ref(&tracked))?;
        let keep: HashMap<_, _> = answers.keep.into_iter().collect();
        let consent =
            Consent { keep: &|id| keep.get(id).copied(), alarm: answers.accepts_alarm, leap: true };
        if let Some(update) = self.shown_update(&tracked, back)?
            && updating::draft(&mut work, &update, &consent)?.is_some()
        {
            return Err(Error::refused(msg!("update-changed-meanwhile", name = &tracked.name)));
        }
        work.propose(match back {
            true => msg!("update-title-back", name = &tracked.name),
            false => updating::title(&[&tracked.name]),
        })
    }

    /// Those that need a decision are left for the person, and named.
    fn plan_update_all(&self) -> Result<Proposal> {
        let (findings, upstreams) = (self.findings(), locked(&self.fetching.upstreams).clone());
        let mut skills = self.all_tracked();
        skills.retain(|tracked| findings.has_news_of(tracked));
        let (mut work, mut names) = (self.work_to_update(&skills)?, Vec::new());
        let consent = Consent { keep: &|_| None, alarm: false, leap: false };
        for tracked in &skills {
            let name = &tracked.name;
            let drafted = self.update_from(tracked, &upstreams).and_then(|update| {
                update.map(|update| updating::draft(&mut work, &update, &consent)).transpose()
            });
            match drafted {
                Ok(None) => {}
                Ok(Some(None)) => names.push(name),
                Ok(Some(Some(_))) => work.warn(msg!("update-left-for-you", name = name)),
                Err(error) => work.warn(msg!("install-about", name = name, text = error.message)),
            }
        }
        if !names.is_empty() {
            let names: Vec<_> = names.iter().map(|name| (*name).clone()).collect();
            work.note(msg!("update-includes", names = names));
        }
        work.ask_first();
        work.propose(updating::title(&names))
    }
}
