#include "studio/ui/common/subject.h"

#include <cmath>

#include <google/protobuf/descriptor.h>
#include <google/protobuf/message.h>

#include "limn/v1/geometry.pb.h"

namespace limn::ui {
namespace {

using google::protobuf::FieldDescriptor;
using Message = Subject::Message;

const FieldDescriptor* field_of(const Message& message, int number) {
  return message.GetDescriptor()->FindFieldByNumber(number);
}

}  // namespace

Subject Subject::part(int field) const {
  return {[read = read_, field]() -> const Message& {
            return read().GetReflection()->GetMessage(read(), field_of(read(), field));
          },
          [write = write_, field](const std::string& what, const Change& change) {
            write(std::to_string(field) + "." + what, [&](Message& outer) {
              change(*outer.GetReflection()->MutableMessage(&outer, field_of(outer, field)));
            });
          }};
}

Subject Subject::part(int field, const std::function<int()>& index) const {
  const auto exists = [=](const Message& outer) {
    return index() >= 0 &&
           index() < outer.GetReflection()->FieldSize(outer, field_of(outer, field));
  };
  return {[=, read = read_]() -> const Message& {
            const Message& outer = read();
            const auto& access = *outer.GetReflection();
            return exists(outer) ? access.GetRepeatedMessage(outer, field_of(outer, field), index())
                                 : *access.GetMessageFactory()->GetPrototype(
                                       field_of(outer, field)->message_type());
          },
          [=, write = write_](const std::string& what, const Change& change) {
            write(std::to_string(index()) + "." + what, [&](Message& outer) {
              if (exists(outer))
                change(*outer.GetReflection()->MutableRepeatedMessage(
                    &outer, field_of(outer, field), index()));
            });
          }};
}

Binding<double> Subject::number(int field, double usual) const {
  const auto get = [=, read = read_]() -> double {
    const Message& message = read();
    const FieldDescriptor* which = field_of(message, field);
    const auto& access = *message.GetReflection();
    if (!access.HasField(message, which)) return usual;
    switch (which->cpp_type()) {
      case FieldDescriptor::CPPTYPE_FLOAT: return access.GetFloat(message, which);
      case FieldDescriptor::CPPTYPE_UINT32: return access.GetUInt32(message, which);
      case FieldDescriptor::CPPTYPE_BOOL: return access.GetBool(message, which) ? 1 : 0;
      default: return access.GetEnumValue(message, which);
    }
  };
  const auto set = [field, write = write_](double value) {
    write(std::to_string(field), [&](Message& message) {
      const FieldDescriptor* which = field_of(message, field);
      const auto& access = *message.GetReflection();
      switch (which->cpp_type()) {
        case FieldDescriptor::CPPTYPE_FLOAT:
          return access.SetFloat(&message, which, static_cast<float>(value));
        case FieldDescriptor::CPPTYPE_UINT32:
          return access.SetUInt32(&message, which, static_cast<std::uint32_t>(std::llround(value)));
        case FieldDescriptor::CPPTYPE_BOOL: return access.SetBool(&message, which, value != 0);
        default: return access.SetEnumValue(&message, which, static_cast<int>(value));
      }
    });
  };
  return {get, set};
}

std::array<Binding<double>, 3> Subject::vector(int field) const {
  const Subject axes = part(field);
  return {axes.number(v1::Vec3::kXFieldNumber), axes.number(v1::Vec3::kYFieldNumber),
          axes.number(v1::Vec3::kZFieldNumber)};
}

Binding<std::string> Subject::text(int field, const std::string& usual) const {
  return {[=, read = read_] {
            const std::string value =
                read().GetReflection()->GetString(read(), field_of(read(), field));
            return value.empty() ? usual : value;
          },
          [field, write = write_](const std::string& value) {
            write(std::to_string(field), [&](Message& message) {
              message.GetReflection()->SetString(&message, field_of(message, field), value);
            });
          }};
}

}  // namespace limn::ui
