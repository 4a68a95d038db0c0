#pragma once

#include <string>

#include "shared/scan/formats/input.h"

namespace limn::scan {

constexpr std::size_t kE57PageBytes = 1024;
constexpr std::size_t kE57PayloadBytes = kE57PageBytes - 4;

std::uint32_t crc32c(std::string_view bytes);

/// An E57 file without the checksum that ends each of its pages.
class E57Pages {
 public:
  explicit E57Pages(Input& input) : input_(input) {}

  /// `offset` counts checksums, as the file's own offsets do.
  void seek(std::uint64_t offset);
  /// Checks each page that it touches. What it returns lasts until the next call.
  std::string_view take(std::size_t count);

 private:
  void turn_page();

  Input& input_;
  /// The rest of the current page.
  std::string_view unread_;
  std::string taken_;
};

}  // namespace limn::scan
