#include <cmath>
#include <utility>

#include "shared/base/text.h"
#include "shared/scan/formats/lines.h"
#include "shared/scan/formats/readers.h"
#include "shared/scan/formats/records.h"

namespace limn::scan {
namespace {

/// A compressed file holds all of x, then all of y, and so on, so it is unpacked whole.
constexpr std::size_t kMaxUnpackedBytes = 512 * kMebibyte;
constexpr std::uint64_t kMaxValuesInField = 1 << 16;

struct Field {
  Scalar type;
  std::size_t values = 1;
  /// What comes before it in a point.
  std::size_t bytes_before = 0;
  std::size_t values_before = 0;
};

struct PcdHeader {
  std::vector<std::string> names;
  std::vector<Field> fields;
  std::size_t point_bytes = 0;
  std::size_t point_values = 0;
  std::uint64_t points = 0;
  std::string encoding;

  Triple position{};
  std::optional<Triple> colour;
  /// The field that holds all three channels, as 0xAARRGGBB.
  std::optional<std::size_t> packed_colour;
};

void describe_fields(const Lines& lines, const std::string& keyword, std::vector<Field>& fields) {
  for (std::size_t cell = 1; Field & field : fields) {
    if (keyword == "size") {
      field.type.bytes = lines.count(cell);
    } else if (keyword == "count") {
      field.values = lines.count(cell);
    } else {
      const std::string type = lower_case(lines.word(cell));
      if (type != "f" && type != "i" && type != "u")
        lines.refuse("names a type that PCD does not have");
      if (type != "f")
        field.type.kind = type == "i" ? Scalar::Kind::kSigned : Scalar::Kind::kUnsigned;
    }
    ++cell;
  }
}

void lay_out(PcdHeader& header) {
  for (Field& field : header.fields) {
    const std::size_t least = field.type.kind == Scalar::Kind::kFloat ? 4 : 1;
    if (!std::has_single_bit(field.type.bytes) || field.type.bytes < least ||
        field.type.bytes > 8 || field.values < 1 || field.values > kMaxValuesInField)
      fail_damaged("a field has an impossible size");
    field.bytes_before =
        std::exchange(header.point_bytes, header.point_bytes + field.type.bytes * field.values);
    field.values_before = std::exchange(header.point_values, header.point_values + field.values);
  }
  const std::optional<Triple> position = find_position(header.names);
  if (!position) fail("its points have no x, y and z; export the scan again, with positions");
  header.position = *position;
  header.colour = find_colour(header.names);
  for (std::size_t i = 0; i < header.names.size() && !header.colour; ++i) {
    if ((header.names[i] == "rgb" || header.names[i] == "rgba") && header.fields[i].type.bytes == 4)
      header.packed_colour = i;
  }
}

PcdHeader read_pcd_header(Lines& lines) {
  PcdHeader header;
  std::optional<std::uint64_t> points;
  std::uint64_t width = 0;
  std::uint64_t height = 1;
  while (header.encoding.empty()) {
    lines.require_next();
    const std::string keyword = lower_case(lines.word(0));
    if (keyword == "fields" || keyword == "columns") {
      header.names.resize(lines.size() - 1);
      for (std::size_t i = 1; i < lines.size(); ++i)
        header.names[i - 1] = lower_case(lines.word(i));
      header.fields.resize(header.names.size());
    } else if (keyword == "size" || keyword == "type" || keyword == "count") {
      describe_fields(lines, keyword, header.fields);
    } else if (keyword == "width" || keyword == "height") {
      check_point_count(lines.count(1));
      (keyword == "width" ? width : height) = lines.count(1);
    } else if (keyword == "points") {
      points = lines.count(1);
    } else if (keyword == "data") {
      header.encoding = lower_case(lines.word(1));
    }
  }
  header.points = points.value_or(width * height);
  check_point_count(header.points);
  lay_out(header);
  return header;
}

/// Packed colour is written as a whole number, or as the float that has the same bits.
glm::vec3 unpacked(double written) {
  const bool whole = written >= 0 && written < 0x1p32 && written == std::floor(written);
  const auto bits = whole ? static_cast<std::uint32_t>(written)
                          : std::bit_cast<std::uint32_t>(static_cast<float>(written));
  return {bits >> 16 & 255, bits >> 8 & 255, bits & 255};
}

void read_text(Lines& lines, const PcdHeader& header, Collector& collector) {
  const auto cell = [&](std::size_t field) { return header.fields[field].values_before; };
  const auto numbers = [&](const Triple& at) {
    return lines.numbers({cell(at[0]), cell(at[1]), cell(at[2])});
  };
  for (std::uint64_t i = 0; i < header.points; ++i) {
    lines.require_next();
    lines.require(header.point_values);
    FilePoint point{numbers(header.position), glm::vec3(0)};
    if (header.colour) point.colour = numbers(*header.colour);
    if (header.packed_colour) point.colour = unpacked(lines.number(cell(*header.packed_colour)));
    collector.add(point);
  }
}

enum class Arrangement { kByPoint, kByField };

Layout layout_of(const PcdHeader& header, Arrangement arrangement) {
  const auto column = [&](std::size_t at) {
    const Field& field = header.fields[at];
    if (arrangement == Arrangement::kByPoint)
      return Column{field.type, field.bytes_before, header.point_bytes};
    return Column{field.type, field.bytes_before * header.points, field.type.bytes * field.values};
  };
  const auto columns = [&](const Triple& at) {
    return std::array{column(at[0]), column(at[1]), column(at[2])};
  };
  Layout layout{.position = columns(header.position)};
  if (header.colour) layout.colour = columns(*header.colour);
  if (header.packed_colour) {
    const Column packed = column(*header.packed_colour);
    const auto channel = [&](std::size_t byte) {
      return Column{{Scalar::Kind::kUnsigned, 1}, packed.offset + byte, packed.stride};
    };
    layout.colour = {channel(2), channel(1), channel(0)};
  }
  return layout;
}

/// LZF: a control byte under 32 starts a run of literal bytes; any other, a copy of earlier output.
std::string unpack_lzf(Input& input, std::size_t packed_bytes, std::size_t unpacked_bytes) {
  const auto byte = [&]() -> std::size_t { return static_cast<unsigned char>(input.take(1)[0]); };
  std::string out;
  out.reserve(unpacked_bytes);
  const std::uint64_t end = input.position() + packed_bytes;
  while (input.position() < end && out.size() < unpacked_bytes) {
    const std::size_t control = byte();
    if (control < 32) {
      out += input.take(control + 1);
      continue;
    }
    const std::size_t length = 2 + (control >> 5 == 7 ? 7 + byte() : control >> 5);
    const std::size_t distance = ((control & 31) << 8) + byte() + 1;
    if (distance > out.size()) break;
    for (std::size_t i = 0; i < length; ++i) out += out[out.size() - distance];
  }
  if (input.position() != end || out.size() != unpacked_bytes)
    fail_damaged("its points cannot be unpacked");
  return out;
}

void read_compressed(Input& input, const PcdHeader& header, Collector& collector) {
  const std::size_t packed_bytes = load<std::uint32_t>(input.take(4).data());
  const std::size_t unpacked_bytes = load<std::uint32_t>(input.take(4).data());
  if (packed_bytes > input.left()) fail_cut_off();
  if (header.points > kMaxUnpackedBytes / header.point_bytes) {
    fail(
        "it unpacks to more than the limit of {} MiB for a compressed PCD file; save it as binary "
        "PCD or as PLY",
        kMaxUnpackedBytes / kMebibyte);
  }
  if (unpacked_bytes != header.points * header.point_bytes)
    fail_damaged("its size does not match its number of points");

  const std::string fields = unpack_lzf(input, packed_bytes, unpacked_bytes);
  const Layout layout = layout_of(header, Arrangement::kByField);
  std::vector<FilePoint> batch;
  for (std::size_t first = 0; first < header.points; first += batch.size()) {
    batch.resize(std::min(kBatchPoints, header.points - first));
    decode(layout, fields.data(), first, batch);
    collector.add(batch);
  }
}

}  // namespace

void read_pcd(Input& input, Collector& collector) {
  Lines lines(input);
  const PcdHeader header = read_pcd_header(lines);
  if (header.points == 0) return;
  if (header.packed_colour) collector.expect_whole_colours();
  if (header.encoding == "ascii") {
    read_text(lines, header, collector);
  } else if (header.encoding == "binary") {
    read_records(input, header.points, layout_of(header, Arrangement::kByPoint), collector);
  } else if (header.encoding == "binary_compressed") {
    read_compressed(input, header, collector);
  } else {
    lines.refuse("names an encoding that PCD does not have");
  }
}

}  // namespace limn::scan
