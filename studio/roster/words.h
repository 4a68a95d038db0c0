#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace limn::roster {

/// The runs of letters and the runs of digits in UTF-8 text, in lower case and without accents.
std::vector<std::string> words_of(std::string_view text);

/// Those words run together, so that "Prénom " and "PRENOM" are the same.
std::string folded(std::string_view text);

/// Where `word` starts in a list of words with a space between each, else npos.
std::size_t place_in(std::string_view list, std::string_view word);
bool is_among(std::string_view list, std::string_view word);

inline bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }

}  // namespace limn::roster
