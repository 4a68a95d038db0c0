#include "shared/model/document.h"

#include <google/protobuf/util/json_util.h>

#include "shared/base/text.h"

namespace limn::model {

namespace pb = google::protobuf;

void check_range(std::string_view field, float value, float least, float most) {
  if (!(value >= least && value <= most))
    fail("{}: {} is outside the range {} to {}", field, value, least, most);
}

void check_vector(const v1::Vec3& vector, std::string_view field, float least, float most) {
  for (const float value : {vector.x(), vector.y(), vector.z()})
    check_range(field, value, least, most);
}

void check_version(std::uint32_t version) {
  if (version > kFormatVersion) {
    fail("it was saved by a newer Limn (format {}; this one reads up to {})", version,
         kFormatVersion);
  }
}

void parse_document(std::string_view bytes, pb::Message& into) {
  const std::string text = decode_text(bytes);
  if (trim(text).empty()) fail("it is empty");
  if (!is_utf8(text)) fail("it is not UTF-8 or UTF-16 text; save it as UTF-8");

  // A newer file's new fields are no mistake of its author's, so look at the version first.
  pb::util::JsonParseOptions lenient;
  lenient.ignore_unknown_fields = true;
  const pb::FieldDescriptor* version = into.GetDescriptor()->FindFieldByName("version");
  if (pb::util::JsonStringToMessage(text, &into, lenient).ok()) {
    check_version(into.GetReflection()->GetUInt32(into, version));
  }

  into.Clear();
  const pb::util::Status status = pb::util::JsonStringToMessage(text, &into);
  if (!status.ok()) {
    fail("it is not a valid {} file: {:.300}", lower_case(into.GetDescriptor()->name()),
         trim(status.message().ToString()));
  }
  into.GetReflection()->SetUInt32(&into, version, kFormatVersion);
}

std::string to_json(const pb::Message& document) {
  pb::util::JsonPrintOptions options;
  options.add_whitespace = true;
  options.preserve_proto_field_names = true;
  std::string json;
  const pb::util::Status status = pb::util::MessageToJsonString(document, &json, options);
  if (!status.ok()) fail("cannot write JSON: {}", status.message().ToString());
  return json;
}

}  // namespace limn::model
