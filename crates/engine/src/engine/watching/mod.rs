//! Follows the disk. The thread sleeps until the system reports something: nothing is polled.

mod interest;
mod watches;

use std::collections::HashSet;
use std::path::PathBuf;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Mutex, Weak};
use std::time::{Duration, Instant};

use notify::EventKind;
use notify::event::ModifyKind;

use super::Engine;
use crate::error::{Error, ErrorKind};
use crate::locked;
use crate::view::Event;
use interest::Interest;
use watches::Watches;

/// A save or a checkout is many events. They are taken together once they pause, or have gone on too long.
const PAUSE: Duration = Duration::from_millis(15);
const LONGEST_WAIT: Duration = Duration::from_millis(250);
const LONGEST_HEAD_START: Duration = Duration::from_secs(1);

/// Run on the watcher's thread at the start and after each change.
const AFTER_CHANGE: &[fn(&Engine)] = &[Engine::guard_projects];

pub(super) struct Watch {
    pub on_event: Box<dyn Fn(Event) + Send + Sync>,
    signals: Sender<Signal>,
    trouble: Mutex<Option<Error>>,
}

enum Signal {
    Disk(notify::Result<notify::Event>),
    /// What has to be watched may be different now.
    Review,
    /// The system may have watches to spare again.
    TryAgain,
    Stop,
}

impl Watch {
    pub(super) fn review(&self) {
        self.signals.send(Signal::Review).ok();
    }

    pub(super) fn try_again(&self) {
        self.signals.send(Signal::TryAgain).ok();
    }

    /// Why some changes may go unnoticed.
    pub(super) fn trouble(&self) -> Option<Error> {
        locked(&self.trouble).clone()
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.signals.send(Signal::Stop).ok();
    }
}

impl Engine {
    /// Follows the disk from now on, until the engine is dropped. Only the first call counts.
    pub fn watch(self: &Arc<Self>, on_event: impl Fn(Event) + Send + Sync + 'static) {
        self.follow(AFTER_CHANGE, on_event);
    }

    /// As [`Self::watch`], with only these reactions to a change.
    pub(crate) fn follow(
        self: &Arc<Self>,
        reactions: &'static [fn(&Engine)],
        on_event: impl Fn(Event) + Send + Sync + 'static,
    ) {
        let (signals, inbox) = channel();
        let watch = Watch {
            on_event: Box::new(on_event),
            signals: signals.clone(),
            trouble: Mutex::default(),
        };
        if self.watch.set(watch).is_err() {
            return;
        }
        let watches = Watches::new(move |event| drop(signals.send(Signal::Disk(event))));
        let follower = Follower { watches, reactions, interest: Interest::default() };
        let engine = Arc::downgrade(self);
        std::thread::spawn(move || follower.run(&engine, &inbox));
    }

    fn set_watch_trouble(&self, cause: Option<String>) {
        let Some(watch) = self.watch.get() else { return };
        let trouble =
            cause.map(|cause| Error::new(ErrorKind::Disk, msg!("watch-failed")).because(cause));
        let is_trouble = trouble.is_some();
        if std::mem::replace(&mut *locked(&watch.trouble), trouble).is_some() != is_trouble {
            self.log.note(if is_trouble { "out of watches" } else { "watching again" });
            self.emit(Event::Changed);
        }
    }
}

struct Follower {
    watches: Watches,
    reactions: &'static [fn(&Engine)],
    interest: Interest,
}

#[derive(Default)]
struct Batch {
    paths: HashSet<PathBuf>,
    /// The system dropped events, so anything may have changed.
    overflowed: bool,
}

impl Follower {
    fn run(mut self, engine: &Weak<Engine>, inbox: &Receiver<Signal>) -> Option<()> {
        // Setting the watches means reading everything again, which would compete with a window that
        // is still starting. The more there is to read, the longer that start takes.
        let started = Instant::now();
        engine.upgrade()?.snapshot(None).installed();
        std::thread::sleep(started.elapsed().min(LONGEST_HEAD_START));
        let mut batch = Batch::default();
        loop {
            let engine = engine.upgrade()?;
            if batch.overflowed {
                engine.changed();
            } else if !batch.paths.is_empty() {
                engine.forget(&batch.paths);
                engine.emit(Event::Changed);
            }
            let added = self.adjust(&engine);
            if added.is_empty() {
                self.reactions.iter().for_each(|react| react(&engine));
                drop(engine);
                batch = self.next_batch(inbox)?;
            } else {
                // They were read before they were watched, and may have changed in between.
                batch = Batch { paths: added, overflowed: false };
            }
        }
    }

    /// Returns the folders that are newly watched.
    fn adjust(&mut self, engine: &Engine) -> HashSet<PathBuf> {
        self.interest = Interest::of(&engine.machine, &engine.projects(), &engine.snapshots());
        let added = self.watches.set(self.interest.folders());
        engine.set_watch_trouble(self.watches.shortage());
        added
    }

    /// None once the engine is gone.
    fn next_batch(&mut self, inbox: &Receiver<Signal>) -> Option<Batch> {
        let mut batch = Batch::default();
        while !self.take(inbox.recv().ok()?, &mut batch)? {}
        let first = Instant::now();
        let mut last = first;
        while let Some(wait) =
            PAUSE.checked_sub(last.elapsed()).filter(|_| first.elapsed() < LONGEST_WAIT)
        {
            let Ok(signal) = inbox.recv_timeout(wait) else { break };
            if self.take(signal, &mut batch)? {
                last = Instant::now();
            }
        }
        Some(batch)
    }

    /// Whether the signal matters.
    fn take(&mut self, signal: Signal, batch: &mut Batch) -> Option<bool> {
        let event = match signal {
            Signal::Stop => return None,
            Signal::Review => return Some(true),
            Signal::TryAgain => {
                self.watches.try_again();
                return Some(true);
            }
            Signal::Disk(Err(cause)) => return Some(self.watches.note_failure(&cause)),
            Signal::Disk(Ok(event)) => event,
        };
        if event.need_rescan() {
            self.watches.drop_all();
            batch.overflowed = true;
        }
        let moves = matches!(
            event.kind,
            EventKind::Create(_) | EventKind::Remove(_) | EventKind::Modify(ModifyKind::Name(_))
        );
        let mut matters = batch.overflowed;
        for path in event.paths {
            // A watch stays with the folder that left, not with its name.
            let holds_watch = moves && self.watches.drop_below(&path);
            if holds_watch || self.interest.covers(&path) {
                matters = true;
                batch.paths.insert(path);
            }
        }
        Some(matters)
    }
}
