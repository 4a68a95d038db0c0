#include "db/notes.h"

#include <nlohmann/json.hpp>

#include "db/sessions.h"
#include "studio/cli/clinic.h"
#include "studio/cli/commands.h"
#include "studio/cli/options.h"

namespace limn::cli {
namespace {

struct NoteOptions {
  std::int64_t session = 0;
  std::int64_t note = 0;
  std::string text;
  std::optional<Seconds> time;
};

Json describe_notes(db::Database& database, db::SessionId session) {
  Json all = Json::array();
  for (const db::Note& note : db::notes_of(database, session, db::Withdrawn::kIncluded)) {
    Json earlier = Json::array();
    for (const db::Wording& wording : note.wordings) {
      if (&wording != &note.wordings.back()) earlier.push_back(wording.text);
    }
    all.push_back({{"note", number(note.number)},
                   {"time_s", note.time.count()},
                   {"text", note.text},
                   {"earlier", earlier}});
  }
  return all;
}

}  // namespace

void declare_notes(const Group& program) {
  const Group notes = program.group("notes", "What the therapist wrote about a session");
  const auto options = std::make_shared<NoteOptions>();
  using Change = std::function<void(db::Database&, const db::Session&)>;
  const auto add = [&](const char* name, const char* help, const Change& change) -> CLI::App& {
    CLI::App& command = notes.add(name, help, [=] {
      Clinic workspace(notes.data());
      const db::SessionId id{options->session};
      change(workspace.database, db::find_session(workspace.database, id));
      return describe_notes(workspace.database, id);
    });
    command.add_option("ID", options->session, "See `limn session list`")->required();
    return command;
  };

  CLI::App& adding =
      add("add", "Add a note", [=](db::Database& database, const db::Session& session) {
        if (trim(options->text).empty()) fail("a note needs some words");
        const Seconds end = session.tally.duration;
        if (options->time.value_or(end) > end)
          fail("the session lasted only {:.1f} s", end.count());
        db::add_note(database, session.id, options->time.value_or(end), options->text);
      });
  adding.add_option("--text", options->text)->required();
  add_parsed_option(
      adding, "--at", [=](const std::string& text) { options->time = parse_seconds(text); },
      "The moment that it is about (default: the end)")
      ->type_name("SECONDS");

  CLI::App& amending =
      add("amend", "Reword a note, and keep the earlier wording",
          [=](db::Database& database, const db::Session& session) {
            db::amend_note(database, session.id, db::NoteNumber{options->note}, options->text);
          });
  amending.add_option("--note", options->note, "See `limn notes list`")->required();
  amending.add_option("--text", options->text, "If it is empty, the note is withdrawn")->required();

  add("list", "List the notes, with their earlier wordings",
      [](db::Database&, const db::Session&) {});
}

}  // namespace limn::cli
