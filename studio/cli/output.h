#pragma once

#include <string>
#include <vector>

#include <nlohmann/json_fwd.hpp>

#include "shared/base/files.h"

namespace limn::cli {

using Json = nlohmann::ordered_json;

enum class Style { kText, kJson };

/// Writes a command's result to standard output. As text, a list of objects is a table.
void print(const Json& result, Style style);
/// To standard error.
void warn(const Path& file, const std::vector<std::string>& notes);

}  // namespace limn::cli
