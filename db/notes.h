#pragma once

#include <string>
#include <vector>

#include "db/ratings.h"
#include "shared/base/units.h"

namespace limn::db {

/// A note's place among those of its session.
enum class NoteNumber : std::int64_t {};

struct Wording {
  std::string text;
  /// In UTC, as ISO 8601; and the operating system's name for the user. Old notes have neither.
  std::string written;
  std::string account;
};

/// What the therapist wrote about one moment of a session. It never reaches a station.
struct Note {
  Seconds time;
  /// Empty if it was withdrawn.
  std::string text;
  NoteNumber number{};
  /// Oldest first. The last has `text`.
  std::vector<Wording> wordings;

  bool is_amended() const { return wordings.size() > 1; }
};

/// A wording that is still being typed.
struct NoteDraft {
  SessionId session{};
  NoteNumber note{};
  int wording = 0;
};

/// A note that stays empty is never shown.
NoteDraft begin_note(Database& database, SessionId session, Seconds time);
/// It starts as a copy of the present wording, which is kept. If it stays so, it is never shown.
NoteDraft begin_amendment(Database& database, SessionId session, NoteNumber note);
/// Replaces the draft's text, and may be called for every letter.
void write_note(Database& database, const NoteDraft& draft, const std::string& text);

/// Each of these begins and writes at once.
void add_note(Database& database, SessionId session, Seconds time, const std::string& text);
void amend_note(Database& database, SessionId session, NoteNumber note, const std::string& text);

enum class Withdrawn { kLeftOut, kIncluded };
/// In the order in which they were begun.
std::vector<Note> notes_of(Database& database, SessionId session,
                           Withdrawn withdrawn = Withdrawn::kLeftOut);

}  // namespace limn::db
