//! Runs a fetch on its own thread, so that Cancel and time-outs work even while a server is silent.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use serde::Serialize;
use tempfile::TempDir;

use super::git::GitConfig;
use super::link::Pasted;
use super::sign_in::{self, Credential, SignIns};
use super::{MAX_DOWNLOAD_BYTES, failure};
use crate::error::{At, Error, ErrorKind, Result};
use crate::machine::Machine;
use crate::text::Message;

const POLL: Duration = Duration::from_millis(40);
const DEFAULT_PATIENCE_SECONDS: u64 = 60;
/// A download older than this was left by a crash.
const ABANDONED_AFTER: Duration = Duration::from_secs(7 * 24 * 3600);

#[derive(Clone, Copy)]
pub(crate) struct Context<'a> {
    pub machine: &'a Machine,
    pub sign_ins: &'a SignIns,
    /// Called on the caller's thread, at most 25 times a second.
    pub progress: &'a dyn Fn(Progress),
    pub cancel: &'a AtomicBool,
    /// The fingerprint from [`Outcome::UnknownHostKey`], once the person has agreed to it.
    pub accept_host_key: Option<&'a str>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
pub(crate) struct Progress {
    pub stage: Stage,
    /// Downloaded so far.
    pub bytes: u64,
    /// How far this stage is, when that is known.
    pub percent: Option<u8>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Stage {
    Connecting,
    Downloading,
    Reading,
}

/// The ways a fetch can end that are nobody's fault.
#[derive(Debug, Clone)]
pub(crate) enum Outcome<T = super::Fetched> {
    Fetched(T),
    /// `rejected`: a sign-in was tried and the host turned it down.
    NeedsSignIn {
        host: String,
        steps: Message,
        rejected: bool,
    },
    UnknownHostKey {
        host: String,
        fingerprint: String,
    },
    Cancelled,
}

impl<T> Outcome<T> {
    pub(crate) fn map<U>(self, change: impl FnOnce(T) -> U) -> Outcome<U> {
        match self {
            Self::Fetched(value) => Outcome::Fetched(change(value)),
            Self::NeedsSignIn { host, steps, rejected } => {
                Outcome::NeedsSignIn { host, steps, rejected }
            }
            Self::UnknownHostKey { host, fingerprint } => {
                Outcome::UnknownHostKey { host, fingerprint }
            }
            Self::Cancelled => Outcome::Cancelled,
        }
    }
}

/// Why a step did not finish.
#[derive(Debug)]
pub(super) enum Stop {
    Failed(Error),
    SignIn { host: String, rejected: bool },
    HostKey { host: String, fingerprint: String },
    Cancelled,
}

pub(super) type Step<T> = Result<T, Stop>;

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

impl Stop {
    pub(super) fn is_not_found(&self) -> bool {
        matches!(self, Self::Failed(error) if error.kind() == ErrorKind::NotFound)
    }
}

#[derive(Default)]
struct Shared {
    stopped: bool,
    progress: Option<Progress>,
    /// The host that the worker is waiting for, and when it was last heard from.
    waiting: Option<(String, Instant)>,
}

/// What the worker has to hand.
pub(super) struct Job {
    pub machine: Machine,
    pub sign_ins: SignIns,
    pub config: GitConfig,
    pub accept_host_key: Option<String>,
    pub pasted: Option<Box<Pasted>>,
    /// How long a server may stay silent.
    pub patience: Duration,
    /// Per host, the sign-in that it has accepted.
    pub accepted: RefCell<HashMap<String, Credential>>,
    /// Per host, so that connections are reused.
    pub agents: RefCell<HashMap<String, ureq::Agent>>,
    folder: PathBuf,
    paths_given: Cell<usize>,
    downloaded: Cell<u64>,
    stage: Cell<(Stage, Option<u8>)>,
    shared: Arc<Mutex<Shared>>,
}

impl Job {
    /// An unused path in the download's own temporary folder.
    pub(super) fn fresh_path(&self) -> PathBuf {
        self.folder.join(self.paths_given.replace(self.paths_given.get() + 1).to_string())
    }

    pub(super) fn check(&self) -> Step<()> {
        if lock(&self.shared).stopped { Err(Stop::Cancelled) } else { Ok(()) }
    }

    pub(super) fn report(&self, stage: Stage, done: u64, total: u64) -> Step<()> {
        let percent = done.min(total).saturating_mul(100).checked_div(total).map(|it| it as u8);
        self.stage.set((stage, percent));
        self.publish()
    }

