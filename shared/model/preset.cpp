#include "shared/model/preset.h"

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>

#include "shared/base/colour.h"
#include "shared/model/document.h"

namespace limn::model {
namespace {

using google::protobuf::FieldDescriptor;
using google::protobuf::Message;

struct Effect {
  Field field;
  Field strength;
  std::vector<Field> parameters;

  const Message& of(const v1::Preset& preset) const {
    return v1::Preset::GetReflection()->GetMessage(preset, field);
  }
  Message& of(v1::Preset& preset) const {
    return *v1::Preset::GetReflection()->MutableMessage(&preset, field);
  }
  bool is_on(const v1::Preset& preset) const {
    return of(preset).GetReflection()->GetFloat(of(preset), strength) > 0;
  }
};

const std::vector<Effect>& effects() {
  static const std::vector<Effect> all = [] {
    std::vector<Effect> found;
    for (Field field : declared_fields(*v1::Preset::descriptor())) {
      const auto& type = *field->message_type();
      found.push_back({field, type.FindFieldByName("strength"), declared_fields(type)});
    }
    return found;
  }();
  return all;
}

bool has(const Message& message, Field field) {
  return message.GetReflection()->HasField(message, field);
}
bool is_number(Field field) { return field->type() == FieldDescriptor::TYPE_FLOAT; }
bool is_colour(Field field) { return !declaration(field).colour().empty(); }

/// What is neither a number nor a colour changes at once; the renderer eases its consequences.
void blend_parameter(const Message& from, const Message& to, float t, Field field, Message& out) {
  const auto& access = *out.GetReflection();
  if (is_number(field)) {
    const float value = std::lerp(access.GetFloat(from, field), access.GetFloat(to, field), t);
    access.SetFloat(&out, field, value);
  } else if (is_colour(field)) {
    const glm::vec3 colour = glm::mix(colour_or_white(access.GetString(from, field)),
                                      colour_or_white(access.GetString(to, field)), t);
    access.SetString(&out, field, format_colour(colour));
  } else if (field->type() == FieldDescriptor::TYPE_ENUM) {
    access.SetEnumValue(&out, field, access.GetEnumValue(to, field));
  } else if (std::string unused; access.GetStringReference(to, field, &unused) !=
                                 access.GetStringReference(out, field, &unused)) {
    access.SetString(&out, field, access.GetString(to, field));
  }
}

}  // namespace

void validate(const v1::Preset& preset) {
  check_version(preset.version());
  for (const Effect& effect : effects()) {
    for (Field field : effect.parameters) {
      concerning(effect.field->name() + "." + field->name(),
                 [&] { validate_parameter(effect.of(preset), field); });
    }
  }
}

v1::Preset completed(const v1::Preset& preset) {
  v1::Preset result = preset;
  for (const Effect& effect : effects()) {
    Message& values = effect.of(result);
    const auto& access = *values.GetReflection();
    for (Field field : effect.parameters) {
      if (has(values, field)) continue;
      if (is_number(field)) access.SetFloat(&values, field, declaration(field).usual());
      if (is_colour(field)) access.SetString(&values, field, declaration(field).colour());
    }
    if (!has(preset, effect.field)) access.SetFloat(&values, effect.strength, 0);
  }
  return result;
}

bool has_effect(const v1::Preset& preset) {
  return std::ranges::any_of(effects(), [&](const Effect& effect) { return effect.is_on(preset); });
}

void blend(const v1::Preset& from, const v1::Preset& to, float t, v1::Preset& out) {
  for (const Effect& effect : effects()) {
    const Message& before = effect.of(from);
    const Message& after = effect.of(to);
    const Message& first = effect.is_on(from) ? before : after;
    const Message& last = effect.is_on(to) ? after : first;
    for (Field field : effect.parameters) {
      const bool fades = field == effect.strength;
      blend_parameter(fades ? before : first, fades ? after : last, t, field, effect.of(out));
    }
  }
}

}  // namespace limn::model
