//! Runs the benchmarks that are named, or all of them. `scripts/bench` builds and starts it.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::process::ExitCode;

use skillporch_tests::bench::{BENCHMARKS, Report};

fn main() -> ExitCode {
    let wanted: Vec<_> = std::env::args().skip(1).collect();
    let names: Vec<_> = BENCHMARKS.iter().map(|(name, _)| *name).collect();
    if let Some(unknown) = wanted.iter().find(|name| !names.contains(&name.as_str())) {
        eprintln!("{unknown} is not a benchmark. Choose from: {}", names.join(", "));
        return ExitCode::from(2);
    }

    let mut report = Report::default();
    let mut failed = Vec::new();
    for (name, run) in BENCHMARKS {
        if wanted.is_empty() || wanted.iter().any(|wanted| wanted == name) {
            println!("\n{name}");
            // One that breaks does not keep the others from running.
            if catch_unwind(AssertUnwindSafe(|| run(&mut report))).is_err() {
                failed.push(format!("{name} did not finish"));
            }
        }
    }
    failed.extend_from_slice(report.missed());
    if failed.is_empty() {
        println!("\nEvery target was met.");
        return ExitCode::SUCCESS;
    }
    println!("\nMissed:\n  {}", failed.join("\n  "));
    ExitCode::FAILURE
}
