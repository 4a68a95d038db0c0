#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include <glm/mat3x3.hpp>

#include "shared/assets/catalogue.h"
#include "shared/base/files.h"

struct zip;

namespace limn::assets {

/// One of the archives in the sweethome3d-furniture package.
struct Library {
  /// The first part of its pieces' ids.
  std::string_view folder;
  std::string_view archive;
  std::string_view licence;

  Path file() const;
};

inline constexpr std::array<Library, 5> kLibraries{{
    {"blendswap-cc-0", "BlendSwap-CC-0.sh3f", "CC0 1.0"},
    {"blendswap-cc-by", "BlendSwap-CC-BY.sh3f", "CC BY 3.0"},
    {"katorlegaz", "KatorLegaz.sh3f", "CC BY 3.0 US"},
    {"reallusion", "Reallusion.sh3f", "CC BY 3.0 US"},
    {"scopia", "Scopia.sh3f", "CC BY 3.0"},
}};

struct Piece {
  /// Without its picture.
  CatalogueEntry entry;
  /// Paths in the archive.
  Path model;
  Path picture;
  glm::mat3 rotation{1};
};

class Archive {
 public:
  explicit Archive(const Library& library);

  std::vector<Piece> pieces() const;
  std::optional<std::string> read(const Path& entry) const;

 private:
  Library library_;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
};

}  // namespace limn::assets
