#include "shared/model/parameter.h"

#include <cmath>

#include "shared/base/colour.h"
#include "shared/model/document.h"

namespace limn::model {

std::vector<Field> declared_fields(const google::protobuf::Descriptor& message) {
  std::vector<Field> fields;
  for (int i = 0; i < message.field_count(); ++i) {
    if (message.field(i)->options().HasExtension(v1::parameter)) fields.push_back(message.field(i));
  }
  return fields;
}

const v1::Parameter& declaration(Field field) {
  return field->options().GetExtension(v1::parameter);
}

float number_of(const google::protobuf::Message& message, Field field) {
  const float value = message.GetReflection()->GetFloat(message, field);
  const float usual = declaration(field).usual();
  if (!field->has_presence()) return or_usual(value, usual);
  return message.GetReflection()->HasField(message, field) ? value : usual;
}

void validate_parameter(const google::protobuf::Message& message, Field field) {
  const auto& access = *message.GetReflection();
  if (!access.HasField(message, field)) return;
  const v1::Parameter& declared = declaration(field);
  if (field->type() == google::protobuf::FieldDescriptor::TYPE_FLOAT) {
    const float value = number_of(message, field);
    if (!(value >= declared.min() && value <= declared.max())) {
      fail("{} is outside the range {} to {}", value, declared.min(), declared.max());
    }
    if (declared.whole() && value != std::round(value)) fail("{} is not a whole number", value);
  } else if (!declared.colour().empty()) {
    const std::string text = access.GetString(message, field);
    if (!parse_colour(text)) fail("\"{:.40}\" is not a colour such as \"#e69f00\"", text);
  } else if (field->type() == google::protobuf::FieldDescriptor::TYPE_ENUM) {
    const int value = access.GetEnumValue(message, field);
    if (field->enum_type()->FindValueByNumber(value) == nullptr)
      fail("{} is not one of its choices", value);
  }
}

}  // namespace limn::model
