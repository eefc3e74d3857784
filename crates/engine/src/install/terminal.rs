//! Adding and updating as the command line asks for it: every answer is given beforehand.

use std::path::Path;

use serde::Serialize;

use super::check::{Upstreams, now};
use super::errand::Access;
use super::offer::{Candidate, Download, Installed, Presence};
use super::origins::Tracked;
use super::place::{AddOrder, AddPick, ClashAnswer};
use super::reconcile::Keep;
use super::standing::{UpdateState, UpdateStatus};
use super::update::Update;
use super::updating::{self, Consent, Obstacle};
use crate::difference::{FileState, Row};
use crate::engine::{Engine, Proposal};
use crate::error::{Error, ErrorKind, Result};
use crate::review::{Concern, Level, Review};
use crate::source::{Source, fetch, some_of};
use crate::text::Message;

/// The skills in a source. Its download is deleted when this is dropped.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Offer {
    pub source: String,
    /// Those that the link points at, or else all.
    pub skills: Vec<Offered>,
    pub notices: Vec<String>,
    #[serde(skip)]
    download: Download,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Offered {
    pub name: String,
    pub description: Option<String>,
    /// Of its `SKILL.md`, inside the source.
    pub path: String,
}

#[derive(Debug, Default)]
#[non_exhaustive]
pub struct InstallOptions {
    /// Names, or paths inside the source.
    pub skills: Vec<String>,
    pub all: bool,
    /// Names or paths to leave out.
    pub skip: Vec<String>,
    /// Empty for the assistants that are installed.
    pub agents: Vec<String>,
    pub project: Option<String>,
    /// A different skill of the same name goes to the bin.
    pub replace: bool,
    pub accept_alarm: bool,
}

#[derive(Debug, Default)]
#[non_exhaustive]
pub struct UpdateOptions {
    /// The side to take wherever both changed the same lines.
    pub keep: Option<Keep>,
    pub accept_alarm: bool,
    /// To the version that the last update replaced.
    pub back: bool,
}

#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct UpdateCheck {
    pub skills: Vec<UpdateStatus>,
    pub notices: Vec<String>,
}

#[non_exhaustive]
pub struct UpdatePlan {
    pub proposal: Proposal,
    /// What changed in each skill, line by line.
    pub changes: Vec<String>,
    /// Why some skills could not be updated.
    pub failures: Vec<String>,
    /// The proposal copies from these.
    _downloads: Upstreams,
}

impl Engine {
    /// Fetches a link, or reads a path that is relative to `cwd`.
    pub fn open_offer(&self, text: &str, cwd: &Path, access: &Access) -> Result<Offer> {
        let source = match cwd.join(text) {
            path if !text.is_empty() && path.exists() => Source::local(&path),
            _ => Source::parse(text, &self.machine, cwd)?,
        };
        if source.search_words().is_some() {
            return Err(Error::new(ErrorKind::NotFound, msg!("install-not-a-source", text = text)));
        }
        let fetched = self.for_terminal(access, |context| fetch(&source, context))?;
        let download = Download::new(source.label(), vec![fetched]);
        let listed = download
            .elsewhere()
            .map(|it| msg!("install-elsewhere", name = &it.name, source = it.source.label()));
        let notices =
            download.notices().cloned().chain(listed).map(|notice| self.say(&notice)).collect();
        let skills = download.in_view().into_iter().map(|Candidate { found, .. }| Offered {
            name: found.name.clone(),
            description: found.description.clone(),
            path: found.path.clone(),
        });
        Ok(Offer { source: source.label(), skills: skills.collect(), notices, download })
    }

    /// Keep `offer` until the plan has been applied.
    pub fn plan_install(&self, offer: &Offer, options: &InstallOptions) -> Result<Proposal> {
        let chosen = choose(&offer.download, options)?;
        self.refuse_what_needs_a_flag(&chosen, options)?;
        let pick = |candidate: &Candidate| AddPick {
            number: candidate.number,
            clash: options.replace.then_some(ClashAnswer::Replace),
            accepts_alarm: options.accept_alarm,
        };
        let (project, assistants) = (options.project.clone(), options.agents.clone());
        let order = AddOrder { picks: chosen.iter().map(pick).collect(), project, assistants };
        self.propose_adding(&offer.download, &order, |work, candidate| {
            for statement in &candidate.review(self.words())?.summary {
                let note =
                    msg!("install-about", name = &candidate.found.name, text = &statement.sentence);
                if statement.level == Level::Fact { work.note(note) } else { work.warn(note) }
            }
            Ok(())
        })
    }

