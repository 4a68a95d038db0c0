#pragma once

#include "shared/base/address.h"
#include "shared/base/files.h"
#include "studio/cli/output.h"
#include "studio/export/export.h"

/// The commands that keep records safe, or hand them on.
namespace limn::cli {

struct ExportOptions {
  std::optional<std::int64_t> session;
  /// A code, in place of a session.
  std::string patient;
  std::optional<exports::Format> format;
  bool pseudonymised = false;
  Path out;
};

Json export_records(const Path& data, const ExportOptions& options);
Json erase_patient(const Path& data, const std::string& code);
Json show_audit(const Path& data);

Json back_up(const Path& data, const Path& parent);
Json restore(const Path& data, const Path& backup);

Json pair_station(const Path& data, const Address& address, const std::string& code,
                  const std::string& name);
Json list_stations(const Path& data);
Json forget_station(const Path& data, const std::string& name);

}  // namespace limn::cli
