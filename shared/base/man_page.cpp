#include "shared/base/man_page.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <fmt/format.h>

#include "shared/base/version.h"

namespace limn {
namespace {

std::string escaped(std::string_view text) {
  std::string roff = "\\&";  // Or a leading full stop would begin a request.
  for (const char letter : text) {
    switch (letter) {
      case '\\': roff += "\\e"; break;
      case '-': roff += "\\-"; break;
      case '`': roff += "\\(ga"; break;
      default: roff += letter;
    }
  }
  return roff;
}

std::string options_of(const CLI::App& command) {
  const CLI::Formatter formatter;
  const bool is_program = command.get_parent() == nullptr;
  std::string roff;
  for (const CLI::Option* option : command.get_options()) {
    if (option->get_group().empty() || (option == command.get_help_ptr() && !is_program)) continue;
    roff += fmt::format(".TP\n\\fB{}\\fR{}\n{}\n", escaped(option->get_name(false, true)),
                        escaped(formatter.make_option_opts(option)),
                        escaped(option->get_description()));
  }
  return roff;
}

std::string commands_of(const CLI::App& parent, const std::string& path) {
  std::string roff;
  for (const CLI::App* command : parent.get_subcommands({})) {
    const std::string name = path + " " + command->get_name();
    roff += fmt::format(".SS {}\n{}\n{}{}", escaped(name), escaped(command->get_description()),
                        options_of(*command), commands_of(*command, name));
  }
  return roff;
}

}  // namespace

std::string man_page(const CLI::App& program) {
  const std::string commands = commands_of(program, program.get_name());
  return fmt::format(R"(.TH {name} 1 "" "Limn {version}"
.ad l
.nh
.SH NAME
{name} \- {purpose}
.SH SYNOPSIS
\fB{name}\fR [\fIOPTIONS\fR]{command}
.SH OPTIONS
{options}{commands}.SH EXIT STATUS
0 on success, 2 for wrong usage, and 1 otherwise.
.SH SEE ALSO
Limn's manual, which F1 opens in \fBlimn\-studio\fR(1).
)",
                     fmt::arg("name", program.get_name()), fmt::arg("version", software_version()),
                     fmt::arg("purpose", escaped(program.get_description())),
                     fmt::arg("command", commands.empty() ? "" : " \\fICOMMAND\\fR"),
                     fmt::arg("options", options_of(program)),
                     fmt::arg("commands", commands.empty() ? "" : ".SH COMMANDS\n" + commands));
}

}  // namespace limn
