#include <algorithm>
#include <array>
#include <set>

#include "shared/base/text.h"
#include "studio/roster/csv.h"
#include "studio/roster/encoding.h"
#include "studio/roster/headers.h"
#include "studio/roster/roster.h"
#include "studio/roster/words.h"

namespace limn::roster {
namespace {

using Row = Table::Row;

constexpr std::size_t kMaxBytes = 32 * kMebibyte;
constexpr std::size_t kMaxRows = 50'000;
/// The header is looked for in this many rows.
constexpr std::size_t kOpeningRows = 50;

bool is_filled(const std::string& cell) { return !cell.empty(); }
std::ptrdiff_t filled_cells(const Row& row) { return std::ranges::count_if(row.cells, is_filled); }

std::ptrdiff_t fields_named(const Row& row) {
  std::set<Field> fields;
  for (const std::string& cell : row.cells) fields.insert(field_suggested_by(cell));
  fields.erase(Field::kIgnored);
  return std::ssize(fields);
}

/// One way to read a file.
struct Layout {
  char separator = ',';
  int header_line = 0;
  /// Fields that the header names, rows that fit under it, and its width. More is better.
  std::array<std::ptrdiff_t, 3> merit{};
};

std::vector<Row> opening_rows(std::string_view text, char separator) {
  std::vector<Row> rows;
  CsvReader reader(text, separator);
  try {
    while (rows.size() < kOpeningRows) {
      std::optional<Row> row = reader.next();
      if (!row) break;
      rows.push_back(std::move(*row));
    }
  } catch (const Error&) {
    // The separator may be the wrong one. If it is chosen, the full reading reports the fault.
  }
  return rows;
}

/// The row that names most fields. One name could be chance, so failing two it is the first row
/// that is too full to be a title.
const Row& header_among(const std::vector<Row>& rows) {
  const std::ptrdiff_t fullest = filled_cells(*std::ranges::max_element(rows, {}, filled_cells));
  const Row& best = *std::ranges::max_element(rows, {}, fields_named);
  if (fields_named(best) >= std::min<std::ptrdiff_t>(2, fullest)) return best;
  return *std::ranges::find_if(rows,
                               [&](const Row& row) { return 2 * filled_cells(row) > fullest; });
}

Layout layout_with(std::string_view text, char separator) {
  const std::vector<Row> rows = opening_rows(text, separator);
  if (rows.empty()) return {separator};
  const Row& header = header_among(rows);
  const auto fits = [&](const Row& row) {
    return row.cells.size() > 1 && row.cells.size() == header.cells.size();
  };
  return {separator,
          header.line,
          {fields_named(header), std::ranges::count_if(rows, fits), filled_cells(header)}};
}

/// Excel's first line "sep=;" gives the separator. It is blanked, so that lines keep their numbers.
std::string take_separators(std::string& text) {
  const std::size_t start = text.starts_with('"') ? 1 : 0;
  if (text.size() < start + 5 || lower_case(text.substr(start, 4)) != "sep=") return ",;\t|";
  std::string separator = text.substr(start + 4, 1);
  text.erase(0, text.find('\n'));
  return separator;
}

Layout best_layout(std::string_view text, std::string_view separators) {
  std::vector<Layout> layouts;
  for (const char separator : separators) layouts.push_back(layout_with(text, separator));
  const Layout best = *std::ranges::max_element(layouts, {}, &Layout::merit);
  // If nothing makes a table of it, the likely cause is a fault in its first row.
  const auto unreadable = std::ranges::find(layouts, 0, &Layout::header_line);
  return best.merit[0] == 0 && best.merit[1] == 0 && unreadable != layouts.end() ? *unreadable
                                                                                 : best;
}

/// A row that is too long has probably had its cells pushed along, under the wrong headers.
void fit_under(const std::vector<std::string>& header, Row& row) {
  const auto used = [](const std::vector<std::string>& cells) {
    return cells.rend() - std::find_if(cells.rbegin(), cells.rend(), is_filled);
  };
  if (row.cells.size() > header.size() && used(row.cells) > used(header)) {
    fail("line {} has {} cells but the header has {}; a cell with a separator in it needs quotes",
         row.line, used(row.cells), used(header));
  }
  row.cells.resize(header.size());
}

/// A row of dashes, say.
bool is_decoration(const Row& row) {
  return std::ranges::all_of(row.cells, [](const auto& cell) { return words_of(cell).empty(); });
}

bool is_total(const Row& row) {
  const auto has_letters = [](const std::string& cell) {
    return std::ranges::any_of(words_of(cell), [](const auto& word) { return !is_digit(word[0]); });
  };
  const auto label = std::ranges::find_if(row.cells, is_filled);
  return is_among("total totals grandtotal sum summe gesamt totale totaal итого", folded(*label)) &&
         std::none_of(label + 1, row.cells.end(), has_letters);
}

void remove_blank_columns(Table& table) {
  for (auto column = std::ssize(table.header) - 1; column >= 0; --column) {
    const auto uses_it = [&](const Row& row) { return is_filled(row.cells.begin()[column]); };
    if (is_filled(table.header.begin()[column]) || std::ranges::any_of(table.rows, uses_it))
      continue;
    table.header.erase(table.header.begin() + column);
    for (Row& row : table.rows) row.cells.erase(row.cells.begin() + column);
  }
}

Table table_in(std::string text) {
  const std::string separators = take_separators(text);
  const Layout layout = best_layout(text, separators);
  Table table;
  CsvReader reader(text, layout.separator);
  while (std::optional<Row> row = reader.next()) {
    if (row->line == layout.header_line) table.header = row->cells;
    if (row->line <= layout.header_line || row->cells == table.header || is_decoration(*row))
      continue;
    if (table.rows.size() == kMaxRows) fail("it has more than the limit of {} rows", kMaxRows);
    fit_under(table.header, *row);
    table.rows.push_back(std::move(*row));
  }
  if (table.header.empty()) fail("it is empty");
  if (!table.rows.empty() && is_total(table.rows.back())) table.rows.pop_back();
  remove_blank_columns(table);
  return table;
}

}  // namespace

Table read_table(const Path& file, const std::optional<std::string>& encoding) {
  const std::string bytes = read_file(file, kMaxBytes);
  try {
    return table_in(text_of(bytes, encoding));
  } catch (const Doubt&) {
    throw;
  } catch (const Error& error) {
    fail("{}: {}", file.string(), error.what());
  }
}

}  // namespace limn::roster
