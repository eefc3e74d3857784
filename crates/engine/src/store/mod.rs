//! The app's own records, in one SQLite file with numbered migrations.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use rusqlite::{Connection, ErrorCode, OpenFlags, TransactionBehavior};
use serde::de::DeserializeOwned;
use serde_json::Value;

use crate::error::{At, Error, ErrorKind, Result};

/// The format version is the number of these that have run. A released one never changes.
const MIGRATIONS: &[&str] = &[include_str!("migrations/001.sql")];

pub(crate) struct Store {
    pub connection: Connection,
    file: PathBuf,
}

/// Every record, by kind and key: projects, added folders, preferences and so on.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Records(BTreeMap<String, BTreeMap<String, Value>>);

impl Store {
    pub(crate) fn file_in(data_folder: &Path) -> PathBuf {
        data_folder.join("state.sqlite")
    }

    /// Opens the store, creating it if need be. A damaged or newer file is refused untouched.
    pub(crate) fn open(data_folder: &Path) -> Result<Self> {
        std::fs::create_dir_all(data_folder).at(data_folder)?;
        let file = Self::file_in(data_folder);
        let connection = Connection::open_with_flags(&file, OpenFlags::default())
            .map_err(|cause| failure(&file, &cause))?;
        let mut store = Self { connection, file };
        match store.migrate() {
            Ok(version) if version > MIGRATIONS.len() => {
                Err(Error::new(ErrorKind::Store, msg!("store-newer", path = &store.file)))
            }
            Ok(_) => Ok(store),
            Err(cause) => Err(store.failure(&cause)),
        }
    }

    /// For looking, which creates nothing.
    pub(crate) fn open_if_present(data_folder: &Path) -> Result<Option<Self>> {
        Self::file_in(data_folder).exists().then(|| Self::open(data_folder)).transpose()
    }

    /// Returns the version that was found.
    fn migrate(&mut self) -> rusqlite::Result<usize> {
        let version_of = |connection: &Connection| {
            connection.query_row("PRAGMA user_version", [], |row| row.get::<_, u32>(0))
        };
        self.connection.busy_timeout(Duration::from_secs(30))?;
        let found = version_of(&self.connection)? as usize;
        if found < MIGRATIONS.len() {
            let transaction =
                self.connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            // Another process may have migrated while this one waited for the lock.
            let done = version_of(&transaction)?;
            for (version, migration) in (1..).zip(MIGRATIONS).skip(done as usize) {
                transaction.execute_batch(migration)?;
                transaction.pragma_update(None, "user_version", version)?;
            }
            transaction.commit()?;
        }
        Ok(found)
    }

    pub(crate) fn failure(&self, cause: &rusqlite::Error) -> Error {
        failure(&self.file, cause)
    }

    pub(crate) fn records(&self) -> Result<Records> {
        let read = || {
            let mut records = Records::default();
            let mut statement = self.connection.prepare("SELECT kind, key, value FROM records")?;
            let mut rows = statement.query([])?;
            while let Some(row) = rows.next()? {
                let (kind, key, value): (String, String, String) = row.try_into()?;
                let value = serde_json::from_str(&value)
                    .map_err(|cause| rusqlite::Error::ToSqlConversionFailure(cause.into()))?;
                records.set(&kind, &key, Some(value));
            }
            Ok(records)
        };
        read().map_err(|cause| self.failure(&cause))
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

fn failure(file: &Path, cause: &rusqlite::Error) -> Error {
    let message = match cause.sqlite_error_code() {
        Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase | ErrorCode::Unknown) | None => {
            msg!("store-damaged", path = file)
        }
        Some(_) => msg!("store-failed", path = file),
    };
    Error::new(ErrorKind::Store, message).because(cause)
}

impl Records {
    pub(crate) fn raw(&self, kind: &str, key: &str) -> Option<&Value> {
        self.0.get(kind)?.get(key)
    }

    pub(crate) fn get<T: DeserializeOwned>(&self, kind: &str, key: &str) -> Option<T> {
        T::deserialize(self.raw(kind, key)?).ok()
    }

    pub(crate) fn keys(&self, kind: &str) -> impl Iterator<Item = &str> {
        self.0.get(kind).into_iter().flat_map(|records| records.keys().map(String::as_str))
    }

    pub(crate) fn set(&mut self, kind: &str, key: &str, value: Option<Value>) {
        let records = self.0.entry(kind.to_owned()).or_default();
        match value {
            Some(value) => records.insert(key.to_owned(), value),
            None => records.remove(key),
        };
        self.0.retain(|_, records| !records.is_empty());
    }
}
