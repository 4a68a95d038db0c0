-- `affected_side` and `visual_field` are the numbers of AffectedSide and VisualField in patients.h.
ALTER TABLE patients ADD affected_side INTEGER NOT NULL DEFAULT 0;
ALTER TABLE patients ADD visual_field  INTEGER NOT NULL DEFAULT 0;
ALTER TABLE patients ADD notes         TEXT    NOT NULL DEFAULT '';
ALTER TABLE patients ADD archived      INTEGER NOT NULL DEFAULT 0;

-- Each document is a Step.
CREATE TABLE steps (
  patient  INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
  position INTEGER NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (patient, position)
) STRICT;
INSERT INTO steps
  SELECT patient, position, json_object('exercise', exercise, 'strategy', json(strategy))
  FROM plan_steps;
DROP TABLE plan_steps;

-- As with exercises, one with the name of a built-in one replaces it.
CREATE TABLE presets    (name TEXT PRIMARY KEY, document TEXT NOT NULL) STRICT;
CREATE TABLE strategies (name TEXT PRIMARY KEY, document TEXT NOT NULL) STRICT;

-- Each exercise of a plan is a session. Those that ran together share a visit: the first one's id.
ALTER TABLE sessions ADD visit           INTEGER;
ALTER TABLE sessions ADD sickness_before INTEGER CHECK (sickness_before BETWEEN 0 AND 20);
ALTER TABLE sessions ADD sickness_after  INTEGER CHECK (sickness_after BETWEEN 0 AND 20);

CREATE TABLE notes (
  session INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
  time_s  REAL NOT NULL,
  text    TEXT NOT NULL
) STRICT;
CREATE INDEX notes_by_session ON notes (session);

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
