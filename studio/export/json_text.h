#pragma once

#include <nlohmann/json.hpp>

#include "studio/export/draft.h"

namespace limn::exports {

using Json = nlohmann::ordered_json;

/// On one line, unless it has an `indent`. Bytes that are not UTF-8 become U+FFFD.
inline std::string text_of(const Json& json, int indent = -1) {
  return json.dump(indent, ' ', false, Json::error_handler_t::replace);
}

inline void save(const Json& json, const Path& file) {
  OutputFile(file).write(text_of(json, 2)).write("\n").finish();
}

}  // namespace limn::exports
