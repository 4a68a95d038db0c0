#pragma once

#include "shared/base/command_line.h"
#include "shared/render/resolutions.h"

namespace limn::render {

inline void add_quality_option(CLI::App& app, Resolutions& resolutions, const std::string& usual) {
  resolutions = parse_resolutions(usual);
  const auto parse = [&resolutions](const std::string& text) {
    resolutions = parse_resolutions(text);
  };
  add_parsed_option(
      app, "--quality", parse,
      "Stage resolutions (default: " + usual + "), or single stages as in reduced,simplify=2")
      ->type_name("full|reduced");
}

}  // namespace limn::render
