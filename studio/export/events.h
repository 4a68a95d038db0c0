#pragma once

#include <optional>
#include <string>

#include "limn/v1/journal.pb.h"

namespace limn::exports {

/// Any record but a pose, in the words that tables use.
struct Event {
  std::string type;
  std::string detail;
  v1::Side hand = v1::SIDE_NONE;
  /// 0 outside a trial.
  std::uint32_t trial = 0;
  std::string object;
  double time_s = 0;
  std::int64_t frame = 0;
  /// The name of the one in force.
  std::string strategy;
};

/// Reads a journal's records in order.
class EventReader {
 public:
  std::optional<Event> read(const v1::Record& record);

 private:
  std::string strategy_;
};

std::string outcome_name(const v1::Trial& trial);

}  // namespace limn::exports
