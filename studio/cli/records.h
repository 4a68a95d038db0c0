#pragma once

#include "db/patients.h"
#include "limn/v1/session.pb.h"
#include "shared/base/address.h"
#include "shared/base/files.h"
#include "shared/base/units.h"
#include "studio/cli/look_options.h"
#include "studio/cli/output.h"
#include "studio/roster/headers.h"

/// The commands about patients and their sessions.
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

struct ImportOptions {
  Path file;
  std::optional<roster::DateOrder> date_order;
  std::optional<std::string> encoding;
  std::vector<roster::ColumnChoice> columns;
};

Json add_patient(const Path& data, const db::Patient& patient);
Json import_patients(const Path& data, const ImportOptions& options);
/// An empty `file` changes nothing.
Json fit_patient(const Path& data, const std::string& code, const Path& file);
Json list_patients(const Path& data);

Json run_session(const Path& data, const RunOptions& options);
/// Without an address, from the journals that local stations have left in the data folder.
Json sync_sessions(const Path& data, const std::optional<Address>& runtime);
Json show_session(const Path& data, std::int64_t session);
Json list_sessions(const Path& data);

}  // namespace limn::cli
