CREATE TABLE records (
    kind  TEXT NOT NULL,
    key   TEXT NOT NULL,
    value TEXT NOT NULL, -- JSON
    PRIMARY KEY (kind, key)
) WITHOUT ROWID;

CREATE TABLE changes (
    id        INTEGER PRIMARY KEY,
    time      INTEGER NOT NULL, -- milliseconds since 1970
    title     TEXT NOT NULL, -- JSON: a message id and its values
    undoes    INTEGER UNIQUE REFERENCES changes (id),
    folder    TEXT NOT NULL UNIQUE, -- its name in the bin
    needs_bin INTEGER NOT NULL,
    effects   TEXT NOT NULL -- JSON
);

-- Empty unless a change is under way or was interrupted.
CREATE TABLE journal (
    position INTEGER PRIMARY KEY,
    action   TEXT NOT NULL -- JSON
);
