//! Asks each source whether it has something newer, and remembers what it said.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::origins::Tracked;
use super::short_hash;
use super::update::installed;
use crate::difference::fingerprint;
use crate::disk::{Bundle, RealDisk};
use crate::error::Result;
use crate::source::{Context, Fetched, Found, Latest, Origin, Outcome, fetch_origin, latest};
use crate::text::Message;

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Finding {
    Current,
    Available,
    /// The only skill of its name is now at this path.
    Moved(String),
    Vanished,
    /// The branch or tag that it follows is gone.
    VersionGone,
    Failed(Message),
}

/// What the last checks found.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Findings {
    /// When all skills were last checked, in Unix seconds.
    pub time: Option<u64>,
    /// By the skill's id.
    pub skills: BTreeMap<String, Sighting>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
pub(crate) struct Sighting {
    /// The version that was installed then. After an update the finding no longer holds, and after
    /// its undo it holds again.
    installed: String,
    /// Where the source stood.
    commit: Option<String>,
    finding: Finding,
}

impl Findings {
    fn sighting(&self, tracked: &Tracked) -> Option<&Sighting> {
        self.skills.get(&tracked.id).filter(|it| it.installed == version_mark(tracked))
    }

    pub(crate) fn of(&self, tracked: &Tracked) -> Option<&Finding> {
        let last_seen = self.skills.get(&tracked.id).and_then(|it| it.commit.as_ref());
        let has_caught_up = last_seen.is_some() && last_seen == tracked.origin().commit.as_ref();
        let finding = self.sighting(tracked).map(|it| &it.finding);
        finding.or(has_caught_up.then_some(&Finding::Current))
    }

    /// Whether there is another version to go to.
    pub(crate) fn has_news_of(&self, tracked: &Tracked) -> bool {
        let is_news = matches!(self.of(tracked), Some(Finding::Available | Finding::Moved(_)));
        is_news && !tracked.provenance.pinned
    }

    fn note(&mut self, tracked: &Tracked, commit: Option<String>, finding: Finding) {
        // A day without a connection does not make a waiting update go away.
        if matches!(finding, Finding::Failed(_)) && self.has_news_of(tracked) {
            return;
        }
        self.skills.insert(
            tracked.id.clone(),
            Sighting { installed: version_mark(tracked), commit, finding },
        );
    }

    /// The skills that may need the person, which are few.
    pub(crate) fn notable(&self) -> impl Iterator<Item = &str> {
        self.skills
            .iter()
            .filter(|(_, it)| !matches!(it.finding, Finding::Current | Finding::Failed(_)))
            .map(|(id, _)| id.as_str())
    }
}

/// In Unix seconds.
pub(super) fn now() -> u64 {
    std::time::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_secs())
}

fn version_mark(tracked: &Tracked) -> String {
    short_hash(&[&serde_json::to_vec(tracked.origin()).unwrap_or_default()])
}

/// Sources as they were when they were last fetched, so that what is applied is what was shown.
#[derive(Default, Clone)]
pub(crate) struct Upstreams(Vec<(Origin, Arc<Fetched>)>);

impl Upstreams {
    pub(crate) fn get(&self, origin: &Origin) -> Option<&Arc<Fetched>> {
        self.0
            .iter()
            .find(|(known, _)| known.shares_download_with(origin))
            .map(|(_, fetched)| fetched)
    }

    pub(crate) fn fetch(
        &mut self,
        origin: &Origin,
        context: &Context,
    ) -> Result<Outcome<Arc<Fetched>>> {
        if let Some(fetched) = self.get(origin) {
            return Ok(Outcome::Fetched(fetched.clone()));
        }
        let outcome = fetch_origin(origin, context)?.map(Arc::new);
        if let Outcome::Fetched(fetched) = &outcome {
            self.0.push((origin.clone(), fetched.clone()));
        }
        Ok(outcome)
    }
}

