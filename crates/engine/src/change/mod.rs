//! The one way anything is changed: a [`Draft`] becomes a [`Plan`], and the [`Executor`] applies it.

mod apply;
mod draft;
mod executor;
mod files;
mod git;
mod guard;
mod history;
mod journal;
mod manifest;
mod node;
mod overlay;
mod plan;
mod platform;
mod settings;
mod stored_path;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod undo;

pub(crate) use draft::Draft;
pub(crate) use executor::Executor;
pub(crate) use history::ChangeId;
pub(crate) use plan::Plan;
pub(crate) use settings::{Edit, Reversal};
pub(crate) use undo::Undo;

use std::io;
use std::path::Path;

use crate::error::{Error, ErrorKind};

fn is_absent(cause: &io::Error) -> bool {
    matches!(cause.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory)
}

fn stale(path: &Path) -> Error {
    Error::new(ErrorKind::Stale, msg!("change-stale", path = path))
}
