#pragma once

#include "db/sessions.h"
#include "studio/app/station_client.h"
#include "studio/app/workspace.h"

namespace limn::app {

/// Copies what the database lacks of a session's journal, and calls `stored` after each batch. Once
/// the database has all of a finished one, the station is told that it may delete it; if that has
/// no ending, the session is marked as interrupted. Returns whether the station had it to give.
bool collect_journal(db::Database& database, const StationClient& station, db::SessionId session,
                     Follow follow, const std::function<void(const v1::RecordBatch&)>& stored,
                     const std::stop_token& cancel = {});

struct Synced {
  /// How many were new.
  std::uint64_t records = 0;
  /// A session of this database's that the station is running with nobody attending it.
  std::optional<db::Session> unattended;
};

/// Collects what the station holds of sessions whose end the database lacks, as after a crash.
Synced sync_sessions(Workspace& workspace, const Address& station);

/// Whether any station of this data folder has left a journal that the database has not confirmed.
bool has_local_journals(const Path& data);

}  // namespace limn::app
