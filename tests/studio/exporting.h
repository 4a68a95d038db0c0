#pragma once

#include <QGuiApplication>

#include "db/notes.h"
#include "studio/export/export.h"
#include "tests/support/support.h"

namespace limn::test {

using exports::Format;

inline constexpr double kRateHz = 72;
inline constexpr int kTrialFrames = 144;
inline constexpr std::array kTextFormats{Format::kCsv, Format::kEuropeanCsv, Format::kJson,
                                         Format::kBids, Format::kFhir};
inline constexpr std::string_view kNote = "=Private note,\twith \"quotes\"\nand\u00a0<b>ένα</b>";

/// Whatever a person typed has the word "private" in it.
v1::Session sample_snapshot();
/// The right hand sweeps to and fro, and the left one is never tracked.
db::Records sample_journal(int frames, bool simulated);
/// An empty record, after those of that time.
v1::Record& insert_at(db::Records& records, double time_s);

/// The names and contents of all the files in a folder.
std::string everything_in(const Path& folder);
std::vector<std::string> column_of(const Path& file, const std::string& name, char separator = ',');
/// As a reader's program sees it.
std::string text_of(const Path& pdf);

class Export : public testing::Test {
 protected:
  db::SessionId add_session(bool simulated = false, int frames = 2 * kTrialFrames) {
    const db::SessionId id = db::add_session(database, patient, sample_snapshot(), simulated);
    db::add_records(database, id, sample_journal(frames, simulated));
    db::add_note(database, id, Seconds(1), std::string(kNote));
    rate(id, db::Occasion::kAfter, db::Feeling::kSickness, 3);
    return id;
  }

  db::SessionId add_to_visit(std::optional<db::SessionId> visit, const db::Records& records,
                             const v1::Session& snapshot = sample_snapshot()) {
    const db::SessionId id = db::add_session(database, patient, snapshot, false, visit);
    db::add_records(database, id, records);
    return id;
  }

  void rate(db::SessionId id, db::Occasion occasion, db::Feeling feeling, int rating) {
    db::Ratings ratings;
    ratings[feeling] = rating;
    db::rate(database, id, occasion, ratings);
  }

  /// Each export has a folder to itself.
  Path write(Format format, const std::vector<db::SessionId>& sessions,
             bool pseudonymised = false) {
    Path out = unused_path(scratch / "export") / "out";
    exports::write(workspace, {format, sessions, pseudonymised, out});
    return out;
  }

  std::string failure(Format format, const Path& out) {
    return error_of([&] { exports::write(workspace, {format, {session}, false, out}); });
  }

  Scratch scratch;
  app::Workspace workspace{scratch / "data"};
  db::Database& database = workspace.database;
  db::PatientId patient = db::add_patient(database, {.code = "=PRIVATE/../1",
                                                     .given_name = "Private",
                                                     .family_name = "Private-Sample",
                                                     .birth_date = db::parse_date("1950-03-28"),
                                                     .notes = "Private history"});
  db::SessionId session = add_session();
};

/// For what is printed, which needs fonts.
class Printing : public Export {
 protected:
  static int pages_in(const std::string& pdf) {
    return static_cast<int>(QByteArray::fromStdString(pdf).count("/Type /Page\n"));
  }

  int count = 1;
  std::string name = "test";
  char* arguments = name.data();
  QGuiApplication application{count, &arguments};
};

}  // namespace limn::test
