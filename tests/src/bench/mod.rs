//! The benchmarks that `scripts/bench` runs, a module for each.

mod install;
mod list;
mod report;
mod review;
mod search;
mod skills;
#[cfg(target_os = "linux")]
mod window;

pub use report::Report;

type Benchmark = fn(&mut Report);

/// By name, in the order in which they run.
pub const BENCHMARKS: &[(&str, Benchmark)] = &[
    ("list", list::run),
    ("review", review::run),
    ("search", search::run),
    ("install", install::run),
    #[cfg(target_os = "linux")]
    ("window", window::run),
];
