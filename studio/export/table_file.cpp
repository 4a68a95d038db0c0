#include "studio/export/table_file.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

namespace limn::exports {
namespace {

bool looks_like_formula(std::string_view text) {
  return text.find_first_of("\t\r") == 0 ||
         text.find_first_of("=+-@") == std::min(text.find_first_not_of(" \t\r\n"), text.size());
}

struct Speller {
  const Dialect& dialect;
  std::string& line;

  void operator()(Absent /*nothing*/) const { line += dialect.absent; }
  void operator()(bool value) const { line += value ? "true" : "false"; }
  void operator()(std::int64_t value) const { line += std::to_string(value); }

  void operator()(Decimal number) const {
    if (!std::isfinite(number.value)) return (*this)(Absent());
    std::string digits = fmt::format("{:.{}f}", number.value, number.places);
    std::ranges::replace(digits, '.', dialect.decimal_mark);
    line += digits;
  }

  void operator()(const std::string& text) const {
    if (text.empty()) return (*this)(Absent());
    std::string content = looks_like_formula(text) || text == dialect.absent ? "'" : "";
    for (const char letter : text) {
      const bool is_break = letter == '\t' || letter == '\r' || letter == '\n';
      content.append(letter == '"' ? 2 : 1, is_break && dialect.flattens_text ? ' ' : letter);
    }
    // A spreadsheet may split a CSV file at any of these, whichever one was meant.
    const bool needs_quotes =
        content.find_first_of(dialect.flattens_text ? "\"" : "\",;\t\r\n") != std::string::npos;
    line += needs_quotes ? fmt::format("\"{}\"", content) : content;
  }
};

}  // namespace

std::string spelt(const Row& row, const Dialect& dialect) {
  std::string line;
  for (const Cell& cell : row) {
    if (&cell != &row.front()) line += dialect.separator;
    std::visit(Speller{dialect, line}, cell);
  }
  return line;
}

TableFile::TableFile(Path path, const Dialect& dialect, const Columns& header)
    : file_(std::move(path)), dialect_(dialect) {
  file_.write(dialect.preamble);
  Row names;
  for (const Column& column : header) names.emplace_back(column.name);
  if (!names.empty()) add(names);
}

}  // namespace limn::exports
