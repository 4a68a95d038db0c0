#include "shared/scan/formats/e57_pages.h"

#include "shared/scan/formats/records.h"

namespace limn::scan {
namespace {

/// Table `n` holds the effect of a byte that `n` more follow, so that eight are taken at once.
constexpr auto kCrcTables = [] {
  constexpr std::uint32_t kCastagnoli = 0x82F63B78;
  std::array<std::array<std::uint32_t, 256>, 8> tables{};
  for (std::uint32_t byte = 0; byte < 256; ++byte) {
    std::uint32_t crc = byte;
    for (auto& table : tables) {
      for (int bit = 0; bit < 8; ++bit) crc = crc >> 1 ^ (crc & 1) * kCastagnoli;
      table[byte] = crc;
    }
  }
  return tables;
}();

}  // namespace

std::uint32_t crc32c(std::string_view bytes) {
  std::uint32_t crc = ~0U;
  for (; bytes.size() >= 8; bytes.remove_prefix(8)) {
    const std::uint64_t word = load<std::uint64_t>(bytes.data()) ^ crc;
    const auto part = [&](int byte) { return kCrcTables[7 - byte][word >> 8 * byte & 255]; };
    crc = part(0) ^ part(1) ^ part(2) ^ part(3) ^ part(4) ^ part(5) ^ part(6) ^ part(7);
  }
  for (const unsigned char byte : bytes) crc = crc >> 8 ^ kCrcTables[0][(crc ^ byte) & 255];
  return ~crc;
}

void E57Pages::turn_page() {
  const std::string_view page = input_.take(kE57PageBytes);
  unread_ = page.substr(0, kE57PayloadBytes);
  if (crc32c(unread_) != load<std::uint32_t>(&page[kE57PayloadBytes], std::endian::big))
    fail_damaged("a checksum does not match");
}

void E57Pages::seek(std::uint64_t offset) {
  const std::size_t within = offset % kE57PageBytes;
  if (offset >= input_.size() || within >= kE57PayloadBytes)
    fail_damaged("it refers to a part that it does not have");
  input_.seek(offset - within);
  turn_page();
  unread_.remove_prefix(within);
}

std::string_view E57Pages::take(std::size_t count) {
  taken_.clear();
  while (taken_.size() < count) {
    if (unread_.empty()) turn_page();
    const std::string_view part = unread_.substr(0, count - taken_.size());
    taken_ += part;
    unread_.remove_prefix(part.size());
  }
  return taken_;
}

}  // namespace limn::scan