    /// Names all of them at once, so that one more try is enough.
    fn refuse_what_needs_a_flag(
        &self,
        chosen: &[Candidate],
        options: &InstallOptions,
    ) -> Result<()> {
        let snapshot = self.snapshot(self.project(options.project.clone())?.as_deref());
        let records = self.records();
        let (installed, mut reasons) = (Installed::new(&snapshot, &records), Vec::new());
        for candidate in chosen {
            let reason = match installed.presence(*candidate)? {
                Presence::Clash(index) if !options.replace => {
                    let path = snapshot.inventory.skills[index].file().folder();
                    match installed.is_other_version(index, *candidate) {
                        true => Some(msg!("install-needs-update", path = path)),
                        false => Some(msg!("install-needs-replace", path = path)),
                    }
                }
                Presence::Added(_) => continue,
                _ => None,
            };
            let alarm =
                self.alarm_in(candidate.review(self.words())?).filter(|_| !options.accept_alarm);
            let name = &candidate.found.name;
            reasons.extend(
                reason
                    .into_iter()
                    .chain(alarm)
                    .map(|text| self.say(&msg!("install-about", name = name, text = text))),
            );
        }
        match reasons.is_empty() {
            true => Ok(()),
            false => Err(Error::refused(msg!("install-refused", reasons = reasons.join("\n")))),
        }
    }

    fn alarm_in(&self, review: &Review) -> Option<Message> {
        let finding = review.findings.first().filter(|_| review.level == Concern::Alarm)?;
        Some(msg!(
            "install-needs-accept",
            text = &finding.message,
            file = &finding.file,
            line = finding.line.to_string()
        ))
    }

    /// With no ids, every skill whose source is known.
    fn named_or_all(&self, ids: &[String]) -> Result<(Vec<Tracked>, Option<u64>)> {
        if ids.is_empty() {
            return Ok((self.all_tracked(), Some(now())));
        }
        let mut ids = ids.to_vec();
        ids.sort();
        ids.dedup();
        Ok((ids.iter().map(|id| self.tracked(id)).collect::<Result<_>>()?, None))
    }

    /// Asks the sources of these skills, or of all, and changes no skill.
    pub fn check_for_updates(&self, ids: &[String], access: &Access) -> Result<UpdateCheck> {
        let (skills, time) = self.named_or_all(ids)?;
        let mut upstreams = Upstreams::default();
        let asked = self.for_terminal(access, |context| {
            self.look_for_updates(&skills, time, &mut upstreams, context)
        });
        let findings = self.findings();
        Ok(UpdateCheck {
            skills: skills.iter().map(|tracked| self.update_status(tracked, &findings)).collect(),
            notices: self.unanswered(asked)?,
        })
    }

    /// One private source does not stop the others.
    fn unanswered(&self, asked: Result<()>) -> Result<Vec<String>> {
        match asked {
            Err(error) if error.kind() == ErrorKind::Refused => Ok(vec![self.say(&error.message)]),
            other => other.map(|()| Vec::new()),
        }
    }

