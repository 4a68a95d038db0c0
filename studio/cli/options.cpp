#include "studio/cli/options.h"

#include <charconv>

namespace limn::cli {

std::pair<std::string, std::string> split(const std::string& text, char separator) {
  const std::size_t at = text.find(separator);
  if (at == std::string::npos || at == 0 || at + 1 == text.size()) {
    fail("\"{}\" needs something on each side of a \"{}\"", text, separator);
  }
  return {text.substr(0, at), text.substr(at + 1)};
}

Seconds parse_seconds(std::string_view text) {
  constexpr double kDay = 86'400;
  double value = -1;
  const char* end = std::from_chars(text.data(), text.data() + text.size(), value).ptr;
  if (end != text.data() + text.size() || !(value >= 0 && value <= kDay)) {
    fail("\"{}\" is not a number of seconds from 0 to {}", text, kDay);
  }
  return Seconds(value);
}

CLI::Option* add_path(CLI::App& app, const std::string& name, Path& path, const std::string& help) {
  return add_parsed_option(
             app, name, [&path](const std::string& text) { path = text; }, help)
      ->required()
      ->type_name("PATH");
}

void add_for_layer(CLI::App& app, const std::string& name, const std::string& form,
                   std::vector<ForLayer>& list, const std::string& help) {
  const auto parse = [&list](const std::string& text) {
    const auto [layer, value] = split(text, '=');
    list.push_back({layer, value});
  };
  add_repeated_option(app, name, parse, help)->type_name(form);
}

}  // namespace limn::cli
