#include "shared/base/command_line.h"
#include "studio/cli/commands.h"

namespace limn::cli {
namespace {

void declare(CLI::App& app, const Path& data) {
  const Group program(app, data);
  declare_documents(program);
  declare_scans(program);
  declare_pictures(program);
  declare_bench(program);
  declare_patients(program);
  declare_sessions(program);
  declare_notes(program);
  declare_goals(program);
  declare_export(program);
  declare_custody(program);
}

}  // namespace
}  // namespace limn::cli

int main(int argc, char** argv) {
  return limn::run_program("limn", "Limn's studio, from the command line.", argc, argv,
                           limn::cli::declare);
}
