#include "db/notes.h"

#include "db/audit.h"
#include "db/database.h"
#include "db/sessions.h"
#include "db/typed_text.h"
#include "shared/base/os.h"
#include "shared/base/text.h"

namespace limn::db {
namespace {

void begin_wording(Database& database, const NoteDraft& draft, Seconds time,
                   const std::string& text) {
  audit(database, draft.wording == 1 ? "note added" : "note amended",
        find_session(database, draft.session).patient,
        fmt::format("session {}", number(draft.session)));
  database.run("INSERT INTO notes VALUES (?, ?, ?, ?, strftime('%Y-%m-%dT%H:%M:%SZ'), ?, ?)",
               draft.session, draft.note, draft.wording, time.count(), os::account_name(), text);
}

}  // namespace

NoteDraft begin_note(Database& database, SessionId session, Seconds time) {
  NoteDraft draft{.session = session, .wording = 1};
  database.transaction([&] {
    draft.note = database
                     .column<NoteNumber>(
                         "SELECT coalesce(max(note), 0) + 1 FROM notes WHERE session = ?", session)
                     .front();
    begin_wording(database, draft, time, {});
  });
  return draft;
}

NoteDraft begin_amendment(Database& database, SessionId session, NoteNumber note) {
  NoteDraft draft{session, note};
  database.transaction([&] {
    auto last = database.query(
        "SELECT wording, time_s, text FROM notes WHERE session = ? AND note = ?"
        " ORDER BY wording DESC",
        session, note);
    if (!last.executeStep()) fail("session {} has no note {}", number(session), number(note));
    draft.wording = last.getColumn(0).getInt() + 1;
    begin_wording(database, draft, Seconds(last.getColumn(1).getDouble()),
                  last.getColumn(2).getString());
  });
  return draft;
}

void write_note(Database& database, const NoteDraft& draft, const std::string& text) {
  check_prose(text, "note");
  database.transaction([&] {
    if (database
            .query("UPDATE notes SET text = ? WHERE session = ? AND note = ? AND wording = ?",
                   std::string(trim(text)), draft.session, draft.note, draft.wording)
            .exec() == 0)
      fail("there is no session {}", number(draft.session));
  });
}

void add_note(Database& database, SessionId session, Seconds time, const std::string& text) {
  database.transaction([&] { write_note(database, begin_note(database, session, time), text); });
}

void amend_note(Database& database, SessionId session, NoteNumber note, const std::string& text) {
  database.transaction(
      [&] { write_note(database, begin_amendment(database, session, note), text); });
}

std::vector<Note> notes_of(Database& database, SessionId session, Withdrawn withdrawn) {
  std::vector<Note> notes;
  for (auto row = database.query("SELECT note, time_s, text, written, account FROM notes"
                                 " WHERE session = ? ORDER BY note, wording",
                                 session);
       row.executeStep();) {
    const auto text = [&](int column) { return row.getColumn(column).getString(); };
    const NoteNumber place{row.getColumn(0).getInt64()};
    if (notes.empty() || notes.back().number != place)
      notes.push_back({.time = Seconds(row.getColumn(1).getDouble()), .number = place});
    Note& note = notes.back();
    if (std::exchange(note.text, text(2)) != text(2))
      note.wordings.push_back({text(2), text(3), text(4)});
  }
  std::erase_if(notes, [&](const Note& note) {
    return withdrawn == Withdrawn::kLeftOut ? note.text.empty() : note.wordings.empty();
  });
  return notes;
}

}  // namespace limn::db
