#pragma once

#include <functional>
#include <memory>
#include <string>

#include "shared/base/files.h"
#include "studio/cli/output.h"

namespace CLI {
class App;
}

namespace limn::cli {

/// The program, or a word such as `patients`, under which commands are declared.
class Group {
 public:
  /// `chosen_data` is the `--data` option, which is filled in later.
  Group(CLI::App& app, const Path& chosen_data);

  Group group(const std::string& name, const std::string& help) const;
  /// A command that prints what `run` returns. `run` must own what its options are read into.
  CLI::App& add(const std::string& name, const std::string& help,
                const std::function<Json()>& run) const;
  /// For a command that is running.
  Path data() const { return data_folder(*chosen_data_); }

 private:
  CLI::App* app_;
  const Path* chosen_data_;
};

/// Each is in the file of its name, with what its commands do.
void declare_documents(const Group& program);
void declare_scans(const Group& program);
void declare_pictures(const Group& program);
void declare_bench(const Group& program);
void declare_patients(const Group& program);
void declare_sessions(const Group& program);
void declare_notes(const Group& program);
void declare_goals(const Group& program);
void declare_export(const Group& program);
void declare_custody(const Group& program);

}  // namespace limn::cli
