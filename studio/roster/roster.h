#pragma once

#include <optional>
#include <string>
#include <vector>

#include "db/patients.h"
#include "shared/base/error.h"
#include "shared/base/files.h"

/// Lists of patients, as spreadsheets and record systems save them.
namespace limn::roster {

/// A file's cells in UTF-8, without any title above its header and without empty rows.
struct Table {
  struct Row {
    /// Where it starts in the file, from 1.
    int line = 0;
    /// As many as the header has.
    std::vector<std::string> cells;
  };
  std::vector<std::string> header;
  std::vector<Row> rows;
};

enum class Field {
  kIgnored,
  kCode,
  kGivenName,
  kFamilyName,
  kFullName,
  kBirthDate,
  kAffectedSide,
  kNotes
};
enum class DateOrder { kDayFirst, kMonthFirst };

struct Mapping {
  /// One for each column.
  std::vector<Field> fields;
  /// Needed only when the dates themselves do not show it.
  std::optional<DateOrder> date_order;
};

/// Something that the file leaves open, and whoever imports it can settle. How they do that is for
/// the window or the command line to say.
class Doubt : public Error {
 public:
  enum class Topic { kEncoding, kColumns, kDateOrder };

  Doubt(Topic about, const std::string& message, std::string cell = {})
      : Error(message), topic(about), example(std::move(cell)) {}

  Topic topic;
  /// A date that could be read either way round.
  std::string example;
};

/// `encoding` is a name such as "windows-1251", for a file that is not Unicode.
Table read_table(const Path& file, const std::optional<std::string>& encoding = {});

/// Going by the usual headers.
Mapping guess_mapping(const Table& table);

/// One for each row. Fails at a row that is bad, naming its line.
std::vector<db::Patient> patients_in(const Table& table, const Mapping& mapping);

struct Outcome {
  int added = 0;
  int already_there = 0;
};

/// All or none. A patient who is already there is left as they are.
Outcome add_all(db::Database& database, const std::vector<db::Patient>& patients);

}  // namespace limn::roster
