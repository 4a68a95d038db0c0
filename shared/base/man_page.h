#pragma once

#include <string>

namespace CLI {
class App;
}

namespace limn {

/// A program's manual page in roff, made from the definitions that also give its `--help`.
std::string man_page(const CLI::App& program);

}  // namespace limn
