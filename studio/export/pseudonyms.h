#pragma once

#include "db/goals.h"
#include "db/sessions.h"

namespace limn::exports {

/// Stand-ins for what could tell who one patient is. They come from the clinic's secret, so they
/// are the same in each of its exports.
class Pseudonyms {
 public:
  /// Dates move back by one to three years, and then by `earlier`.
  Pseudonyms(std::string secret, const db::Patient& patient, std::chrono::days earlier);

  db::Patient hidden(const db::Patient& patient) const;
  db::Session hidden(db::Session session) const;
  /// Only a well-known test keeps its name.
  db::Score hidden(db::Score score) const;

  /// Text stays only if it is Limn's own. Other prose is emptied, and other names become aliases,
  /// so that what refers to them still does. A field that is added later is hidden like the rest.
  void hide(google::protobuf::Message& message) const;
  std::string alias(const std::string& name) const;
  static bool is_alias(std::string_view name);

 private:
  std::string digest(std::string_view purpose, std::string_view subject) const;
  std::string stand_in(const google::protobuf::Message& message, const std::string& field,
                       const std::string& text) const;

  std::string secret_;
  std::string code_;
  std::chrono::days shift_;
};

}  // namespace limn::exports
