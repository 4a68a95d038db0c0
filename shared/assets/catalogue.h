#pragma once

#include <string>
#include <vector>

#include "shared/base/space.h"

namespace limn::assets {

/// A piece of the installed sweethome3d-furniture package.
struct CatalogueEntry {
  /// As an Object's `furniture`.
  std::string id;
  std::string name;
  std::string category;
  /// Its creator and licence.
  std::string credit;
  glm::vec3 size_m{0};
  /// The bytes of a small PNG file.
  std::string picture;
};

/// By category, and then by name.
std::vector<CatalogueEntry> furniture_catalogue();

}  // namespace limn::assets
