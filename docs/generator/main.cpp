#include "docs/generator/pages.h"
#include "shared/base/command_line.h"

int main(int argc, char** argv) {
  using namespace limn;
  std::string folder;
  bool check = false;
  const auto run = [&] {
    const Path docs = folder;
    if (!check) {
      write_file(docs / "parameters.md", manual::parameters_page());
      write_file(docs / "gallery.md", manual::gallery_page(docs));
    } else if (read_file(docs / "parameters.md", kMebibyte) != manual::parameters_page()) {
      fail("parameters.md is out of date; run `cmake --build build --target manual`");
    }
  };
  return run_program("limn-manual", "Writes the gallery and the parameter reference.", argc, argv,
                     [&](CLI::App& app, const Path& /*data*/) {
                       app.add_option("DOCS", folder)->required();
                       app.add_flag("--check", check,
                                    "Only check that the parameter reference is current");
                       app.callback(run);
                     });
}
