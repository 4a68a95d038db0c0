#include "shared/assets/gltf/document.h"

#include <charconv>
#include <cstring>

#include <meshoptimizer.h>

#include "shared/assets/model.h"
#include "shared/assets/model_folder.h"
#include "shared/base/error.h"
#include "shared/base/text.h"

namespace limn::assets::gltf {
namespace {

constexpr int kMaxNesting = 64;

std::uint32_t word_at(std::string_view bytes, std::size_t offset) {
  std::uint32_t word = 0;
  std::memcpy(&word, slice(bytes, offset, sizeof word).data(), sizeof word);
  return word;
}

Json parse(std::string_view bytes) {
  const auto limit_nesting = [](int depth, Json::parse_event_t, Json&) {
    if (depth > kMaxNesting) fail("its JSON is nested deeper than the limit of {}", kMaxNesting);
    return true;
  };
  const std::string text = decode_text(bytes);
  if (!is_utf8(text)) fail("it is neither a GLB file nor UTF-8 text");
  try {
    return Json::parse(text, limit_nesting);
  } catch (const Json::parse_error& error) {
    fail("it is damaged or cut off: its JSON goes wrong at byte {}", error.byte);
  }
}

std::string from_base64(std::string_view text) {
  constexpr std::string_view kDigits =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string bytes;
  unsigned bits = 0;
  int count = 0;
  for (const char letter : text.substr(0, text.find('='))) {
    const std::size_t digit = kDigits.find(letter);
    if (digit == std::string_view::npos) fail("its embedded data is damaged");
    bits = bits << 6 | static_cast<unsigned>(digit);
    count += 6;
    if (count >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

std::string uri_to_path(std::string_view uri) {
  std::string path;
  for (std::size_t i = 0; i < uri.size(); ++i) {
    unsigned code = 0;
    const bool escaped =
        uri[i] == '%' && i + 2 < uri.size() &&
        std::from_chars(&uri[i + 1], &uri[i + 2] + 1, code, 16).ptr == &uri[i + 2] + 1;
    path += escaped ? static_cast<char>(code) : uri[i];
    if (escaped) i += 2;
  }
  return path;
}

std::string decode_meshopt(const Json& view, std::string_view packed) {
  const std::size_t count = whole(view, "count");
  const std::size_t stride = whole(view, "byteStride");
  const std::string mode = view.at("mode");
  const std::string filter = view.value("filter", "NONE");
  // The decoder asserts these conditions, and does not report them.
  const bool sound = mode == "ATTRIBUTES" ? stride > 0 && stride <= 256 && stride % 4 == 0 &&
                                                (filter != "OCTAHEDRAL" || stride <= 8) &&
                                                (filter != "QUATERNION" || stride == 8)
                                          : (stride == 2 || stride == 4) && filter == "NONE" &&
                                                (mode != "TRIANGLES" || count % 3 == 0);
  if (!sound || count * stride > kMaxModelBytes) fail("its compressed data is damaged");

  const auto decode =
      mode == "ATTRIBUTES" ? meshopt_decodeVertexBuffer
      : mode == "TRIANGLES"
          ? static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexBuffer)
          : static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexSequence);
  std::string bytes(count * stride, '\0');
  const auto* source = reinterpret_cast<const unsigned char*>(packed.data());
  if (decode(bytes.data(), count, stride, source, packed.size()) != 0) {
    fail("its compressed data is damaged");
  }
  if (filter == "OCTAHEDRAL") meshopt_decodeFilterOct(bytes.data(), count, stride);
  if (filter == "QUATERNION") meshopt_decodeFilterQuat(bytes.data(), count, stride);
  if (filter == "EXPONENTIAL") meshopt_decodeFilterExp(bytes.data(), count, stride);
  return bytes;
}

}  // namespace

const Json& member(const Json& object, const char* key) {
  static const Json absent = Json::object();
  return object.contains(key) ? object[key] : absent;
}

const Json& extension(const Json& object, const char* name) {
  return member(member(object, "extensions"), name);
}

std::size_t whole(const Json& object, const char* key) {
  const double value = object.value(key, 0.0);
  if (!(value >= 0 && value <= kMaxModelBytes) || value != std::floor(value)) {
    fail("it is damaged: {} cannot be {}", key, value);
  }
  return static_cast<std::size_t>(value);
}

std::string_view slice(std::string_view bytes, std::size_t offset, std::size_t length) {
  if (offset > bytes.size() || length > bytes.size() - offset) {
    fail("it is damaged or cut off: it needs {} bytes of data where there are {}", offset + length,
         bytes.size());
  }
  return bytes.substr(offset, length);
}

Document::Document(std::string_view bytes, Path folder) : folder_(std::move(folder)) {
  if (bytes.starts_with("glTF")) {
    if (word_at(bytes, 4) != 2) fail("it is glTF {}, and Limn reads glTF 2", word_at(bytes, 4));
    bytes = slice(bytes, 0, word_at(bytes, 8));
    const std::size_t json_end = std::size_t{20} + word_at(bytes, 12);
    if (bytes.size() > json_end)
      binary_chunk_ = slice(bytes, json_end + 8, word_at(bytes, json_end));
    bytes = slice(bytes, 20, json_end - 20);
  }
  root_ = parse(bytes);
  if (!member(root_, "asset").value("version", "").starts_with("2.")) fail("it is not glTF 2");
}

const Json& Document::element(const char* list, const Json& index) const {
  const Json& elements = member(root_, list);
  if (!index.is_number() || index < 0 || index >= elements.size()) {
    fail("it is damaged: it refers to {}[{:.20}], which is not there", list, index.dump());
  }
  return elements.at(index.get<std::size_t>());
}

std::string_view Document::view(const Json& index) {
  const Json& view = element("bufferViews", index);
  const Json& packed = extension(view, "EXT_meshopt_compression");
  if (packed.empty()) return buffer_range(view);
  if (!loaded_.contains(&view))
    loaded_.emplace(&view, decode_meshopt(packed, buffer_range(packed)));
  return loaded_.at(&view);
}

std::string_view Document::buffer_range(const Json& range) {
  const Json& buffer = element("buffers", range.at("buffer"));
  if (buffer.contains("uri") && !loaded_.contains(&buffer))
    loaded_.emplace(&buffer, load(buffer["uri"]));
  return slice(buffer.contains("uri") ? loaded_.at(&buffer) : binary_chunk_,
               whole(range, "byteOffset"), whole(range, "byteLength"));
}

std::string Document::load(const std::string& uri) const {
  if (uri.starts_with("data:")) return from_base64(std::string_view(uri).substr(uri.find(',') + 1));
  return read_reference(folder_, uri_to_path(uri));
}

}  // namespace limn::assets::gltf
