#pragma once

#include <nlohmann/json.hpp>

#include "tests/support/support.h"

namespace limn::test {

struct Outcome {
  int exit_code;
  std::string out;
  std::string errors;
};

/// Runs the built programs as a user would, on a data folder of their own.
class Programs : public testing::Test {
 protected:
  /// `command` is shell text, run in the scratch folder.
  Outcome shell(const std::string& command) const;
  /// Runs `limn` with these arguments and --json, and expects it to succeed.
  nlohmann::json limn(const std::string& arguments) const;

  Scratch scratch;
  Path data = scratch / "data";
};

}  // namespace limn::test
