#include "docs/generator/pages.h"
#include "shared/base/command_line.h"

namespace limn::manual {
namespace {

struct Options {
  std::string docs;
  bool check = false;
};

void run(const Options& options) {
  const Path docs = options.docs;
  if (!options.check) {
    write_file(docs / "parameters.md", parameters_page());
    write_file(docs / "gallery.md", gallery_page(docs));
  } else if (read_file(docs / "parameters.md", kMebibyte) != parameters_page()) {
    fail("parameters.md is out of date; run `cmake --build build --target manual`");
  }
}

int run_command_line(int argc, char** argv) {
  Options options;
  return run_program("limn-manual", "Writes the gallery and the parameter reference.", argc, argv,
                     [&](CLI::App& app, const Path& /*data*/) {
                       app.add_option("DOCS", options.docs)->required();
                       app.add_flag("--check", options.check,
                                    "Only check that the parameter reference is current");
                       app.callback([&] { run(options); });
                     });
}

}  // namespace
}  // namespace limn::manual

// NOLINTNEXTLINE(bugprone-exception-escape): `run_program` catches what its callbacks throw.
int main(int argc, char** argv) { return limn::manual::run_command_line(argc, argv); }
