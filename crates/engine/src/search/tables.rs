//! The index's SQLite file. It holds terms and stamps, but no text.

use std::collections::HashMap;
use std::path::Path;
use std::time::Duration;

use rusqlite::{Connection, Result, TransactionBehavior};

use super::contents::Contents;

/// Other terms or other tables need another name, so that two versions can run side by side.
pub(super) const FILE_NAME: &str = "search-1.sqlite";

// The terms come ready made, so the tokenizer has only to split at spaces.
const SCHEMA: &str = "
    CREATE TABLE IF NOT EXISTS skills (
        row INTEGER PRIMARY KEY AUTOINCREMENT, path TEXT NOT NULL UNIQUE, stamp INTEGER NOT NULL);
    CREATE VIRTUAL TABLE IF NOT EXISTS heads USING fts5 (
        name, description, content = '', contentless_delete = 1, tokenize = 'ascii');
    CREATE VIRTUAL TABLE IF NOT EXISTS texts USING fts5 (
        name, description, body, files, content = '', contentless_delete = 1, tokenize = 'ascii');
    PRAGMA cache_size = -16000;
";

/// A skill's number in the index, which it keeps for as long as its file is there.
pub(super) type Row = i64;

pub(super) struct Tables(Connection);

impl Tables {
    /// Without a file, in memory.
    pub(super) fn open(file: Option<&Path>) -> Result<Self> {
        let connection = file.map_or_else(Connection::open_in_memory, Connection::open)?;
        connection.busy_timeout(Duration::from_secs(10))?;
        connection.execute_batch(SCHEMA)?;
        Ok(Self(connection))
    }

    /// Changes when another process has written.
    pub(super) fn version(&self) -> Result<i64> {
        self.0.query_row("PRAGMA data_version", [], |row| row.get(0))
    }

    /// Each skill's row and stamp, by its path.
    pub(super) fn known(&self) -> Result<HashMap<String, (Row, i64)>> {
        let mut statement = self.0.prepare("SELECT path, row, stamp FROM skills")?;
        statement.query_map([], |row| Ok((row.get(0)?, (row.get(1)?, row.get(2)?))))?.collect()
    }

    pub(super) fn remove(&mut self, rows: &[Row]) -> Result<()> {
        if rows.is_empty() {
            return Ok(());
        }
        let db = self.0.transaction_with_behavior(TransactionBehavior::Immediate)?;
        for row in rows {
            db.execute("DELETE FROM skills WHERE row = ?", [row])?;
            clear(&db, *row)?;
        }
        db.commit()
    }

    /// Takes each skill's path, stamp and contents, and gives its row.
    pub(super) fn put(&mut self, skills: &[(String, i64, Contents)]) -> Result<Vec<Row>> {
        let db = self.0.transaction_with_behavior(TransactionBehavior::Immediate)?;
        let mut rows = Vec::with_capacity(skills.len());
        for (path, stamp, _) in skills {
            let upsert = "INSERT INTO skills (path, stamp) VALUES (?1, ?2)
                ON CONFLICT (path) DO UPDATE SET stamp = ?2 RETURNING row";
            let row = db.prepare_cached(upsert)?.query_row((path, stamp), |row| row.get(0))?;
            clear(&db, row)?;
            rows.push(row);
        }
        // FTS5 writes its buffer out whenever another kind of statement comes between two inserts.
        for (row, (_, _, Contents { name, description, body, files })) in rows.iter().zip(skills) {
            db.prepare_cached("INSERT INTO heads (rowid, name, description) VALUES (?, ?, ?)")?
                .execute((row, name, description))?;
            db.prepare_cached(
                "INSERT INTO texts (rowid, name, description, body, files) VALUES (?, ?, ?, ?, ?)",
            )?
            .execute((row, name, description, body, files))?;
        }
        db.commit().map(|()| rows)
    }

    /// Merges what was written in many goes, which makes searching quicker.
    pub(super) fn compact(&self) -> Result<()> {
        self.0.execute_batch(
            "INSERT INTO heads (heads) VALUES ('optimize');
             INSERT INTO texts (texts) VALUES ('optimize');",
        )
    }

    pub(super) fn in_names(&self, expression: &str) -> Result<Vec<(Row, f64)>> {
        self.matches("heads", "0.0", &format!("name: ({expression})"))
    }

    /// In names and descriptions. A lower score is better.
    pub(super) fn in_heads(&self, expression: &str) -> Result<Vec<(Row, f64)>> {
        self.matches("heads", "bm25(heads, 8.0, 1.0)", expression)
    }

    /// Anywhere. Scoring takes most of the time, so it can be left out.
    pub(super) fn in_texts(&self, expression: &str, scored: bool) -> Result<Vec<(Row, f64)>> {
        let score = if scored { "bm25(texts, 30.0, 6.0, 1.0, 0.2)" } else { "0.0" };
        self.matches("texts", score, expression)
    }

    fn matches(&self, table: &str, score: &str, expression: &str) -> Result<Vec<(Row, f64)>> {
        let query = format!("SELECT rowid, {score} FROM {table} WHERE {table} MATCH ?");
        let mut statement = self.0.prepare_cached(&query)?;
        statement.query_map([expression], |row| row.try_into())?.collect()
    }
}

fn clear(db: &Connection, row: Row) -> Result<()> {
    db.prepare_cached("DELETE FROM heads WHERE rowid = ?")?.execute([row])?;
    db.prepare_cached("DELETE FROM texts WHERE rowid = ?")?.execute([row]).map(drop)
}
