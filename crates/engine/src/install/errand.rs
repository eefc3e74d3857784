//! A trip to the network on someone's behalf: its progress, Cancel, and the questions it may raise.

use std::sync::atomic::{AtomicBool, Ordering};

use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::engine::Engine;
use crate::error::{Error, ErrorKind, Result};
use crate::locked;
use crate::source::{Context, Outcome, Progress, Secret, Stage};
use crate::text::Message;
use crate::view::Event;

#[derive(Debug, Deserialize, TS)]
pub(crate) struct Errand {
    /// Chosen by the window, which needs it to cancel and to know its progress.
    id: u32,
    /// The fingerprint of a new host, once the person has agreed to it.
    host_key: Option<String>,
}

/// The answer, or what the person must settle before the errand is run again.
#[derive(Debug, Serialize, TS)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum Reached<T> {
    Done { value: T },
    SignIn { host: String, steps: String, rejected: bool },
    HostKey { host: String, fingerprint: String },
}

/// How the command line answers what a private source may ask, and where it hears of progress.
#[derive(Default)]
#[non_exhaustive]
pub struct Access {
    /// For the first host that asks. It is kept only if that host accepts it.
    pub token: Option<String>,
    /// The user name that goes with the token, where the host needs one.
    pub user: Option<String>,
    /// The fingerprint of an ssh host that is not known yet.
    pub host_key: Option<String>,
    /// Given a line that replaces the last one.
    pub on_progress: Option<fn(&str)>,
    /// Given a line that should stay.
    pub on_notice: Option<fn(&str)>,
}

impl Engine {
    pub(super) fn for_window<T>(
        &self,
        errand: &Errand,
        work: impl FnOnce(&Context) -> Result<Outcome<T>>,
    ) -> Result<Reached<T>> {
        let cancel = locked(&self.fetching.errands).entry(errand.id).or_default().clone();
        let progress = |progress: Progress| {
            let text = self.say(&in_words(progress));
            self.emit(Event::Progress { errand: errand.id, text, percent: progress.percent });
        };
        let outcome = work(&self.reach(&progress, &cancel, errand.host_key.as_deref()));
        locked(&self.fetching.errands).remove(&errand.id);
        match outcome? {
            Outcome::Fetched(value) => Ok(Reached::Done { value }),
            Outcome::NeedsSignIn { host, steps, rejected } => {
                Ok(Reached::SignIn { host, steps: self.say(&steps), rejected })
            }
            Outcome::UnknownHostKey { host, fingerprint } => {
                Ok(Reached::HostKey { host, fingerprint })
            }
            Outcome::Cancelled => Err(cancelled()),
        }
    }

    /// It may overtake the request that it cancels, so the switch is made if it is not there.
    pub(super) fn cancel(&self, errand: u32) -> Result<()> {
        locked(&self.fetching.errands).entry(errand).or_default().store(true, Ordering::Relaxed);
        Ok(())
    }

    /// A question that `access` cannot answer becomes an error that names the flag for it.
    pub(super) fn for_terminal<T>(
        &self,
        access: &Access,
        mut work: impl FnMut(&Context) -> Result<Outcome<T>>,
    ) -> Result<T> {
        let progress = |progress: Progress| {
            access.on_progress.inspect(|show| show(&self.say(&in_words(progress))));
        };
        let (never, sign_ins) = (AtomicBool::new(false), &self.fetching.sign_ins);
        let context = self.reach(&progress, &never, access.host_key.as_deref());
        let mut outcome = work(&context)?;
        if let (Outcome::NeedsSignIn { host, .. }, Some(token)) = (&outcome, &access.token) {
            let host = host.clone();
            let kept = sign_ins.save(&host, access.user.as_deref(), Secret::new(token))?;
            outcome = work(&context)?;
            if matches!(&outcome, Outcome::NeedsSignIn { host: again, .. } if *again == host) {
                sign_ins.forget(&host)?;
            } else if let Some(show) = access.on_notice {
                show(&self.say(&kept.message()));
            }
        }
        Err(Error::refused(match outcome {
            Outcome::Fetched(value) => return Ok(value),
            Outcome::NeedsSignIn { host, rejected: true, .. } => {
                msg!("install-token-rejected", host = host)
            }
            Outcome::NeedsSignIn { steps, .. } => msg!("install-needs-token", steps = steps),
            Outcome::UnknownHostKey { host, fingerprint } => {
                msg!("install-needs-host-key", host = host, fingerprint = fingerprint)
            }
            Outcome::Cancelled => return Err(cancelled()),
        }))
    }

    fn reach<'a>(
        &'a self,
        progress: &'a dyn Fn(Progress),
        cancel: &'a AtomicBool,
        accept_host_key: Option<&'a str>,
    ) -> Context<'a> {
        let (machine, sign_ins) = (&self.machine, &self.fetching.sign_ins);
        Context { machine, sign_ins, progress, cancel, accept_host_key }
    }
}

fn cancelled() -> Error {
    Error::new(ErrorKind::Cancelled, msg!("install-cancelled"))
}

fn in_words(Progress { stage, bytes, .. }: Progress) -> Message {
    match stage {
        Stage::Connecting => msg!("progress-connecting"),
        Stage::Downloading => {
            msg!("progress-downloading", megabytes = format!("{:.1}", bytes as f64 / 1e6))
        }
        Stage::Reading => msg!("progress-reading"),
    }
}
