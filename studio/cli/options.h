#pragma once

#include <map>

#include "shared/base/command_line.h"

/// Kinds of option that several commands have.
namespace limn::cli {

/// Fails unless there is something on each side.
std::pair<std::string, std::string> split(const std::string& text, char separator);

/// From 0 to a day.
Seconds parse_seconds(std::string_view text);

/// It is required.
CLI::Option* add_path(CLI::App& app, const std::string& name, Path& path, const std::string& help);

struct ForLayer {
  std::string layer;
  std::string value;
};
void add_for_layer(CLI::App& app, const std::string& name, const std::string& form,
                   std::vector<ForLayer>& list, const std::string& help);

template <typename Value>
CLI::Option* add_choice(CLI::App& app, const std::string& name, std::optional<Value>& value,
                        const std::map<std::string, Value>& choices, const std::string& help) {
  return add_parsed_option(
             app, name, [&value, choices](const std::string& text) { value = choices.at(text); },
             help)
      ->check(CLI::IsMember(choices));
}

}  // namespace limn::cli
