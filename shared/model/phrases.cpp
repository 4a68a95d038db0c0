#include "shared/model/phrases.h"

#include <algorithm>

#include "shared/base/text.h"
#include "shared/model/document.h"

namespace limn::embedded {
Files phrases();
}

namespace limn::model {

void check_caption(std::string_view text, std::size_t most_letters) {
  if (!is_utf8(text)) fail("it is not UTF-8 text");
  const auto letters =
      std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0) != 0x80; });
  if (std::cmp_greater(letters, most_letters))
    fail("the headset shows at most {} letters at once, and this has {}", most_letters, letters);
}

void validate(const v1::Phrases& phrases) {
  check_version(phrases.version());
  std::vector<const google::protobuf::FieldDescriptor*> fields;
  v1::Phrases::GetReflection()->ListFields(phrases, &fields);
  for (const auto* field : fields) {
    if (field->type() != google::protobuf::FieldDescriptor::TYPE_STRING) continue;
    concerning(field->name(),
               [&] { check_caption(v1::Phrases::GetReflection()->GetString(phrases, field)); });
  }
}

const std::vector<v1::Phrases>& built_in_phrases() {
  static const auto all = [] {
    auto parsed = parse_documents<v1::Phrases>(embedded::phrases());
    std::ranges::stable_sort(parsed, {}, [](const v1::Phrases& set) { return set.name() != "en"; });
    return parsed;
  }();
  return all;
}

v1::Phrases completed(const v1::Phrases& phrases) {
  v1::Phrases result = built_in_phrases().front();
  result.MergeFrom(phrases);
  return result;
}

}  // namespace limn::model
