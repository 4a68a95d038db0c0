#include "studio/app/sync.h"

#include "shared/base/layout.h"
#include "studio/app/stations.h"

namespace limn::app {

bool collect_journal(db::Database& database, const StationClient& station, db::SessionId session,
                     Follow follow, const std::function<void(const v1::RecordBatch&)>& stored,
                     const std::stop_token& cancel) {
  const db::Session before = db::find_session(database, session);
  // Asked before and after: if it ended or began during the reading, not all of it has been read.
  const auto may_grow = [&] {
    return follow == Follow::kNo && station.describe().session() == before.key.text();
  };
  const bool was_running = may_grow();
  std::uint64_t last = before.last_sequence;
  stored({});  // For what was there already, since a paused session may send nothing more.
  const JournalEnd end = station.read_journal(
      before.key, last, follow,
      [&](const v1::RecordBatch& batch) {
        db::add_records(database, session, batch.records());
        if (!batch.records().empty()) last = batch.records().rbegin()->sequence();
        stored(batch);
      },
      cancel);

  // Another studio on this database may have collected and confirmed it.
  const bool has_ending = db::find_session(database, session).tally.ending.has_value();
  if (!end.was_read) return has_ending;
  if (!has_ending && (was_running || may_grow())) return true;
  db::mark_interrupted(database, session,
                       end.failure.empty() ? "the station stopped without warning" : end.failure);
  try {
    station.confirm_journal(before.key, last);
    db::mark_confirmed(database, session);
  } catch (const Error&) {
    // The station keeps it, and is told again at the next sync.
  }
  return true;
}

Synced sync_sessions(Workspace& workspace, const Address& station) {
  const StationClient client(station_at(workspace, station));
  // A wrong address is an error even if there is nothing to collect.
  const v1::StationInfo info = client.describe();
  Synced synced;
  for (const db::Session& session : db::unconfirmed_sessions(workspace.database)) {
    collect_journal(workspace.database, client, session.id, Follow::kNo,
                    [&](const v1::RecordBatch& batch) { synced.records += batch.records_size(); });
    if (session.key.text() == info.session() && info.hindrance().cause() == v1::Paused::UNATTENDED)
      synced.unattended = session;
  }
  return synced;
}

bool has_local_journals(const Path& data) {
  return !layout::files_in(layout::journals(layout::station(data))).empty();
}

}  // namespace limn::app
