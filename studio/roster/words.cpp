#include "studio/roster/words.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cctype>

#include "shared/base/text.h"

namespace limn::roster {
namespace {

struct Accented {
  std::string_view plain;
  std::string_view forms;
};

constexpr auto kAccented = std::to_array<Accented>({
    {"a", "àáâãäåăąÀÁÂÃÄÅĂĄ"},
    {"ae", "æÆ"},
    {"c", "çćčÇĆČ"},
    {"d", "ďđĎĐ"},
    {"e", "èéêëęěÈÉÊËĘĚ"},
    {"g", "ğĞ"},
    {"i", "ìíîïıÌÍÎÏİ"},
    {"l", "łŁ"},
    {"n", "ñńňÑŃŇ"},
    {"r", "řŘ"},
    {"o", "òóôõöøőÒÓÔÕÖØŐ"},
    {"s", "śşšșŚŞŠȘ"},
    {"ss", "ß"},
    {"t", "ťţțŤŢȚ"},
    {"u", "ùúûüůűÙÚÛÜŮŰ"},
    {"y", "ýÿÝŸ"},
    {"z", "źżžŹŻŽ"},
});

constexpr std::string_view kCyrillicCapitals = "АБВГДЕЁЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯЄІЇ";
constexpr std::string_view kCyrillicSmall = "абвгдеёжзийклмнопрстуфхцчшщъыьэюяєії";

bool is_punctuation(std::string_view character) {
  if (character.size() == 1) return std::isalnum(static_cast<unsigned char>(character[0])) == 0;
  const auto within = [&](std::string_view first, std::string_view last) {
    return character >= first && character <= last;
  };
  return within("\u00A0", "\u00BF") || within("\u2000", "\u206F") || within("\uFF01", "\uFF0F");
}

std::string plain_form(std::string_view letter) {
  if (letter.size() == 1) return lower_case(letter);
  const bool is_combining_accent = letter >= "\u0300" && letter <= "\u036F";
  if (is_combining_accent) return {};
  for (const auto& [plain, forms] : kAccented) {
    if (forms.find(letter) != forms.npos) return std::string(plain);
  }
  const std::size_t at = kCyrillicCapitals.find(letter);
  return std::string(at == letter.npos ? letter : kCyrillicSmall.substr(at, letter.size()));
}

}  // namespace

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  bool in_word = false;
  while (!text.empty()) {
    const int length = std::max(1, std::countl_one(static_cast<unsigned char>(text[0])));
    const std::string_view character = text.substr(0, static_cast<std::size_t>(length));
    text.remove_prefix(character.size());
    if (is_punctuation(character)) {
      in_word = false;
    } else if (const std::string plain = plain_form(character); !plain.empty()) {
      if (!in_word || is_digit(words.back()[0]) != is_digit(plain[0])) words.emplace_back();
      words.back() += plain;
      in_word = true;
    }
  }
  return words;
}

std::string folded(std::string_view text) {
  std::string result;
  for (const std::string& word : words_of(text)) result += word;
  return result;
}

std::size_t place_in(std::string_view list, std::string_view word) {
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find(' ', start), list.size());
    if (list.substr(start, end - start) == word) return start;
    start = end + 1;
  }
  return list.npos;
}

bool is_among(std::string_view list, std::string_view word) {
  return place_in(list, word) != list.npos;
}

}  // namespace limn::roster
