#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include <google/protobuf/message.h>

#include "limn/v1/geometry.pb.h"
#include "shared/base/embedded.h"
#include "shared/base/error.h"
#include "shared/base/files.h"

/// Presets, strategies and exercises as files: the JSON form of their messages, with a `version`.
namespace limn::model {

constexpr std::uint32_t kFormatVersion = 1;

void check_version(std::uint32_t version);
/// Refuses what is not a number too.
void check_range(std::string_view field, float value, float least, float most);
void check_vector(const v1::Vec3& vector, std::string_view field, float least, float most);

/// For a field in which 0 stands for the usual value.
constexpr float or_usual(float value, float usual) { return value == 0 ? usual : value; }

/// Refuses unknown fields, and a version newer than this release's.
void parse_document(std::string_view bytes, google::protobuf::Message& into);

template <typename Document>
Document parse_document(std::string_view bytes) {
  Document document;
  parse_document(bytes, document);
  return document;
}

/// A file of at most 1 MiB. A document with no name takes the file's.
template <typename Document>
Document read_document(const Path& file) {
  const std::string bytes = read_file(file, kMebibyte);
  auto document = concerning(file.string(), [&] { return parse_document<Document>(bytes); });
  if (document.name().empty()) document.set_name(name_of(file));
  return document;
}

std::string to_json(const google::protobuf::Message& document);

template <typename Document>
std::vector<Document> parse_documents(embedded::Files files) {
  std::vector<Document> documents;
  for (const embedded::File& file : files) {
    documents.push_back(
        concerning(file.name, [&] { return parse_document<Document>(file.bytes); }));
  }
  return documents;
}

/// The element called `name`. Fails with the names that there are; `kind` says what they name.
template <typename Range>
const auto& find_named(const Range& range, std::string_view name, std::string_view kind) {
  std::string names;
  for (const auto& element : range) {
    if (element.name() == name) return element;
    names += (names.empty() ? "" : ", ") + element.name();
  }
  fail("unknown {} \"{}\"; the choices are {}", kind, name, names);
}

}  // namespace limn::model
