//! What the tests of the whole product share.

pub mod agents;
pub mod bench;
pub mod changes;
mod home;
pub mod servers;
#[cfg(target_os = "linux")]
pub mod window;

pub use home::{Home, program};

/// The seeds of `SKILLPORCH_SEEDS=FIRST-LAST`, or else the usual ones.
pub fn seeds(usual: std::ops::RangeInclusive<u64>) -> std::ops::RangeInclusive<u64> {
    let Ok(range) = std::env::var("SKILLPORCH_SEEDS") else { return usual };
    let (first, last) = range.split_once('-').unwrap_or((&range, &range));
    let number = |text: &str| text.parse().expect("SKILLPORCH_SEEDS looks like 7 or 31-60");
    number(first)..=number(last)
}
