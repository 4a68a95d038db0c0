#include "shared/base/version.h"
#include "shared/model/document.h"
#include "studio/export/course_json.h"
#include "studio/export/formats.h"
#include "studio/export/json_text.h"
#include "studio/export/tables.h"

namespace limn::exports {
namespace {

constexpr int kLayoutVersion = 1;
/// For a row of numbers, between an array's brackets.
constexpr Dialect kArray{.absent = "null"};

/// Writes nested objects and arrays a member at a time, each on its own line.
class JsonStream {
 public:
  explicit JsonStream(const Path& path) : file_(path) { file_.write("{"); }

  /// `key` is empty for an element of an array.
  void add(std::string_view key, std::string_view text) {
    file_.write(std::exchange(is_first_, false) ? "" : ",");
    new_line();
    if (!key.empty()) file_.write("\"").write(key).write("\": ");
    file_.write(text);
  }
  void add_members(const Json& object) {
    for (const auto& member : object.items()) add(member.key(), text_of(member.value()));
  }
  void object(std::string_view key, const std::function<void()>& fill) {
    nest(key, "{", fill, "}");
  }
  void array(std::string_view key, const std::function<void()>& fill) { nest(key, "[", fill, "]"); }
  void finish() { file_.write("\n}\n").finish(); }

 private:
  void new_line() { file_.write("\n").write(std::string(depth_, ' ')); }
  void nest(std::string_view key, std::string_view opening, const std::function<void()>& fill,
            std::string_view closing) {
    add(key, opening);
    is_first_ = true;
    ++depth_;
    fill();
    --depth_;
    if (!std::exchange(is_first_, false)) new_line();
    file_.write(closing);
  }

  OutputFile file_;
  std::size_t depth_ = 1;
  bool is_first_ = true;
};

struct AsJson {
  Json operator()(Absent /*nothing*/) const { return nullptr; }
  Json operator()(bool value) const { return value; }
  Json operator()(std::int64_t value) const { return value; }
  Json operator()(const std::string& text) const { return text.empty() ? Json() : Json(text); }
  Json operator()(Decimal number) const { return Json::parse(spelt({number}, kArray)); }
};

Json json_of(const Cell& cell) { return std::visit(AsJson(), cell); }

Json json_of(const google::protobuf::Message& message) {
  return Json::parse(model::to_json(message));
}

template <typename Of>
Json json_of(const Table<Of>& table, const Of& subject) {
  Json object;
  const Row row = table.row(subject);
  for (std::size_t i = 0; i < row.size(); ++i) object[table.columns()[i].name] = json_of(row[i]);
  return object;
}

template <typename Of>
void add_rows(JsonStream& out, std::string_view key, const Table<Of>& table,
              const std::vector<Of>& subjects) {
  out.array(key, [&] {
    for (const Of& subject : subjects) out.add("", text_of(json_of(table, subject)));
  });
}

Json note_of(const db::Note& note) {
  Json json = json_of(note_table(), note);
  for (const db::Wording& wording : note.wordings)
    json["wordings"].push_back({{"text", wording.text}, {"written_utc", json_of(wording.written)}});
  return json;
}

Json dictionary_of(const Columns& columns) {
  Json dictionary;
  for (const Column& column : columns)
    dictionary[column.name] = {{"unit", json_of(column.unit)}, {"meaning", column.meaning}};
  return dictionary;
}

Json patient_of(const Dossier& dossier) {
  Json json = json_of(patient_table(), dossier);
  if (dossier.is_pseudonymised()) return json;
  const db::Patient& patient = dossier.patient();
  json["given_name"] = json_of(patient.given_name);
  json["family_name"] = json_of(patient.family_name);
  json["birth_date"] = patient.birth_date ? Json(db::format_date(*patient.birth_date)) : Json();
  json["notes"] = json_of(patient.notes);
  return json;
}

void add_events(JsonStream& out, const Dossier& dossier, const db::Session& session) {
  EventReader reader;
  dossier.for_each_record(session, [&](const v1::Record& record) {
    const std::optional<Event> event = reader.read(record);
    if (!event) return;
    Json json = json_of(event_table(), *event);
    json["record"] = json_of(record);
    out.add("", text_of(json));
  });
}

void add_poses(JsonStream& out, const Dossier& dossier, const db::Session& session) {
  Json names;
  for (const Column& column : pose_table().columns()) names.push_back(column.name);
  out.add("columns", text_of(names));
  out.array("rows", [&] {
    dossier.for_each_record(session, [&](const v1::Record& record) {
      if (record.has_poses())
        out.add("", fmt::format("[{}]", spelt(pose_table().row(record), kArray)));
    });
  });
}

void add_session(JsonStream& out, const Dossier& dossier, const Recording& recording,
                 const review::Results& results) {
  out.add_members(json_of(session_table(), Summary{recording, results.session}));
  out.object("snapshot", [&] { out.add_members(json_of(recording.snapshot)); });
  out.array("notes", [&] {
    for (const db::Note& note : recording.notes) out.add("", text_of(note_of(note)));
  });
  add_rows(out, "trial_results", trial_table(), results.trials);
  out.array("events", [&] { add_events(out, dossier, recording.session); });
  out.object("poses", [&] { add_poses(out, dossier, recording.session); });
}

}  // namespace

void write_json(const Dossier& dossier, const Path& file) {
  JsonStream out(file);
  out.add_members({{"version", kLayoutVersion},
                   {"limn", software_version()},
                   {"notice", kDisclaimer},
                   {"patient", patient_of(dossier)}});
  out.object("dictionary", [&] {
    out.add_members({{"patient", dictionary_of(patient_table().columns())},
                     {"sessions", dictionary_of(session_table().columns())},
                     {"notes", dictionary_of(note_table().columns())},
                     {"trial_results", dictionary_of(trial_table().columns())},
                     {"events", dictionary_of(event_table().columns())},
                     {"poses", dictionary_of(pose_table().columns())},
                     {"goals", dictionary_of(goal_table().columns())},
                     {"scores", dictionary_of(score_table().columns())}});
  });
  add_rows(out, "goals", goal_table(), dossier.goals());
  add_rows(out, "scores", score_table(), dossier.scores());
  std::vector<review::Measured> measured;
  out.array("sessions", [&] {
    for (const Recording& recording : dossier.recordings()) {
      measured.push_back({recording.session, dossier.results_of(recording.session)});
      out.object("", [&] { add_session(out, dossier, recording, measured.back().results); });
    }
  });
  out.array("comparisons", [&] {
    for (const review::Course& course : review::courses_of(measured))
      out.add("", text_of(course_json(course)));
  });
  out.finish();
}

}  // namespace limn::exports
