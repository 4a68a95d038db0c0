-- A Fit, without its reaches.
CREATE TABLE fits (
  patient  INTEGER PRIMARY KEY REFERENCES patients ON DELETE CASCADE,
  document TEXT NOT NULL
) STRICT;

-- The record that ended each calibration, so that a patient's newest can be found.
CREATE INDEX calibrations ON records (session, sequence) WHERE kind = 21;
