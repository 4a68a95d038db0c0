#pragma once

#include "db/patients.h"
#include "shared/base/address.h"
#include "shared/base/files.h"
#include "shared/base/units.h"
#include "studio/cli/look_options.h"
#include "studio/cli/output.h"

/// The commands about patients and their sessions.
namespace limn::cli {

struct TimedSwitch {
  Seconds at;
  std::string strategy;
};

struct RunOptions {
  std::string patient;
  std::string exercise;
  LookOptions look;
  std::vector<TimedSwitch> switches;
  Seconds duration{0};
  std::optional<Address> runtime;
  std::optional<Extent> eye;
  bool window = false;
};

Json add_patient(const Path& data, const db::Patient& patient);
Json list_patients(const Path& data);

Json run_session(const Path& data, RunOptions options);
/// Without an address, from the journals that local stations have left in the data folder.
Json sync_sessions(const Path& data, const std::optional<Address>& runtime);
Json list_sessions(const Path& data);
Json export_csv(const Path& data, std::int64_t session, const Path& out);

}  // namespace limn::cli
