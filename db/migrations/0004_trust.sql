-- It names a patient only by id, so that erasing one leaves nothing of them here.
CREATE TABLE audit (
  id      INTEGER PRIMARY KEY,
  at      TEXT NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%SZ')),
  account TEXT NOT NULL,
  action  TEXT NOT NULL,
  patient INTEGER,
  detail  TEXT NOT NULL
) STRICT;
CREATE TRIGGER audit_is_kept BEFORE DELETE ON audit BEGIN SELECT raise(ABORT, 'the audit trail is kept'); END;
CREATE TRIGGER audit_is_final BEFORE UPDATE ON audit BEGIN SELECT raise(ABORT, 'the audit trail is final'); END;

-- Whether its station has been told that all of its journal is here.
ALTER TABLE sessions ADD confirmed INTEGER NOT NULL DEFAULT 0;
CREATE INDEX unconfirmed ON sessions (id) WHERE NOT confirmed;

-- The stations that this clinic has paired with.
CREATE TABLE stations (
  certificate TEXT PRIMARY KEY,
  name        TEXT NOT NULL UNIQUE,
  address     TEXT NOT NULL,
  token       TEXT NOT NULL
) STRICT;

-- Pseudonyms are made from this, so they are the same in every export and mean nothing elsewhere.
INSERT INTO settings VALUES ('pseudonym_key', lower(hex(randomblob(32))));
