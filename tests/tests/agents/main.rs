//! Skillporch against the five real assistants, a module for each feature. See `docs/testing.md`.

// The homes hold names that differ only by case, and the answers were given on Linux.
#![cfg(target_os = "linux")]

mod catalog;
mod changes;
mod corners;
mod defects;
mod install;
mod statuses;
mod trust;
