#pragma once

#include "db/sessions.h"
#include "studio/cli/look_options.h"

namespace limn::cli {

struct TimedSwitch {
  Seconds at;
  std::string strategy;
};

struct TimedMove {
  Seconds at;
  std::string viewpoint;
};

struct RunOptions {
  std::string patient;
  std::string exercise;
  LookOptions look;
  std::vector<TimedSwitch> switches;
  std::vector<TimedMove> moves;
  Seconds duration{0};
  std::optional<Address> runtime;
  std::optional<Extent> eye;
  bool window = false;
  bool as_planned = false;
  std::optional<std::uint32_t> seed;
  std::optional<v1::Side> side;
  std::optional<v1::Session::Script> script;
  std::vector<std::string> compared;
  std::uint32_t block_trials = 3;
  double unattended_s = 15;
  double patience_s = 30;
};

/// Runs a session in real time, and tells standard error how it goes. Fails if it is interrupted.
db::Session run_session(const Path& data, const RunOptions& options);
/// Without an address, from the journals that local stations have left in the data folder. Returns
/// how many records were new.
std::uint64_t sync_sessions(const Path& data, const std::optional<Address>& runtime);

}  // namespace limn::cli
