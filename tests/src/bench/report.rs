//! Takes times, prints figures and keeps track of the targets that were missed.

use std::time::Instant;

/// Prints each figure as it arrives.
#[derive(Default)]
pub struct Report {
    missed: Vec<String>,
}

impl Report {
    /// A figure that has no target of its own.
    pub(super) fn figure(&mut self, what: &str, value: f64, unit: &str) {
        println!("{}", line(what, value, unit));
    }

    pub(super) fn at_most(&mut self, what: &str, value: f64, unit: &str, limit: f64) {
        self.judge(what, line(what, value, unit), value <= limit, format!("at most {limit}"));
    }

    pub(super) fn at_least(&mut self, what: &str, value: f64, unit: &str, limit: f64) {
        self.judge(what, line(what, value, unit), value >= limit, format!("at least {limit}"));
    }

    fn judge(&mut self, what: &str, line: String, met: bool, target: String) {
        println!("{line}  {}: {target}", if met { "met" } else { "MISSED" });
        self.missed.extend((!met).then(|| what.to_owned()));
    }

    pub fn missed(&self) -> &[String] {
        &self.missed
    }
}

fn line(what: &str, value: f64, unit: &str) -> String {
    let decimals = if value.abs() < 10.0 { 2 } else { usize::from(value.abs() < 100.0) };
    format!("  {what:<58} {value:>8.decimals$} {unit:<5}")
}

/// How long the work takes, in milliseconds.
pub(super) fn time<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_secs_f64() * 1000.0
}

/// By nearest rank: 50 is the median.
pub(super) fn percentile(samples: &[f64], rank: usize) -> f64 {
    let mut sorted = samples.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[(sorted.len() * rank).div_ceil(100).max(1) - 1]
}

/// The median of each measurement, after a round that is not counted. They take turns, so that
/// a slow spell of the machine falls on all of them alike.
pub(super) fn medians<const N: usize>(rounds: usize, each: [&dyn Fn() -> f64; N]) -> [f64; N] {
    let taken: Vec<_> = (0..=rounds).map(|_| each.map(|measure| measure())).collect();
    std::array::from_fn(|at| percentile(&Vec::from_iter(taken[1..].iter().map(|row| row[at])), 50))
}
