// ASTM E2807. A scan is a run of packets, each with a piece of one bit stream for every field.

#include <cmath>
#include <map>

#include "shared/scan/formats/e57_contents.h"
#include "shared/scan/formats/e57_pages.h"
#include "shared/scan/formats/readers.h"
#include "shared/scan/formats/records.h"

namespace limn::scan {
namespace {

constexpr std::size_t kHeaderBytes = 48;
constexpr std::size_t kSectionHeaderBytes = 32;
constexpr std::size_t kPacketHeaderBytes = 4;
constexpr std::size_t kMaxContentsBytes = 64 * kMebibyte;
/// How far one field's stream may run ahead of another's.
constexpr std::size_t kMaxLeadBytes = 32 * kMebibyte;

enum class PacketKind : char { kIndex, kData, kEmpty };

/// The values of one field that have arrived and are not yet used.
class Stream {
 public:
  explicit Stream(const E57Field& field) : field_(field) {}

  void append(std::string_view piece) {
    if (field_.bits == 0) return;
    if (next_bit_ / 8 > bytes_.size() / 2) {
      bytes_.erase(0, next_bit_ / 8);
      next_bit_ %= 8;
    }
    if (bytes_.size() > kMaxLeadBytes)
      fail("its points' values are stored too far apart; export the scan as PLY or LAS");
    bytes_.insert(bytes_.size() - kPadding, piece);
  }

  std::uint64_t available() const {
    return field_.bits == 0 ? kMaxPoints
                            : ((bytes_.size() - kPadding) * 8 - next_bit_) / field_.bits;
  }

  double next() {
    const char* at = &bytes_[next_bit_ / 8];
    const unsigned shift = next_bit_ % 8;
    next_bit_ += field_.bits;
    if (field_.is_float) return field_.bits == 32 ? load<float>(at) : load<double>(at);
    std::uint64_t raw = load<std::uint64_t>(at) >> shift;
    if (shift + field_.bits > 64) raw |= std::uint64_t{load<std::uint8_t>(at + 8)} << (64 - shift);
    if (field_.bits < 64) raw &= (std::uint64_t{1} << field_.bits) - 1;
    const auto whole = static_cast<std::int64_t>(raw + static_cast<std::uint64_t>(field_.minimum));
    return static_cast<double>(whole) * field_.scale + field_.offset;
  }

 private:
  /// Lets the last value be loaded as a whole word.
  static constexpr std::size_t kPadding = 8;

  E57Field field_;
  std::string bytes_ = std::string(kPadding, '\0');
  std::size_t next_bit_ = 0;
};

glm::dvec3 from_spherical(glm::dvec3 spherical) {
  const double range = spherical[0];
  const double azimuth = spherical[1];
  const double elevation = spherical[2];
  if (range <= 0) return kNowhere;
  const double level = std::cos(elevation);
  return range *
         glm::dvec3(level * std::cos(azimuth), level * std::sin(azimuth), std::sin(elevation));
}

class ScanReader {
 public:
  /// `grey` is given to points that have no colour.
  ScanReader(const E57Scan& scan, float grey) : scan_(scan), grey_(grey) {
    const auto open = [&](std::size_t field) {
      return &streams_.try_emplace(field, scan.fields[field]).first->second;
    };
    for (std::size_t i = 0; i < 3; ++i) {
      position_[i] = open(scan.position[i]);
      if (scan.colour) colour_[i] = open((*scan.colour)[i]);
    }
    if (scan.invalid_state) invalid_state_ = open(*scan.invalid_state);
  }

  void read(E57Pages& pages, Collector& collector) {
    pages.seek(scan_.section_offset);
    const std::string_view section = pages.take(kSectionHeaderBytes);
    if (section[0] != 1) fail_damaged("a scan is not where it should be");
    auto bytes_left = load<std::uint64_t>(&section[8]);
    pages.seek(load<std::uint64_t>(&section[16]));

    for (std::uint64_t left = scan_.points; left > 0;) {
      std::uint64_t ready = left;
      for (const auto& [field, stream] : streams_) ready = std::min(ready, stream.available());
      for (std::uint64_t i = 0; i < ready; ++i) collector.add(next_point());
      left -= ready;
      if (left > 0) bytes_left -= read_packet(pages, bytes_left);
    }
  }

