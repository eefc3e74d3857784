//! The one error type: a kind for programs, a message for people, raw detail for the curious.

use std::path::Path;
use std::{fmt, io};

use serde::Serialize;
use ts_rs::TS;

use crate::text::{Catalogue, Message};

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// What sort of thing went wrong, so that nobody has to match on words.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, TS)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ErrorKind {
    /// The request makes no sense as given.
    Usage,
    NotFound,
    /// Understood, and declined for a reason that the message gives.
    Refused,
    /// The files changed after the plan was made.
    Stale,
    /// Above one of the documented limits.
    TooLarge,
    /// The file system failed.
    Disk,
    /// The app's own records cannot be used.
    Store,
    Network,
    Cancelled,
}

/// A failure that names its cause and the next step.
#[derive(Debug, Clone)]
pub struct Error {
    kind: ErrorKind,
    pub(crate) message: Message,
    pub(crate) detail: Option<String>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: Message) -> Self {
        Self { kind, message, detail: None }
    }

    pub(crate) fn refused(message: Message) -> Self {
        Self::new(ErrorKind::Refused, message)
    }

    pub(crate) fn io(path: &Path, cause: &io::Error) -> Self {
        use io::ErrorKind as Io;
        let (kind, message) = match cause.kind() {
            Io::NotFound => (ErrorKind::NotFound, msg!("file-not-found", path = path)),
            Io::PermissionDenied => (ErrorKind::Disk, msg!("file-not-allowed", path = path)),
            Io::ReadOnlyFilesystem => (ErrorKind::Disk, msg!("file-read-only", path = path)),
            Io::StorageFull | Io::QuotaExceeded => {
                (ErrorKind::Disk, msg!("file-disk-full", path = path))
            }
            _ => (ErrorKind::Disk, msg!("file-failed", path = path)),
        };
        Self::new(kind, message).because(cause)
    }

    pub(crate) fn because(mut self, detail: impl fmt::Display) -> Self {
        self.detail = Some(detail.to_string());
        self
    }

    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Catalogue::english().say(&self.message))
    }
}

impl std::error::Error for Error {}

/// Names the file in an I/O failure: `fs::read(path).at(path)?`.
pub(crate) trait At<T> {
    fn at(self, path: &Path) -> Result<T>;
}

impl<T> At<T> for io::Result<T> {
    fn at(self, path: &Path) -> Result<T> {
        self.map_err(|cause| Error::io(path, &cause))
    }
}
