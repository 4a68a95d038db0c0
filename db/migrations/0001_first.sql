-- Documents (exercises, strategies, snapshots) are the JSON form of their messages.

CREATE TABLE patients (
  id          INTEGER PRIMARY KEY AUTOINCREMENT,
  code        TEXT NOT NULL UNIQUE COLLATE NOCASE,
  given_name  TEXT NOT NULL,
  family_name TEXT NOT NULL,
  birth_date  TEXT CHECK (birth_date IS date(birth_date))
) STRICT;

-- The clinic's own exercises. One with the name of a built-in exercise replaces it.
CREATE TABLE exercises (
  name     TEXT PRIMARY KEY,
  document TEXT NOT NULL
) STRICT;

CREATE TABLE plan_steps (
  patient  INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
  position INTEGER NOT NULL,
  exercise TEXT NOT NULL,
  strategy TEXT NOT NULL,
  PRIMARY KEY (patient, position)
) STRICT;

CREATE TABLE sessions (
  id        INTEGER PRIMARY KEY AUTOINCREMENT,
  key       TEXT NOT NULL UNIQUE,
  patient   INTEGER NOT NULL REFERENCES patients,
  simulated INTEGER NOT NULL CHECK (simulated IN (0, 1)),
  started   TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ')),
  snapshot  TEXT NOT NULL
) STRICT;
CREATE INDEX sessions_by_patient ON sessions (patient);

-- A copy of the station's journal. `record` is a serialised Record, and `kind` the number of the
-- field that its entry is in; 15 is poses.
CREATE TABLE records (
  session  INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
  sequence INTEGER NOT NULL,
  kind     INTEGER NOT NULL,
  record   BLOB NOT NULL,
  PRIMARY KEY (session, sequence)
) STRICT, WITHOUT ROWID;
CREATE INDEX events ON records (session, sequence) WHERE kind != 15;
