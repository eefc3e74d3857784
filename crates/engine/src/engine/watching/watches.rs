//! The system's watches, of which it has only so many.

use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use notify::{Config, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher};

type Report = Arc<dyn Fn(notify::Result<notify::Event>) + Send + Sync>;

pub(super) struct Watches {
    report: Report,
    /// None while the system refuses to give one.
    watcher: Option<RecommendedWatcher>,
    watched: BTreeMap<PathBuf, Watched>,
    /// What the system said when it had no more. It is not asked again until [`Self::try_again`].
    shortage: Option<String>,
}

#[derive(PartialEq)]
struct Watched {
    deep: bool,
    /// A drive that is mounted over a watched folder sends no event, but changes this.
    identity: Option<(u64, u64)>,
}

impl Watches {
    pub(super) fn new(
        report: impl Fn(notify::Result<notify::Event>) + Send + Sync + 'static,
    ) -> Self {
        let mut watches = Self {
            report: Arc::new(report),
            watcher: None,
            watched: BTreeMap::new(),
            shortage: None,
        };
        watches.start();
        watches
    }

    fn start(&mut self) {
        let config =
            Config::default().with_event_kinds(EventKindMask::CORE).with_follow_symlinks(false);
        let report = self.report.clone();
        self.drop_all();
        self.watcher = None;
        let started = RecommendedWatcher::new(move |event| report(event), config);
        self.shortage = started.as_ref().err().map(ToString::to_string);
        self.watcher = started.ok();
    }

    pub(super) fn try_again(&mut self) {
        if self.shortage.is_some() {
            self.start();
        }
    }

    pub(super) fn shortage(&self) -> Option<String> {
        self.shortage.clone()
    }

    /// Whether this is the first news of a shortage.
    pub(super) fn note_failure(&mut self, cause: &notify::Error) -> bool {
        is_limit(cause) && self.shortage.replace(cause.to_string()).is_none()
    }

    /// Watches these folders and no others, those marked true to their full depth. Returns the new ones.
    pub(super) fn set(&mut self, wanted: BTreeMap<PathBuf, bool>) -> HashSet<PathBuf> {
        let mut wanted = Vec::from_iter(wanted.into_iter().map(|(folder, deep)| {
            let identity = identity(&folder);
            (folder, Watched { deep, identity })
        }));
        let current = BTreeMap::from_iter(wanted.iter().map(|(folder, how)| (folder, how)));
        self.drop_where(|folder, how| current.get(folder) != Some(&how));
        wanted.retain(|(folder, _)| !self.watched.contains_key(folder));
        // These cost one watch each, and tell of new folders and changed settings.
        wanted.sort_by_key(|(_, how)| how.deep);

        let mut added = HashSet::new();
        let Some(watcher) = &mut self.watcher else { return added };
        for (folder, how) in wanted {
            let mode =
                if how.deep { RecursiveMode::Recursive } else { RecursiveMode::NonRecursive };
            match watcher.watch(&folder, mode) {
                Ok(()) => {}
                Err(cause) if is_limit(&cause) => {
                    self.shortage = Some(cause.to_string());
                    // Leaves other programs what it took, and still sees skills come and go.
                    watcher.unwatch(&folder).ok();
                    watcher.watch(&folder, RecursiveMode::NonRecursive).ok();
                }
                // A folder that is gone or closed to us is reported by the scan.
                Err(_) => continue,
            }
            added.insert(folder.clone());
            self.watched.insert(folder, how);
        }
        added
    }

    pub(super) fn drop_all(&mut self) {
        self.drop_where(|_, _| true);
    }

    /// Whether any watch was at this path or below it.
    pub(super) fn drop_below(&mut self, path: &Path) -> bool {
        let next = self.watched.range(path.to_owned()..).next();
        let holds_watch = next.is_some_and(|(folder, _)| folder.starts_with(path));
        if holds_watch {
            self.drop_where(|folder, _| folder.starts_with(path));
        }
        holds_watch
    }

    fn drop_where(&mut self, is_stale: impl Fn(&PathBuf, &Watched) -> bool) {
        for (folder, _) in self.watched.extract_if(.., |folder, how| is_stale(folder, how)) {
            if let Some(watcher) = &mut self.watcher {
                watcher.unwatch(&folder).ok();
            }
        }
    }
}

fn is_limit(cause: &notify::Error) -> bool {
    matches!(cause.kind, notify::ErrorKind::MaxFilesWatch)
}

#[cfg(unix)]
fn identity(folder: &Path) -> Option<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;
    folder.metadata().ok().map(|about| (about.dev(), about.ino()))
}

#[cfg(windows)]
fn identity(folder: &Path) -> Option<(u64, u64)> {
    use std::os::windows::fs::MetadataExt;
    folder.metadata().ok().map(|about| (0, about.creation_time()))
}