    /// With no ids, every skill whose source is known. Keep the result until it has been applied.
    pub fn plan_updates(
        &self,
        ids: &[String],
        options: &UpdateOptions,
        access: &Access,
    ) -> Result<UpdatePlan> {
        let (skills, time) = self.named_or_all(ids)?;
        let (mut upstreams, mut failures) = (Upstreams::default(), Vec::new());
        if !options.back {
            let asked = self.for_terminal(access, |context| {
                self.fetch_updates(&skills, time, &mut upstreams, context)
            });
            failures = self.unanswered(asked)?;
        }
        let (mut work, findings) = (self.work_to_update(&skills)?, self.findings());
        let consent = Consent { keep: &|_| options.keep, alarm: options.accept_alarm, leap: true };
        let (mut names, mut changes) = (Vec::new(), Vec::new());
        for tracked in &skills {
            let status = self.update_status(tracked, &findings);
            let about = |text: String| msg!("install-about", name = &tracked.name, text = text);
            let update = match status.state {
                _ if options.back => Update::back(&self.machine, tracked).map(Some),
                UpdateState::Available => self.update_from(tracked, &upstreams),
                UpdateState::Moved if !ids.is_empty() => self.update_from(tracked, &upstreams),
                state => {
                    match state {
                        UpdateState::Failed => failures.push(self.say(&about(status.message))),
                        UpdateState::Current if ids.is_empty() => {}
                        UpdateState::Moved => work.note(about(
                            self.say(&msg!("update-needs-naming", text = status.message)),
                        )),
                        _ => work.note(about(status.message)),
                    }
                    continue;
                }
            };
            let drafted = update.and_then(|update| {
                let Some(update) = update else { return Ok(()) };
                if let Some(obstacle) = updating::draft(&mut work, &update, &consent)? {
                    return Err(Error::refused(self.flag_for(obstacle, &update)));
                }
                names.push(&tracked.name);
                changes.extend(changed_lines(&update));
                Ok(())
            });
            failures.extend(drafted.err().map(|error| self.say(&about(self.say(&error.message)))));
        }
        let proposal = work.propose(match names[..] {
            [name] if options.back => msg!("update-title-back", name = name),
            _ => updating::title(&names),
        })?;
        Ok(UpdatePlan { proposal, changes, failures, _downloads: upstreams })
    }

    fn flag_for(&self, obstacle: Obstacle, update: &Update) -> Message {
        let alarm = || self.alarm_in(&update.new_findings(self.words())?);
        match obstacle {
            Obstacle::Overlaps(files) => Some(msg!("update-needs-keep", names = some_of(&files))),
            Obstacle::Alarm => alarm(),
            Obstacle::Leap => None,
        }
        .unwrap_or_else(|| msg!("update-left-for-you", name = &update.tracked.name))
    }
}

fn choose<'d>(download: &'d Download, options: &InstallOptions) -> Result<Vec<Candidate<'d>>> {
    let names = |all: &[Candidate]| {
        some_of(&all.iter().map(|it| it.found.name.clone()).collect::<Vec<_>>())
    };
    let in_view = download.in_view();
    let called = |name: &String| {
        let fitting = in_view
            .iter()
            .copied()
            .filter(|it| it.found.answers_to(name) || it.found.path == *name);
        let missing = msg!(
            "source-no-such-skill",
            name = name,
            source = &download.label,
            names = names(&in_view)
        );
        Some(fitting.collect::<Vec<_>>())
            .filter(|it| !it.is_empty())
            .ok_or_else(|| Error::new(ErrorKind::NotFound, missing))
    };
    let mut chosen = match &options.skills[..] {
        [] if options.all => in_view.clone(),
        [] => download.meant(),
        skills => skills.iter().map(&called).collect::<Result<Vec<_>>>()?.concat(),
    };
    for skipped in options.skip.iter().map(&called).collect::<Result<Vec<_>>>()?.concat() {
        chosen.retain(|it| it.number != skipped.number);
    }
    if chosen.is_empty() {
        return Err(Error::refused(msg!(
            "install-needs-choice",
            count = in_view.len(),
            names = names(&in_view)
        )));
    }
    Ok(Candidate::one_of_each_name(chosen))
}

fn changed_lines(update: &Update) -> Vec<String> {
    let mut lines = Vec::new();
    for file in update.comparison().files.into_iter().filter(|file| file.state != FileState::Same) {
        lines.push(format!("{}/{}", update.tracked.name, file.name));
        for row in file.rows {
            let Row::Changed { left, right } = row else { continue };
            for (sign, line) in [('-', left), ('+', right)] {
                let text = line
                    .map(|line| line.spans.into_iter().map(|span| span.text).collect::<String>());
                lines.extend(text.map(|text| format!("  {sign} {text}")));
            }
        }
    }
    lines
}
