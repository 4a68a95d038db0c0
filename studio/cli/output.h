#pragma once

#include <nlohmann/json_fwd.hpp>

namespace limn::cli {

using Json = nlohmann::ordered_json;

enum class Style { kText, kJson };

/// Writes a command's result to standard output. As text, a list of objects is a table.
void print(const Json& result, Style style);

}  // namespace limn::cli