/// The skill as its source has it now, and what that means.
pub(crate) fn judge<'f>(
    tracked: &Tracked,
    fetched: &'f Fetched,
) -> Result<(Finding, Option<&'f Found>)> {
    let origin = tracked.origin();
    let Some(found) = fetched.find(origin) else {
        let folder = origin.path.rsplit('/').next();
        let is_namesake = |it: &&Found| {
            it.name == tracked.name
                || it.origin.path.rsplit('/').next() == folder.filter(|it| !it.is_empty())
        };
        return Ok(match fetched.skills.iter().filter(is_namesake).collect::<Vec<_>>()[..] {
            [only] => (Finding::Moved(only.origin.path.clone()), Some(only)),
            _ => (Finding::Vanished, None),
        });
    };
    let is_current = found.origin.has_same_files_as(origin)
        || fingerprint(&installed(tracked))
            == fingerprint(&Bundle::of_folder(&RealDisk, &fetched.unpack(found)?));
    Ok((if is_current { Finding::Current } else { Finding::Available }, Some(found)))
}

/// Notes a finding for each skill, and gives the first thing that stopped one: Cancel, which stops
/// all, or a question for the person. A repository is fetched only if it has moved on since the last check.
pub(crate) fn check(
    skills: &[Tracked],
    findings: &mut Findings,
    upstreams: &mut Upstreams,
    context: &Context,
) -> Outcome<()> {
    let is_repository = |it: &&Tracked| it.origin().is_repository();
    let last_seen =
        |it: &Tracked| findings.sighting(it).filter(|seen| seen.commit.is_some()).cloned();
    let as_last_seen = |it: &Tracked| Origin {
        commit: last_seen(it).map_or(it.origin().commit.clone(), |seen| seen.commit),
        ..it.origin().clone()
    };
    let (asked, seen): (Vec<_>, Vec<_>) =
        skills.iter().filter(is_repository).map(|it| (as_last_seen(it), last_seen(it))).unzip();
    let mut answers = latest(&asked, context).into_iter().zip(seen);

    let mut stopped = Outcome::Fetched(());
    let mut failed: Vec<(&Origin, Finding)> = Vec::new();
    for tracked in skills {
        let origin = tracked.origin();
        let answer = if is_repository(&tracked) { answers.next() } else { None };
        let (answer, seen) = answer.unwrap_or((Ok(Outcome::Fetched(Latest::MayHaveChanged)), None));
        if let Some((_, finding)) =
            failed.iter().find(|(other, _)| other.shares_download_with(origin))
        {
            findings.note(tracked, None, finding.clone());
            continue;
        }
        let outcome = match answer {
            Ok(Outcome::Fetched(Latest::Unchanged)) => {
                Ok(Outcome::Fetched(seen.map_or((origin.commit.clone(), Finding::Current), |it| {
                    (it.commit, it.finding)
                })))
            }
            Ok(Outcome::Fetched(Latest::VersionGone)) => {
                Ok(Outcome::Fetched((None, Finding::VersionGone)))
            }
            Ok(Outcome::Fetched(Latest::MayHaveChanged)) => {
                upstreams.fetch(origin, context).map(|outcome| {
                    outcome.map(|fetched| match judge(tracked, &fetched) {
                        Ok((finding, found)) => {
                            (found.and_then(|it| it.origin.commit.clone()), finding)
                        }
                        Err(error) => (None, Finding::Failed(error.message)),
                    })
                })
            }
            other => other.map(|outcome| outcome.map(|_| (None, Finding::Current))),
        };
        let reason = match &outcome {
            Ok(Outcome::Fetched((commit, finding))) => {
                findings.note(tracked, commit.clone(), finding.clone());
                continue;
            }
            Ok(Outcome::Cancelled) => return Outcome::Cancelled,
            Ok(Outcome::NeedsSignIn { host, .. }) => msg!("update-needs-sign-in", host = host),
            Ok(Outcome::UnknownHostKey { host, .. }) => msg!("update-needs-host-key", host = host),
            Err(error) => error.message.clone(),
        };
        findings.note(tracked, None, Finding::Failed(reason.clone()));
        failed.push((origin, Finding::Failed(reason)));
        if let (Outcome::Fetched(()), Ok(question)) = (&stopped, outcome) {
            stopped = question.map(drop);
        }
    }
    stopped
}