    fn publish(&self) -> Step<()> {
        let (stage, percent) = self.stage.get();
        let mut shared = lock(&self.shared);
        shared.progress = Some(Progress { stage, bytes: self.downloaded.get(), percent });
        if let Some((_, heard)) = &mut shared.waiting {
            *heard = Instant::now();
        }
        drop(shared);
        self.check()
    }

    /// Counts bytes against the limit for one download.
    pub(super) fn received(&self, bytes: u64) -> Step<()> {
        self.downloaded.set(self.downloaded.get() + bytes);
        if self.downloaded.get() > MAX_DOWNLOAD_BYTES {
            return Err(failure::download_too_large().into());
        }
        self.publish()
    }

    /// For a connection with no time-out of its own: gives up when it stops reporting.
    pub(super) fn watched<T>(&self, host: &str, work: impl FnOnce() -> T) -> T {
        lock(&self.shared).waiting = Some((host.to_owned(), Instant::now()));
        let result = work();
        lock(&self.shared).waiting = None;
        result
    }
}

pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Gives back the work's result with the temporary folder that it wrote in.
pub(super) fn run<T: Send + 'static>(
    context: &Context,
    pasted: Option<Box<Pasted>>,
    work: impl FnOnce(&Job) -> Step<T> + Send + 'static,
) -> Result<Outcome<(T, TempDir)>> {
    let cancelled = || context.cancel.load(Ordering::Relaxed);
    if cancelled() {
        return Ok(Outcome::Cancelled);
    }
    let folder = temporary_folder(&context.machine.cache_folder().join("downloads"))?;
    let seconds = context.machine.variable("SKILLPORCH_TIMEOUT_SECONDS");
    let seconds = seconds.and_then(|it| it.parse().ok()).unwrap_or(DEFAULT_PATIENCE_SECONDS);
    let patience = Duration::from_secs(seconds.clamp(1, 3600));
    let shared = Arc::<Mutex<Shared>>::default();
    let job = Job {
        machine: context.machine.clone(),
        sign_ins: context.sign_ins.clone(),
        config: GitConfig::read(context.machine),
        accept_host_key: context.accept_host_key.map(str::to_owned),
        pasted,
        patience,
        accepted: RefCell::default(),
        agents: RefCell::default(),
        folder: folder.path().to_owned(),
        paths_given: Cell::default(),
        downloaded: Cell::default(),
        stage: Cell::new((Stage::Connecting, None)),
        shared: shared.clone(),
    };
    let (sender, receiver) = mpsc::channel();
    let crashed = || Error::new(ErrorKind::Network, msg!("source-crashed"));
    std::thread::Builder::new()
        .spawn(move || drop(sender.send(work(&job))))
        .map_err(|cause| crashed().because(cause))?;

    let result = loop {
        let received = receiver.recv_timeout(POLL);
        let (progress, waiting) = {
            let mut shared = lock(&shared);
            (shared.progress.take(), shared.waiting.clone())
        };
        progress.into_iter().for_each(context.progress);
        match (received, waiting) {
            _ if cancelled() => break Err(Stop::Cancelled),
            (Ok(result), _) => break result,
            (Err(RecvTimeoutError::Disconnected), _) => break Err(crashed().into()),
            (_, Some((host, heard))) if heard.elapsed() > patience => {
                break Err(failure::timed_out(&host).into());
            }
            _ => {}
        }
    };
    lock(&shared).stopped = true;
    match result {
        Ok(value) => Ok(Outcome::Fetched((value, folder))),
        Err(Stop::Failed(error)) => Err(error),
        Err(Stop::SignIn { host, rejected }) => {
            Ok(Outcome::NeedsSignIn { steps: sign_in::steps(&host), host, rejected })
        }
        Err(Stop::HostKey { host, fingerprint }) => {
            Ok(Outcome::UnknownHostKey { host, fingerprint })
        }
        Err(Stop::Cancelled) => Ok(Outcome::Cancelled),
    }
}

fn temporary_folder(parent: &Path) -> Result<TempDir> {
    fs::create_dir_all(parent).at(parent)?;
    for entry in fs::read_dir(parent).at(parent)?.flatten() {
        let age =
            entry.metadata().and_then(|it| it.modified()).ok().and_then(|it| it.elapsed().ok());
        if age.is_some_and(|age| age > ABANDONED_AFTER) {
            let _ = fs::remove_dir_all(entry.path());
        }
    }
    let mut builder = tempfile::Builder::new();
    // What a private source holds is not for the computer's other users.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
    builder.prefix("fetch-").tempdir_in(parent).at(parent)
}
