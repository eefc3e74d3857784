//! What a program and all that it started use, as Linux accounts for it.

use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;
use std::thread::sleep;
use std::time::{Duration, Instant};

pub(super) struct Processes {
    app: u32,
}

impl Processes {
    pub(super) fn of(app: u32) -> Self {
        Self { app }
    }

    fn all(&self) -> Vec<u32> {
        let ids = fs::read_dir("/proc").unwrap().flatten();
        let ids = ids.filter_map(|entry| entry.file_name().to_str()?.parse().ok());
        let parents: Vec<(u32, _)> = ids.map(|id| (id, field(id, "status", "PPid:"))).collect();
        let mut all = vec![self.app];
        let mut next = 0;
        while let Some(&parent) = all.get(next) {
            all.extend(parents.iter().filter(|(_, of)| *of == f64::from(parent)).map(|(id, _)| id));
            next += 1;
        }
        all
    }

    /// The proportional set size, which counts a shared page once.
    pub(super) fn megabytes(&self) -> f64 {
        self.all().into_iter().map(|id| field(id, "smaps_rollup", "Pss:") * 1024.0 / 1e6).sum()
    }

    /// Waits that long, and gives the processor time that was used meanwhile.
    pub(super) fn cpu_milliseconds_in(&self, span: Duration) -> f64 {
        let before = self.nanoseconds_by_thread();
        sleep(span);
        // Thread by thread, since one that ends takes its total with it.
        let used = |(thread, now): (PathBuf, f64)| now - before.get(&thread).unwrap_or(&0.0);
        self.nanoseconds_by_thread().into_iter().map(used).sum::<f64>() / 1e6
    }

    fn nanoseconds_by_thread(&self) -> HashMap<PathBuf, f64> {
        let threads =
            self.all().into_iter().flat_map(|id| fs::read_dir(format!("/proc/{id}/task")));
        let times = threads.flatten().flatten().filter_map(|thread| {
            let times = fs::read_to_string(thread.path().join("schedstat")).ok()?;
            Some((thread.path(), times.split(' ').next()?.parse::<f64>().ok()?))
        });
        let times: HashMap<_, _> = times.collect();
        assert!(!times.is_empty(), "the app has ended, or this kernel keeps no scheduler times");
        times
    }

    /// Leaves out the web view's processes.
    pub(super) fn bytes_read_by_app(&self) -> f64 {
        let bytes = field(self.app, "io", "rchar:");
        assert!(bytes > 0.0, "the app has ended, or this kernel does not count what is read");
        bytes
    }

    /// Until the work in the background is done.
    pub(super) fn wait_until_quiet(&self) {
        let start = Instant::now();
        while self.cpu_milliseconds_in(Duration::from_millis(400)) > 20.0 {
            assert!(start.elapsed() < Duration::from_secs(120), "the app never came to rest");
        }
    }
}

/// The number after a label in one of a process's files. Nought once the process has ended.
fn field(process: u32, file: &str, label: &str) -> f64 {
    let text = fs::read_to_string(format!("/proc/{process}/{file}")).unwrap_or_default();
    let value = text.lines().find_map(|line| line.strip_prefix(label)?.split_whitespace().next());
    value.and_then(|value| value.parse().ok()).unwrap_or_default()
}
