#include "studio/cli/commands.h"

#include <nlohmann/json.hpp>

#include "shared/base/command_line.h"

namespace limn::cli {

Group::Group(CLI::App& app, const Path& chosen_data) : app_(&app), chosen_data_(&chosen_data) {
  app.require_subcommand(1);
}

Group Group::group(const std::string& name, const std::string& help) const {
  return {*app_->add_subcommand(name, help), *chosen_data_};
}

CLI::App& Group::add(const std::string& name, const std::string& help,
                     const std::function<Json()>& run) const {
  CLI::App& command = *app_->add_subcommand(name, help);
  const auto style = std::make_shared<Style>(Style::kText);
  command.add_flag_callback(
      "--json", [style] { *style = Style::kJson; }, "Print the result as JSON");
  command.callback([style, run] { print(run(), *style); });
  return command;
}

}  // namespace limn::cli
