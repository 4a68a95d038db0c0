#include "shared/assets/furniture_library.h"

#include <charconv>
#include <map>
#include <sstream>

#include <zip.h>

#include "shared/base/error.h"
#include "shared/base/os.h"
#include "shared/base/text.h"

namespace limn::assets {
namespace {

using Properties = std::map<std::string, std::string>;

/// Java's property files are in Latin-1, and spell other characters as \uXXXX in UTF-16.
std::string unescaped(std::string_view value) {
  std::string utf16 = "\xFF\xFE";
  while (!value.empty()) {
    unsigned unit = static_cast<unsigned char>(value.front());
    const bool is_escape = value.starts_with("\\u") && value.size() >= 6;
    if (is_escape) std::from_chars(value.data() + 2, value.data() + 6, unit, 16);
    utf16 += {static_cast<char>(unit & 0xFF), static_cast<char>(unit >> 8)};
    value.remove_prefix(is_escape ? 6 : 1);
  }
  return decode_text(utf16);
}

/// Sorts "key#number=value" lines by their number.
std::map<std::string, Properties> by_piece(const std::string& listing) {
  std::map<std::string, Properties> pieces;
  std::istringstream lines(listing);
  for (std::string line; std::getline(lines, line);) {
    const std::size_t hash = line.find('#');
    const std::size_t equals = line.find('=');
    if (hash == 0 || hash > equals || equals == std::string::npos) continue;
    pieces[line.substr(hash, equals - hash)][line.substr(0, hash)] =
        unescaped(trim(std::string_view(line).substr(equals + 1)));
  }
  return pieces;
}

Piece to_piece(Properties& text, std::string_view licence) {
  Piece piece{.model = Path(text["model"]).relative_path(),
              .picture = Path(text["icon"]).relative_path()};
  glm::vec3 size_cm(1);
  std::istringstream(text["width"] + " " + text["height"] + " " + text["depth"]) >> size_cm.x >>
      size_cm.y >> size_cm.z;
  piece.entry = {.id = piece.model.parent_path().generic_string(),
                 .name = text["name"],
                 .category = text["category"],
                 .credit = fmt::format("{} ({})", text["creator"], licence),
                 .size_m = size_cm / 100.0F};
  if (text.contains("modelRotation")) {
    std::istringstream rows(text["modelRotation"]);
    for (int i = 0; i < 9; ++i) rows >> piece.rotation[i % 3][i / 3];
  }
  return piece;
}

}  // namespace

Path Library::file() const {
  return Path(os::environment("LIMN_FURNITURE").value_or("/usr/share/sweethome3d/furniture")) /
         archive;
}

Archive::Archive(const Library& library)
    : library_(library), zip_(zip_open(library.file().c_str(), ZIP_RDONLY, nullptr), zip_discard) {
  if (!zip_) fail("{} is damaged; install sweethome3d-furniture again", library.file().string());
}

std::vector<Piece> Archive::pieces() const {
  std::vector<Piece> found;
  for (auto& [number, text] : by_piece(read("PluginFurnitureCatalog.properties").value_or(""))) {
    Piece piece = to_piece(text, library_.licence);
    const bool is_loadable = piece.model.extension() == ".obj" &&
                             *piece.model.begin() == library_.folder &&
                             zip_name_locate(zip_.get(), piece.model.c_str(), 0) >= 0;
    if (is_loadable) found.push_back(std::move(piece));
  }
  return found;
}

std::optional<std::string> Archive::read(const Path& entry) const {
  const std::string name = entry.lexically_normal().generic_string();
  zip_stat_t status;
  if (zip_stat(zip_.get(), name.c_str(), 0, &status) != 0) return std::nullopt;
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
      zip_fopen_index(zip_.get(), status.index, 0), zip_fclose);
  std::string bytes(status.size, '\0');
  if (!file || zip_fread(file.get(), bytes.data(), bytes.size()) != std::ssize(bytes)) {
    fail("{} is damaged; install sweethome3d-furniture again", name);
  }
  return bytes;
}

}  // namespace limn::assets
