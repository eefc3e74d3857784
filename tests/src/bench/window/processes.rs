//! What a program and all that it started use, as Linux accounts for it.

use std::fs;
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

    pub(super) fn cpu_milliseconds(&self) -> f64 {
        let threads =
            self.all().into_iter().flat_map(|id| fs::read_dir(format!("/proc/{id}/task")));
        let nanoseconds = threads.flatten().flatten().filter_map(|thread| {
            let times = fs::read_to_string(thread.path().join("schedstat")).ok()?;
            times.split(' ').next()?.parse::<f64>().ok()
        });
        let total = nanoseconds.sum::<f64>() / 1e6;
        assert!(total > 0.0, "the app has ended, or this kernel keeps no scheduler statistics");
        total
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
        loop {
            let before = self.cpu_milliseconds();
            sleep(Duration::from_millis(400));
            if self.cpu_milliseconds() - before < 20.0 {
                return;
            }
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
