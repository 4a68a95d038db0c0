#pragma once

#include <vector>

#include "limn/v1/parameter.pb.h"

/// What follows from a field's `parameter` option, in any message.
namespace limn::model {

using Field = const google::protobuf::FieldDescriptor*;

/// The fields that have one: a preset's effects, an effect's parameters, or a task's settings.
std::vector<Field> declared_fields(const google::protobuf::Descriptor& message);
const v1::Parameter& declaration(Field field);

/// A number's value, or its usual one if it is left out.
float number_of(const google::protobuf::Message& message, Field field);

/// Fails if it is given, and is not what its declaration allows.
void validate_parameter(const google::protobuf::Message& message, Field field);

}  // namespace limn::model
