//! The app's own records, in one SQLite file with numbered migrations.

mod records;
#[cfg(test)]
mod tests;

pub(crate) use records::{Reads, Records};

use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::{Connection, ErrorCode, OpenFlags, Transaction, TransactionBehavior};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::error::{At, Error, ErrorKind, Result};

/// The format version is the number of these that have run. A released one never changes.
const MIGRATIONS: &[&str] = &[include_str!("migrations/001.sql")];

pub(crate) struct Store {
    pub connection: Connection,
    file: PathBuf,
}

impl Store {
    pub(crate) fn file_in(data_folder: &Path) -> PathBuf {
        data_folder.join("state.sqlite")
    }

    /// Opens the store for writing, creating it if need be. A damaged or newer file is refused
    /// untouched.
    pub(crate) fn open(data_folder: &Path) -> Result<Self> {
        create_private(data_folder).at(data_folder)?;
        let store = Self::connect(Self::file_in(data_folder))?;
        store.check()?;
        Ok(store)
    }

    /// For looking, which creates nothing.
    pub(crate) fn open_if_present(data_folder: &Path) -> Result<Option<Self>> {
        let file = Self::file_in(data_folder);
        file.try_exists().at(&file)?.then(|| Self::connect(file)).transpose()
    }

    fn connect(file: PathBuf) -> Result<Self> {
        let connection = Connection::open_with_flags(&file, OpenFlags::default())
            .map_err(|cause| failure(&file, &cause))?;
        let store = Self { connection, file };
        store.run(|db| db.busy_timeout(Duration::from_secs(30)))?;
        // The journal is only of use if an entry is on the disk before its action is.
        store.run(|db| {
            db.pragma_update(None, "synchronous", if flushes() { "EXTRA" } else { "OFF" })
        })?;
        store.run(|db| db.pragma_update(None, "fullfsync", true))?;
        match store.version()? {
            version if version < MIGRATIONS.len() => store.migrate()?,
            version if version > MIGRATIONS.len() => {
                return Err(Error::new(ErrorKind::Store, msg!("store-newer", path = &store.file)));
            }
            _ => {}
        }
        Ok(store)
    }

    fn version(&self) -> Result<usize> {
        let version = self.run(|db| db.query_row("PRAGMA user_version", [], |row| row.get(0)));
        version.map(|version: u32| version as usize)
    }

    fn migrate(&self) -> Result<()> {
        let transaction =
            self.run(|db| Transaction::new_unchecked(db, TransactionBehavior::Immediate))?;
        self.check()?;
        // Another process may have migrated while this one waited for the lock.
        let done = self.version()?;
        let has_tables = "SELECT EXISTS (SELECT 1 FROM sqlite_schema)";
        if done == 0 && self.run(|db| db.query_row(has_tables, [], |row| row.get(0)))? {
            return Err(damaged(&self.file).because("tables without a format version"));
        }
        for (version, migration) in (1..).zip(MIGRATIONS).skip(done) {
            self.run(|db| db.execute_batch(migration))?;
            self.run(|db| db.pragma_update(None, "user_version", version))?;
        }
        self.run(|_| transaction.commit())
    }

    /// Reads the whole file, so that damage is found before anything is written to it.
    pub(crate) fn check(&self) -> Result<()> {
        let verdict: String =
            self.run(|db| db.query_row("PRAGMA quick_check(1)", [], |row| row.get(0)))?;
        if verdict == "ok" { Ok(()) } else { Err(damaged(&self.file).because(verdict)) }
    }

    pub(crate) fn file(&self) -> &Path {
        &self.file
    }

    pub(crate) fn run<'s, T>(
        &'s self,
        query: impl FnOnce(&'s Connection) -> rusqlite::Result<T>,
    ) -> Result<T> {
        query(&self.connection).map_err(|cause| self.failure(&cause))
    }

    pub(crate) fn encode(&self, value: &impl Serialize) -> Result<String> {
        serde_json::to_string(value).map_err(|cause| {
            Error::new(ErrorKind::Store, msg!("store-failed", path = &self.file)).because(cause)
        })
    }

    pub(crate) fn decode<T: DeserializeOwned>(&self, json: &str) -> Result<T> {
        serde_json::from_str(json).map_err(|cause| damaged(&self.file).because(cause))
    }

    pub(crate) fn failure(&self, cause: &rusqlite::Error) -> Error {
        failure(&self.file, cause)
    }

    pub(crate) fn records(&self) -> Result<Records> {
        let rows: Vec<(String, String, String)> = self.run(|db| {
            let mut statement = db.prepare("SELECT kind, key, value FROM records")?;
            statement.query_map([], |row| row.try_into())?.collect()
        })?;
        let mut records = Records::default();
        for (kind, key, value) in rows {
            records.set(&kind, &key, Some(self.decode(&value)?));
        }
        Ok(records)
    }

    /// Writes or, with None, deletes one record.
    pub(crate) fn set(&self, kind: &str, key: &str, value: Option<&Value>) -> Result<()> {
        let done = match value {
            Some(value) => self.connection.execute(
                "INSERT OR REPLACE INTO records (kind, key, value) VALUES (?, ?, ?)",
                (kind, key, value.to_string()),
            ),
            None => self
                .connection
                .execute("DELETE FROM records WHERE kind = ? AND key = ?", (kind, key)),
        };
        done.map(drop).map_err(|cause| self.failure(&cause))
    }
}

/// Whether writes wait for the drive. Only tests that make thousands of changes turn this off.
pub(crate) fn flushes() -> bool {
    #[cfg(test)]
    return crate::change::testing::FLUSHES.get();
    #[cfg(not(test))]
    true
}

/// The bin holds copies of settings, which can hold keys.
pub(crate) fn create_private(folder: &Path) -> std::io::Result<()> {
    folder.parent().map_or(Ok(()), std::fs::create_dir_all)?;
    let mut builder = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

fn damaged(file: &Path) -> Error {
    Error::new(ErrorKind::Store, msg!("store-damaged", path = file))
}

fn failure(file: &Path, cause: &rusqlite::Error) -> Error {
    match cause.sqlite_error_code() {
        Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase | ErrorCode::Unknown) | None => {
            damaged(file).because(cause)
        }
        Some(_) => Error::new(ErrorKind::Store, msg!("store-failed", path = file)).because(cause),
    }
}
