//! The failures that every kind of source shares, so that each reads the same wherever it happens.

use std::fmt::Display;

use super::MAX_DOWNLOAD_BYTES;
use crate::error::{Error, ErrorKind};

pub(super) fn offline(host: &str) -> Error {
    Error::new(ErrorKind::Network, msg!("source-offline", host = host))
}

pub(super) fn timed_out(host: &str) -> Error {
    Error::new(ErrorKind::Network, msg!("source-timed-out", host = host))
}

pub(super) fn dropped(host: &str) -> Error {
    Error::new(ErrorKind::Network, msg!("source-dropped", host = host))
}

pub(super) fn not_found(source: &str) -> Error {
    Error::new(ErrorKind::NotFound, msg!("source-not-found", source = source))
}

pub(super) fn no_skills(source: &str) -> Error {
    Error::new(ErrorKind::NotFound, msg!("source-no-skills", source = source))
}

pub(super) fn damaged(cause: impl Display) -> Error {
    Error::refused(msg!("source-damaged")).because(cause)
}

pub(super) fn download_too_large() -> Error {
    let limit = MAX_DOWNLOAD_BYTES / 1_000_000_000;
    Error::new(ErrorKind::TooLarge, msg!("source-download-too-large", limit = limit))
}

pub(super) fn file_too_large(name: &str, limit: u64) -> Error {
    let message = msg!("source-file-too-large", name = name, limit = limit / 1_000_000);
    Error::new(ErrorKind::TooLarge, message)
}
