//! Whether two copies of a skill differ, how, and how to join them.

mod compare;
mod identity;
mod merge;
mod rows;
#[cfg(test)]
mod tests;

pub(crate) use compare::{Comparison, FileDifference, FileState, compare, compare_strictly};
pub(crate) use identity::{digest, fingerprint};
pub(crate) use merge::{Piece, merge};
pub(crate) use rows::{Row, compare_text};
