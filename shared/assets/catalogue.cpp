#include "shared/assets/catalogue.h"

#include <algorithm>
#include <tuple>

#include "shared/assets/furniture_library.h"
#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn::assets {

std::vector<CatalogueEntry> furniture_catalogue() {
  std::vector<CatalogueEntry> entries;
  for (const Library& library : kLibraries) {
    if (std::error_code error; !std::filesystem::exists(library.file(), error)) continue;
    const Archive archive(library);
    for (Piece& piece : archive.pieces()) {
      piece.entry.picture = archive.read(piece.picture).value_or("");
      entries.push_back(std::move(piece.entry));
    }
  }
  if (entries.empty()) fail("there is no furniture; install the package sweethome3d-furniture");

  std::ranges::sort(entries, {}, [](const CatalogueEntry& entry) {
    return std::tuple(entry.category, lower_case(entry.name), entry.id);
  });
  return entries;
}

}  // namespace limn::assets