 private:
  std::size_t read_packet(E57Pages& pages, std::uint64_t bytes_left) {
    const std::string_view header = pages.take(kPacketHeaderBytes);
    const auto kind = static_cast<PacketKind>(header[0]);
    const std::size_t bytes = load<std::uint16_t>(&header[2]) + std::size_t{1};
    if (bytes < kPacketHeaderBytes || bytes > bytes_left)
      fail_damaged("a scan has fewer points than it should");
    const std::string_view body = pages.take(bytes - kPacketHeaderBytes);
    if (kind == PacketKind::kData) {
      share_out(body);
    } else if (kind != PacketKind::kIndex && kind != PacketKind::kEmpty) {
      fail_damaged("a packet is of no known kind");
    }
    return bytes;
  }

  /// A packet holds the number of streams, the length of each one's piece, and the pieces.
  void share_out(std::string_view body) {
    const std::size_t fields = scan_.fields.size();
    std::size_t at = 2 + 2 * fields;
    if (body.size() < at || load<std::uint16_t>(body.data()) != fields)
      fail_damaged("a packet does not match its scan");
    for (std::size_t field = 0; field < fields; ++field) {
      const std::size_t bytes = load<std::uint16_t>(&body[2 + 2 * field]);
      if (at + bytes > body.size()) fail_damaged("a packet is shorter than its contents");
      if (const auto found = streams_.find(field); found != streams_.end())
        found->second.append(body.substr(at, bytes));
      at += bytes;
    }
  }

  FilePoint next_point() {
    const auto next_of = [](const std::array<Stream*, 3>& streams) {
      return glm::dvec3(streams[0]->next(), streams[1]->next(), streams[2]->next());
    };
    glm::dvec3 position = next_of(position_);
    if (scan_.spherical) position = from_spherical(position);
    if (invalid_state_ != nullptr && invalid_state_->next() != 0) position = kNowhere;
    FilePoint point{scan_.rotation * position + scan_.translation, glm::vec3(grey_)};
    // Scans in one file may differ in their limits, so all are brought to 0 to 255.
    if (scan_.colour)
      point.colour = (next_of(colour_) - scan_.black) * 255.0 / (scan_.white - scan_.black);
    return point;
  }

  const E57Scan& scan_;
  float grey_;
  std::map<std::size_t, Stream> streams_;
  std::array<Stream*, 3> position_{};
  std::array<Stream*, 3> colour_{};
  Stream* invalid_state_ = nullptr;
};

std::vector<E57Scan> read_contents(Input& input, E57Pages& pages) {
  const std::string header(input.take(kHeaderBytes));
  if (load<std::uint32_t>(&header[8]) > 1 || load<std::uint64_t>(&header[40]) != kE57PageBytes)
    fail("it is not of version 1 of E57; export the scan again, or as PLY or LAS");
  if (load<std::uint64_t>(&header[16]) > input.size()) fail_cut_off();
  const auto contents_bytes = load<std::uint64_t>(&header[32]);
  if (contents_bytes > kMaxContentsBytes) {
    fail("its table of contents is over the limit of {} MiB; export fewer scans at a time",
         kMaxContentsBytes / kMebibyte);
  }
  // The writer fills these in last.
  if (contents_bytes == 0) fail_cut_off();
  pages.seek(load<std::uint64_t>(&header[24]));
  return parse_e57_contents(pages.take(contents_bytes));
}

}  // namespace

void read_e57(Input& input, Collector& collector) {
  collector.set_z_up();
  collector.set_unit(1);
  E57Pages pages(input);
  const std::vector<E57Scan> scans = read_contents(input, pages);
  std::uint64_t points = 0;
  bool has_colour = false;
  for (const E57Scan& scan : scans) {
    has_colour = has_colour || scan.colour;
    check_point_count(scan.points);
    check_point_count(points += scan.points);
  }
  // Constant fields take no room, so a tiny file could otherwise keep Limn busy for minutes.
  if (points / 8 > input.size()) fail_damaged("it is too small for its number of points");
  for (const E57Scan& scan : scans) ScanReader(scan, has_colour ? 160 : 0).read(pages, collector);
}

}  // namespace limn::scan
