#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "studio/roster/roster.h"

namespace limn::roster {

/// Reads rows from UTF-8 text with "\n" between its lines. Cells come without their quotes, the
/// space around them, or the marks that tell a spreadsheet they are text.
class CsvReader {
 public:
  CsvReader(std::string_view text, char separator) : rest_(text), separator_(separator) {}

  /// The next row that has something in it.
  std::optional<Table::Row> next();

 private:
  bool take(char wanted);
  std::string_view take_plain();
  std::optional<std::string> take_quoted();
  Table::Row take_row();

  std::string_view rest_;
  char separator_;
  int line_ = 1;
};

}  // namespace limn::roster
