#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <variant>
#include <vector>

namespace limn::exports {

struct Decimal {
  double value;
  int places = 4;
};

using Absent = std::monostate;
/// Empty text, and a number that is not finite, count as absent.
using Cell = std::variant<Absent, bool, std::int64_t, Decimal, std::string>;
using Row = std::vector<Cell>;

struct Column {
  std::string name;
  /// In UCUM; empty for what is not a quantity.
  std::string unit;
  std::string meaning;
};
using Columns = std::vector<Column>;

/// What is said of each `Of`. Headers, rows and dictionaries all come from it, so they agree.
template <typename Of>
class Table {
 public:
  using Reader = std::function<Cell(const Of&)>;

  void add(Column column, Reader reader) {
    columns_.push_back(std::move(column));
    readers_.push_back(std::move(reader));
  }

  const Columns& columns() const { return columns_; }

  Row row(const Of& subject) const {
    Row cells;
    cells.reserve(readers_.size());
    for (const Reader& read : readers_) cells.push_back(read(subject));
    return cells;
  }

 private:
  Columns columns_;
  std::vector<Reader> readers_;
};

}  // namespace limn::exports
