-- Both are the numbers of Deficit in patients.h. They were one choice, `visual_field`.
ALTER TABLE patients ADD neglect    INTEGER NOT NULL DEFAULT 0;
ALTER TABLE patients ADD field_loss INTEGER NOT NULL DEFAULT 0;
UPDATE patients SET neglect = iif(visual_field <= 3, visual_field, 0),
  field_loss = CASE visual_field WHEN 1 THEN 1 WHEN 4 THEN 2 WHEN 5 THEN 3 ELSE 0 END;
ALTER TABLE patients DROP visual_field;

-- A rating is kept with the session that it came before or after, and counts for that one's visit.
-- `occasion` and `feeling` are the numbers of Occasion and Feeling in ratings.h.
CREATE TABLE ratings (
  session  INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
  occasion INTEGER NOT NULL,
  feeling  INTEGER NOT NULL,
  rating   INTEGER NOT NULL,
  PRIMARY KEY (session, occasion, feeling)
) STRICT, WITHOUT ROWID;
INSERT INTO ratings SELECT id, 0, 0, sickness_before FROM sessions WHERE sickness_before NOT NULL;
INSERT INTO ratings SELECT id, 1, 0, sickness_after FROM sessions WHERE sickness_after NOT NULL;
ALTER TABLE sessions DROP sickness_before;
ALTER TABLE sessions DROP sickness_after;
UPDATE sessions SET visit = id WHERE visit IS NULL;
CREATE INDEX sessions_by_visit ON sessions (visit);

-- When the patient first felt unwell, on the session's clock; and why it was struck out.
ALTER TABLE sessions ADD unwell_s REAL;
ALTER TABLE sessions ADD struck   TEXT;

-- A note's newest `wording` is the one that counts. `written` is empty for those that are older
-- than this table.
CREATE TABLE wordings (
  session INTEGER NOT NULL REFERENCES sessions ON DELETE CASCADE,
  note    INTEGER NOT NULL,
  wording INTEGER NOT NULL,
  time_s  REAL NOT NULL,
  written TEXT NOT NULL,
  account TEXT NOT NULL,
  text    TEXT NOT NULL,
  PRIMARY KEY (session, note, wording)
) STRICT;
INSERT INTO wordings
  SELECT session, row_number() OVER (PARTITION BY session ORDER BY rowid), 1, time_s, '', '', text
  FROM notes;
DROP TABLE notes;
ALTER TABLE wordings RENAME TO notes;

CREATE TABLE goals (
  id      INTEGER PRIMARY KEY AUTOINCREMENT,
  patient INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
  text    TEXT NOT NULL,
  set_on  TEXT NOT NULL,
  met_on  TEXT,
  scale   TEXT NOT NULL,
  target  REAL
) STRICT;
CREATE INDEX goals_by_patient ON goals (patient);

CREATE TABLE scores (
  id       INTEGER PRIMARY KEY AUTOINCREMENT,
  patient  INTEGER NOT NULL REFERENCES patients ON DELETE CASCADE,
  scale    TEXT NOT NULL,
  value    REAL NOT NULL,
  taken_on TEXT NOT NULL
) STRICT;
CREATE INDEX scores_by_patient ON scores (patient);

-- Plans that are nobody's. Each document is a Step.
CREATE TABLE template_steps (
  template TEXT NOT NULL COLLATE NOCASE,
  position INTEGER NOT NULL,
  document TEXT NOT NULL,
  PRIMARY KEY (template, position)
) STRICT;
