//! The real window, a module for each feature. Build `skillporch-desktop` before running these.

#![cfg(target_os = "linux")]

mod accessibility;
mod author;
mod browse;
mod changes;
mod desktop;
mod discover;
mod install;
mod preview;
mod projects;
mod strain;
mod trust;
mod walk_through;
