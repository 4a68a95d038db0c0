#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace limn::roster {

/// Fails unless the system can read text in the encoding of this name.
void check_encoding(const std::string& name);

/// A file's text in UTF-8, with "\n" between its lines. A byte-order mark overrules `encoding`.
/// Without either, text that is not Unicode is read as Windows-1252 if that gives likely words.
std::string text_of(std::string_view bytes, const std::optional<std::string>& encoding);

}  // namespace limn::roster
