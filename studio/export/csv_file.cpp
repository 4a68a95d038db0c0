#include "studio/export/csv_file.h"

#include <cerrno>

#include "shared/base/error.h"

namespace limn::exports {

CsvFile::CsvFile(Path path, std::string_view header)
    : path_(std::move(path)), draft_(path_.string() + ".part"), file_(draft_, std::ios::binary) {
  cell(header).end_row();
}

CsvFile::~CsvFile() {
  std::error_code ignored;
  std::filesystem::remove(draft_, ignored);
}

CsvFile& CsvFile::text(std::string_view value) {
  std::string content = value.find_first_of("=+-@\t\r") == 0 ? "'" : "";
  for (const char letter : value) content.append(letter == '"' ? 2 : 1, letter);
  return cell(content.find_first_of(",;\"\t\r\n") == std::string::npos ? content
                                                                       : '"' + content + '"');
}

CsvFile& CsvFile::number(double value, int decimals) {
  return cell(fmt::format("{:.{}f}", value, decimals));
}

CsvFile& CsvFile::whole(std::uint64_t value) { return cell(std::to_string(value)); }

CsvFile& CsvFile::blanks(int count) {
  for (int i = 0; i < count; ++i) cell("");
  return *this;
}

CsvFile& CsvFile::cell(std::string_view content) {
  file_ << (std::exchange(row_is_empty_, false) ? "" : ",") << content;
  return *this;
}

void CsvFile::end_row() {
  file_ << "\r\n";
  row_is_empty_ = true;
}

void CsvFile::finish() {
  file_.close();
  std::error_code error(file_ ? 0 : errno, std::generic_category());
  if (file_) std::filesystem::rename(draft_, path_, error);
  if (!file_ || error) fail("cannot write {}: {}", path_.string(), error.message());
}

}  // namespace limn::exports
