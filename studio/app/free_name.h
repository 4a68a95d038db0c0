#pragma once

#include <algorithm>
#include <string>

#include <fmt/core.h>

namespace limn::app {

/// `wanted`, with a number after it if a message in any of the lists has that name.
template <typename... Lists>
std::string free_name(const std::string& wanted, const Lists&... taken) {
  std::string name = wanted;
  const auto has_it = [&](const auto& each) { return each.name() == name; };
  for (int copy = 2; (std::ranges::any_of(taken, has_it) || ...); ++copy)
    name = fmt::format("{} {}", wanted, copy);
  return name;
}

}  // namespace limn::app
