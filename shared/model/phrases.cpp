#include "shared/model/phrases.h"

#include <algorithm>

#include "shared/base/text.h"
#include "shared/model/document.h"
#include "shared/model/task_kind.h"

namespace limn::embedded {
Files phrases();
}

namespace limn::model {
namespace {

/// The four oldest kinds have a field each, named as they are. Null for any other.
Field own_field_of(v1::Task::Kind kind) {
  if (kind > v1::Task::TRACE) return nullptr;
  return v1::Phrases::descriptor()->FindFieldByName(lower_case(v1::Task::Kind_Name(kind)));
}

void add_declared_instructions(v1::Phrases& english) {
  for (const v1::Task::Kind kind : task_kinds()) {
    if (Field field = own_field_of(kind))
      v1::Phrases::GetReflection()->SetString(&english, field, declaration(kind).instructions());
  }
}

}  // namespace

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
  for (const v1::Phrases::Instructions& each : phrases.tasks())
    concerning("tasks", [&] { check_caption(each.text(), kMaxInstructionLetters); });
}

const std::vector<v1::Phrases>& built_in_phrases() {
  static const auto all = [] {
    auto parsed = parse_documents<v1::Phrases>(embedded::phrases());
    std::ranges::stable_sort(parsed, {}, [](const v1::Phrases& set) { return set.name() != "en"; });
    add_declared_instructions(parsed.front());
    return parsed;
  }();
  return all;
}

v1::Phrases completed(const v1::Phrases& phrases) {
  v1::Phrases result = built_in_phrases().front();
  result.MergeFrom(phrases);
  return result;
}

const std::string& instructions_for(v1::Task::Kind kind, const v1::Phrases& phrases) {
  for (const v1::Phrases::Instructions& each : phrases.tasks()) {
    if (each.kind() == kind && !each.text().empty()) return each.text();
  }
  const auto& access = *v1::Phrases::GetReflection();
  if (Field field = own_field_of(kind); field && access.HasField(phrases, field))
    return access.GetStringReference(phrases, field, nullptr);
  return declaration(kind).instructions();
}

}  // namespace limn::model
