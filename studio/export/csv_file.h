#pragma once

#include <fstream>
#include <string>

#include "shared/base/files.h"

namespace limn::exports {

/// A CSV file (RFC 4180, UTF-8) that is the same in every locale. It is written a row at a time
/// under another name, and takes its own at `finish`.
class CsvFile {
 public:
  CsvFile(Path path, std::string_view header);
  ~CsvFile();

  /// Text that a spreadsheet would run as a formula gets a leading apostrophe.
  CsvFile& text(std::string_view value);
  CsvFile& number(double value, int decimals);
  CsvFile& whole(std::uint64_t value);
  CsvFile& blanks(int count);
  void end_row();

  void finish();

 private:
  CsvFile& cell(std::string_view content);

  Path path_;
  Path draft_;
  std::ofstream file_;
  bool row_is_empty_ = true;
};

}  // namespace limn::exports
