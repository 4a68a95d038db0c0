#pragma once

#include <memory>
#include <string_view>

#include "shared/assets/image.h"

namespace limn::assets {

/// Sets UTF-8 text in the Latin, Greek and Cyrillic scripts. Once made, it reads no file.
class Typesetter {
 public:
  /// Fails, naming the package, if a font is not installed.
  Typesetter();
  ~Typesetter();

  /// Clears `page`, and draws the coverage of centred lines in its middle, in the largest of a few
  /// sizes that fits. Returns the size of the block of lines.
  Extent set(std::string_view text, Grid<std::uint8_t>& page);

  /// Whether a font has every letter of every word.
  bool can_set(std::string_view text) const;

 private:
  struct Fonts;
  std::unique_ptr<Fonts> fonts_;
};

}  // namespace limn::assets
