#include "studio/cli/output.h"

#include <algorithm>
#include <cstdio>

#include <nlohmann/json.hpp>

#include "shared/base/error.h"

namespace limn::cli {
namespace {

std::string dump(const Json& value, int indent) {
  return value.dump(indent, ' ', false, Json::error_handler_t::replace);
}

std::string plain(const Json& value) {
  if (value.is_boolean()) return value ? "yes" : "no";
  if (value.is_number_float()) return fmt::format("{:.6g}", value.get<double>());
  return value.is_null() ? "" : value.is_string() ? value.get<std::string>() : dump(value, -1);
}

void print_table(const Json& rows) {
  if (rows.empty()) return;
  std::vector<std::string> lines(rows.size() + 1);
  for (const auto& column : rows.front().items()) {
    std::vector<std::string> cells{column.key()};
    for (const Json& row : rows) cells.push_back(plain(row.value(column.key(), Json())));
    const std::size_t width = std::ranges::max(cells, {}, &std::string::size).size();
    for (std::size_t i = 0; i < cells.size(); ++i)
      lines[i] += fmt::format("{:{}}  ", cells[i], width);
  }
  for (const std::string& line : lines)
    fmt::print("{}\n", line.substr(0, line.find_last_not_of(' ') + 1));
}

}  // namespace

void print(const Json& result, Style style) {
  if (style == Style::kJson) {
    fmt::print("{}\n", dump(result, 2));
  } else if (result.is_array()) {
    print_table(result);
  } else {
    for (const auto& item : result.items()) {
      if (item.value().is_array() && !item.value().empty() && item.value().front().is_object()) {
        print_table(item.value());
      } else {
        fmt::print("{}: {}\n", item.key(), plain(item.value()));
      }
    }
  }
  if (std::fflush(stdout) != 0) fail("cannot write to standard output");
}

void warn(const Path& file, const std::vector<std::string>& notes) {
  for (const std::string& note : notes) fmt::print(stderr, "limn: {}: {}\n", file.string(), note);
}

}  // namespace limn::cli
