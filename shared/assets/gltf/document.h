#pragma once

#include <map>
#include <string>
#include <string_view>

#include <nlohmann/json.hpp>

#include "shared/base/files.h"

namespace limn::assets::gltf {

using Json = nlohmann::json;

/// A member that may be absent, in which case it is an empty object, which iterates as no elements.
const Json& member(const Json& object, const char* key);
const Json& extension(const Json& object, const char* name);

/// A count or an offset: whole, not negative, and small enough that sums and products of a few
/// cannot overflow. An absent one is 0.
std::size_t whole(const Json& object, const char* key);

/// A vector from an array of numbers, or `usual` if the member is absent.
template <typename Vector>
Vector numbers(const Json& object, const char* key, Vector usual) {
  for (int i = 0; object.contains(key) && i < Vector::length(); ++i) usual[i] = object[key].at(i);
  return usual;
}

/// `length` bytes from `offset`; fails if they are not all there.
std::string_view slice(std::string_view bytes, std::size_t offset, std::size_t length);

/// A glTF or GLB file's JSON, and the bytes that it refers to.
class Document {
 public:
  Document(std::string_view bytes, Path folder);

  const Json& root() const { return root_; }
  /// The element of a top-level list that `index` refers to.
  const Json& element(const char* list, const Json& index) const;

  /// A buffer view's bytes, decompressed if need be. They live as long as the document.
  std::string_view view(const Json& index);
  /// Reads a data URI, or a file that must lie in or under the model's folder.
  std::string load(const std::string& uri) const;

 private:
  std::string_view buffer_range(const Json& range);

  Path folder_;
  Json root_;
  std::string_view binary_chunk_;
  std::map<const Json*, std::string> loaded_;
};

}  // namespace limn::assets::gltf
