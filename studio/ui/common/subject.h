#pragma once

#include <array>
#include <functional>
#include <string>

namespace google::protobuf {
class Message;
}

namespace limn::ui {

/// Where a control gets its value, and where it puts a new one.
template <typename Value>
struct Binding {
  std::function<Value()> get;
  std::function<void(Value)> set;
};

/// A message that a page shows and changes, wherever that lives. Fields are named by their numbers.
class Subject {
 public:
  using Message = google::protobuf::Message;
  using Change = std::function<void(Message&)>;
  /// `what` is the same for changes to the same field.
  using Writer = std::function<void(const std::string& what, const Change&)>;

  Subject(std::function<const Message&()> read, Writer write)
      : read_(std::move(read)), write_(std::move(write)) {}

  Subject part(int field) const;
  /// While `index` is out of range, the part reads as empty.
  Subject part(int field, const std::function<int()>& index) const;

  /// For a float, a count, a flag or an enumerator. It reads as `usual` while it is not set.
  Binding<double> number(int field, double usual = 0) const;
  /// For a Vec3.
  std::array<Binding<double>, 3> vector(int field) const;
  Binding<std::string> text(int field, const std::string& usual = {}) const;

 private:
  std::function<const Message&()> read_;
  Writer write_;
};

}  // namespace limn::ui
