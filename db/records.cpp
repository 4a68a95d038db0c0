#include "db/records.h"

#include "db/audit.h"
#include "db/block_format.h"
#include "db/database.h"

namespace limn::db {
namespace {

/// Nearly four minutes of poses at 72 Hz.
constexpr std::size_t kBlockRecords = 16'384;
constexpr std::size_t kBlockBytes = 16 * kMebibyte;
constexpr int kPageRows = 2048;

using RecordVisitor = std::function<void(const v1::Record&)>;

void parse(const std::string& bytes, v1::Record& record) {
  if (!record.ParseFromString(bytes)) fail("a record in the database is damaged");
}

std::int64_t last_packed(Database& database, SessionId session) {
  return database
      .column<std::int64_t>("SELECT coalesce(max(last_sequence), 0) FROM blocks WHERE session = ?",
                            session)
      .front();
}

std::vector<std::string> read_block(Database& database, SessionId session,
                                    const std::string& hash) {
  try {
    return decode_block(database.recordings().get(ContentHash(hash)));
  } catch (const Error&) {
    fail("a part of session {}'s recording is missing or damaged ({}); restore a backup",
         number(session), database.recordings().path_of(ContentHash(hash)).string());
  }
}

/// Returns whether there was a block's worth, so that there may be more.
bool pack_block(Database& database, SessionId session, bool is_finished) {
  std::vector<std::string> rows;
  std::size_t bytes = 0;
  const auto is_full = [&] { return rows.size() == kBlockRecords || bytes >= kBlockBytes; };
  const std::int64_t after = last_packed(database, session);
  for (auto row = database.query(
           "SELECT record FROM records WHERE session = ? AND sequence > ? ORDER BY sequence",
           session, after);
       !is_full() && row.executeStep();)
    bytes += rows.emplace_back(row.getColumn(0).getString()).size();
  if (rows.empty() || !(is_full() || is_finished)) return false;

  Tally tally;
  v1::Record record;
  for (const std::string& row : rows) {
    parse(row, record);
    tally.add(record);
  }
  const std::string block = encode_block(rows);
  if (decode_block(block) != rows) fail("the records did not come back as they were packed");
  const ContentHash hash = database.recordings().put(block);
  database.transaction([&] {
    database.run("INSERT INTO blocks VALUES (?, ?, ?, ?, ?, ?)", session, record.sequence(),
                 hash.text(), record.time_s(), tally.trials, tally.successes);
    database.run("DELETE FROM records WHERE session = ? AND sequence <= ? AND kind NOT IN (?, ?)",
                 session, record.sequence(), v1::Record::kEnded, v1::Record::kCalibrated);
  });
  return is_full();
}

}  // namespace

void add_records(Database& database, SessionId session, const Records& records) {
  database.transaction([&] {
    const std::uint64_t packed = last_packed(database, session);
    auto insert =
        database.query("INSERT INTO records VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING", session);
    for (const v1::Record& record : records) {
      if (packed > 0 && record.sequence() <= packed) continue;
      const std::string bytes = record.SerializeAsString();
      insert.reset();
      insert.bind(2, static_cast<std::int64_t>(record.sequence()));
      insert.bind(3, record.entry_case());
      insert.bind(4, bytes.data(), static_cast<int>(bytes.size()));
      if (record.control().unwell()) mark_unwell(database, session, Seconds(record.time_s()));
      // Only the station's own word shows that a session began.
      if (insert.exec() > 0 && record.has_started()) {
        audit(
            database, "session started",
            database.column<PatientId>("SELECT patient FROM sessions WHERE id = ?", session).at(0),
            fmt::format("session {}", number(session)));
      }
    }
  });
}

void for_each_record(SQLite::Statement rows, const RecordVisitor& visit) {
  for (v1::Record record; rows.executeStep(); visit(record))
    parse(rows.getColumn(0).getString(), record);
}

void for_each_record(Database& database, SessionId session, const RecordVisitor& visit) {
  for_each_record_after(database, session, 0, visit);
}

void for_each_record_after(Database& database, SessionId session, std::uint64_t sequence,
                           const RecordVisitor& visit) {
  struct Row {
    bool is_block;
    std::string bytes;
  };
  v1::Record record;
  const auto give = [&](const std::string& bytes) {
    parse(bytes, record);
    if (record.sequence() <= sequence) return;
    sequence = record.sequence();
    visit(record);
  };
  // Each page is of one moment, whoever is packing. No reader is left open for a slow visitor.
  for (std::vector<Row> page;; page.clear()) {
    for (auto row = database.query(
             "SELECT last_sequence, 1, hash FROM blocks WHERE session = ?1 AND last_sequence > ?2"
             " UNION ALL SELECT sequence, 0, record FROM records WHERE session = ?1 AND sequence >"
             "  (SELECT max(?2, coalesce(max(last_sequence), 0)) FROM blocks WHERE session = ?1)"
             " ORDER BY 1 LIMIT ?3",
             session, sequence, kPageRows);
         row.executeStep();)
      page.push_back({row.getColumn(1).getInt() != 0, row.getColumn(2).getString()});
    for (const Row& row : page) {
      if (row.is_block) {
        for (const std::string& bytes : read_block(database, session, row.bytes)) give(bytes);
      } else {
        give(row.bytes);
      }
    }
    if (page.size() < kPageRows) break;
  }
  // Or a session that was erased meanwhile would pass for a short one.
  if (!database.has_row("SELECT 1 FROM sessions WHERE id = ?", session))
    fail("there is no session {}", number(session));
}

void sum_up(Database& database, Session& session) {
  // While it is open, the statements below see the same moment as it does.
  auto packed = database.query(
      "SELECT coalesce(max(last_sequence), 0), total(trials), total(successes), end_s FROM blocks"
      " WHERE session = ?",
      session.id);
  packed.executeStep();
  session.last_sequence = packed.getColumn(0).getInt64();
  session.tally = {{}, packed.getColumn(1).getInt(), packed.getColumn(2).getInt()};

  static_assert(v1::Record::kPoses == 15, "the index of events names this number");
  for_each_record(database.query("SELECT record FROM records INDEXED BY events WHERE session = ?"
                                 " AND kind != 15 AND (sequence > ? OR kind = ?)",
                                 session.id, session.last_sequence, v1::Record::kEnded),
                  [&](const v1::Record& record) { session.tally.add(record); });
  session.tally.duration = Seconds(packed.getColumn(3).getDouble());
  for_each_record(database.query("SELECT record FROM records WHERE session = ? AND sequence > ?"
                                 " ORDER BY sequence DESC LIMIT 1",
                                 session.id, session.last_sequence),
                  [&](const v1::Record& last) {
                    session.last_sequence = last.sequence();
                    session.tally.duration = Seconds(last.time_s());
                  });
}

void pack_records(Database& database) {
  for (const SessionId session : database.column<SessionId>(
           "SELECT id FROM sessions WHERE EXISTS (SELECT 1 FROM records WHERE session = id AND"
           " sequence > (SELECT coalesce(max(last_sequence), 0) FROM blocks WHERE session = "
           "id))")) {
    const bool is_finished = database.has_row(
        "SELECT 1 FROM sessions WHERE id = ?1 AND (unixepoch() - unixepoch(started) > 86400 OR"
        " EXISTS (SELECT 1 FROM records INDEXED BY events WHERE session = ?1 AND kind != 15 AND"
        " kind = ?2))",
        session, v1::Record::kEnded);
    while (pack_block(database, session, is_finished)) {
    }
  }
}

}  // namespace limn::db
