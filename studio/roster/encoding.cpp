#include "studio/roster/encoding.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>

#include <iconv.h>

#include "shared/base/text.h"
#include "studio/roster/roster.h"

namespace limn::roster {
namespace {

using namespace std::string_view_literals;

struct Mark {
  std::string_view bytes;
  const char* encoding;
};

// UTF-32LE's mark starts with UTF-16LE's, so it comes first.
constexpr auto kMarks = std::to_array<Mark>({{"\xEF\xBB\xBF", "UTF-8"},
                                             {"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                             {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                             {"\xFF\xFE", "UTF-16LE"},
                                             {"\xFE\xFF", "UTF-16BE"}});

std::string with_plain_line_ends(std::string_view text) {
  std::string result;
  char previous = 0;
  for (const char byte : text) {
    if (byte != '\n' || previous != '\r') result += byte == '\r' ? '\n' : byte;
    previous = byte;
  }
  return result;
}

auto line_after(std::string_view text) {
  return 1 + std::ranges::count(with_plain_line_ends(text), '\n');
}

auto open_converter(const std::string& encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(converter) == -1)
    fail("\"{:.40}\" is not the name of an encoding, such as windows-1251", encoding);
  return std::unique_ptr<void, int (*)(iconv_t)>(converter, iconv_close);
}

std::string convert(std::string_view bytes, const std::string& encoding) {
  const auto converter = open_converter(encoding);
  std::string text;
  const auto pump = [&](char** in, std::size_t* left) {
    std::array<char, 4096> buffer{};
    char* out = buffer.data();
    std::size_t room = buffer.size();
    const bool stuck = iconv(converter.get(), in, left, &out, &room) == SIZE_MAX && errno != E2BIG;
    text.append(buffer.data(), out);
    if (stuck) fail("line {} is not {} text", line_after(text), encoding);
  };
  char* in = const_cast<char*>(bytes.data());
  for (std::size_t left = bytes.size(); left > 0;) pump(&in, &left);
  // Some code pages hold a letter back, in case an accent follows.
  pump(nullptr, nullptr);
  return text;
}

bool is_one_of(std::string_view set, char byte) { return set.find(byte) != set.npos; }
bool is_small(char byte) { return byte >= 'a' && byte <= 'z'; }
bool is_letter(char byte) { return is_small(byte) || (byte >= 'A' && byte <= 'Z'); }

/// Whether a byte above 127 would be odd between these two, were they all Windows-1252.
bool is_odd_in_western(char before, char byte, char after) {
  constexpr std::string_view kUnassigned = "\x81\x8D\x8F\x90\x9D";
  constexpr std::string_view kWithinWords = "\x91\x92\x96\x97\xA0\xAD\xB4\xB7\x9A\x9C\x9E";
  constexpr std::string_view kBesideWords =
      "\x80\x84\x85\x93\x94\x95\x99\xA1\xAA\xAB\xAE\xB0\xB2\xB5\xBA\xBB\xBF";
  if (is_one_of(kUnassigned, byte)) return true;
  const auto code = static_cast<unsigned char>(byte);
  if (code >= 0xDF || is_one_of(kWithinWords, byte)) return false;
  const bool is_capital = code >= 0xC0 || is_one_of("\x8A\x8C\x8E\x9F", byte);
  if (is_capital) return is_small(before);
  if (is_one_of(kBesideWords, byte)) return is_letter(before) && is_letter(after);
  return is_letter(before) || is_letter(after);
}

/// Other alphabets, read as Windows-1252, give runs of accents or symbols in the midst of words.
void check_western(std::string_view bytes) {
  constexpr int kLongestRun = 3;
  int run = 0;
  for (std::size_t at = 0; at < bytes.size(); ++at) {
    const bool is_high = static_cast<unsigned char>(bytes[at]) > 127 && bytes[at] != '\xA0';
    run = is_high ? run + 1 : 0;
    if (!is_high) continue;
    const char before = at > 0 ? bytes[at - 1] : ' ';
    const char after = at + 1 < bytes.size() ? bytes[at + 1] : ' ';
    if (run > kLongestRun || is_odd_in_western(before, bytes[at], after)) {
      throw Doubt(Doubt::Topic::kEncoding,
                  fmt::format("line {} is neither Unicode nor Western European text",
                              line_after(bytes.substr(0, at))));
    }
  }
}

void check_is_text(std::string_view text) {
  if (const std::size_t at = text.find('\0'); at != text.npos)
    fail("line {} has a zero byte, so is not text; save the roster as CSV",
         line_after(text.substr(0, at)));
}

std::string decode(std::string_view bytes, const std::optional<std::string>& encoding) {
  for (const Mark& mark : kMarks) {
    if (bytes.starts_with(mark.bytes))
      return convert(bytes.substr(mark.bytes.size()), mark.encoding);
  }
  if (encoding) return convert(bytes, *encoding);
  std::string text = decode_text(bytes);
  if (is_utf8(text)) return text;
  check_is_text(text);
  check_western(bytes);
  return convert(bytes, "windows-1252");
}

}  // namespace

void check_encoding(const std::string& name) { open_converter(name); }

std::string text_of(std::string_view bytes, const std::optional<std::string>& encoding) {
  if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0"))
    fail("it is a workbook or an archive; save the roster as CSV");
  std::string text = with_plain_line_ends(decode(bytes, encoding));
  check_is_text(text);
  constexpr char kDosEndOfFile = '\x1A';
  if (text.ends_with(kDosEndOfFile)) text.pop_back();
  return text;
}

}  // namespace limn::roster
