#include "tests/e2e/programs.h"

#include "shared/base/os.h"

namespace limn::test {

Outcome Programs::shell(const std::string& command) const {
  const std::string script =
      R"(cd "$1" && export PATH="$2:$PATH" LIMN_DATA="$3" && { )" + command + "; } >out 2>errors";
  const int code =
      os::ChildProcess("/bin/sh", {"-c", script, "sh", scratch.path(), os::program_folder(), data})
          .wait();
  return {code, contents(scratch / "out"), contents(scratch / "errors")};
}

nlohmann::json Programs::limn(const std::string& arguments) const {
  const Outcome outcome = shell("limn " + arguments + " --json");
  EXPECT_EQ(outcome.exit_code, 0) << arguments << "\n" << outcome.errors;
  return nlohmann::json::parse(outcome.out);
}

}  // namespace limn::test
