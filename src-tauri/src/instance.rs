//! One window at a time. A later start leaves its request in a folder that the first one watches.

use std::error::Error;
use std::fs::{self, File, TryLockError};
use std::path::Path;
use std::time::{Duration, Instant};

use notify::{Config, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};

use crate::request::Request;

/// A window that takes longer than this to answer is stuck, and another one opens.
const PATIENCE: Duration = Duration::from_secs(15);

pub(crate) enum Turn {
    /// Later starts hand over for as long as this is kept.
    First {
        _lock: File,
        _watcher: RecommendedWatcher,
    },
    HandedOver,
}

pub(crate) fn take_turn(
    folder: &Path,
    request: &Request,
    on_request: impl Fn(Request) + Send + 'static,
) -> Result<Turn, Box<dyn Error>> {
    let inbox = folder.join("requests");
    fs::create_dir_all(&inbox)?;
    let lock = File::create(folder.join("lock"))?;
    if !is_won(&lock)? && hand_over(&lock, &inbox, request)? {
        return Ok(Turn::HandedOver);
    }
    let watched = inbox.clone();
    let answer = move |_| waiting(&watched).into_iter().for_each(&on_request);
    let config = Config::default().with_event_kinds(EventKindMask::CORE);
    let mut watcher = RecommendedWatcher::new(answer, config)?;
    watcher.watch(&inbox, RecursiveMode::NonRecursive)?;
    // Wakes the watcher for any request that came before it was listening.
    fs::write(inbox.join("listening"), "1")?;
    Ok(Turn::First { _lock: lock, _watcher: watcher })
}

fn is_won(lock: &File) -> std::io::Result<bool> {
    match lock.try_lock() {
        Ok(()) => Ok(true),
        Err(TryLockError::WouldBlock) => Ok(false),
        Err(TryLockError::Error(cause)) => Err(cause),
    }
}

/// False if the other window closed instead of answering, which leaves the lock to this one.
fn hand_over(lock: &File, inbox: &Path, request: &Request) -> Result<bool, Box<dyn Error>> {
    let draft = inbox.join(std::process::id().to_string());
    let letter = draft.with_extension("json");
    fs::write(&draft, serde_json::to_vec(request)?)?;
    fs::rename(&draft, &letter)?;
    let start = Instant::now();
    while letter.exists() {
        if is_won(lock)? {
            fs::remove_file(&letter).ok();
            return Ok(false);
        }
        if start.elapsed() > PATIENCE {
            fs::remove_file(&letter).ok();
            return Err("the open window does not answer".into());
        }
        std::thread::sleep(Duration::from_millis(20));
    }
    Ok(true)
}

/// Deleting a request tells its sender that it has arrived.
fn waiting(inbox: &Path) -> Vec<Request> {
    let files = fs::read_dir(inbox).into_iter().flatten().flatten().map(|entry| entry.path());
    let take = |file: std::path::PathBuf| {
        let bytes = fs::read(&file).ok()?;
        fs::remove_file(&file).ok()?;
        serde_json::from_slice(&bytes).ok()
    };
    files.filter(|file| file.extension().is_some_and(|it| it == "json")).filter_map(take).collect()
}
