#pragma once

#include <string>

#include "shared/base/files.h"

/// The manual's pages that are made from the product itself.
namespace limn::manual {

std::string parameters_page();
/// Also writes its pictures, and the README's, under `docs`.
std::string gallery_page(const Path& docs);

}  // namespace limn::manual
