#include "studio/app/sync.h"

#include <span>

#include "db/erasures.h"
#include "shared/base/layout.h"
#include "shared/model/session.h"
#include "studio/app/custody/locks.h"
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

void pass_on_erasures(db::Database& database, const StationClient& station) {
  constexpr std::size_t kAtOnce = model::kMostNamedAtOnce;
  const db::Errand errand = db::errand_for(database, station.station());
  bool is_done = !errand.files.empty();
  for (std::size_t first = 0; first < errand.files.size(); first += kAtOnce) {
    v1::Erasure erasure;
    for (const auto& [kind, name] :
         std::span(errand.files).subspan(first, std::min(kAtOnce, errand.files.size() - first)))
      *(kind == db::Erased::Kind::kJournal ? erasure.add_sessions() : erasure.add_assets()) = name;
    is_done = station.erase(erasure) && is_done;
  }
  if (is_done) db::mark_told(database, station.station(), errand);
}

bool may_need_sync(db::Database& database, const db::Station& station) {
  return !db::unconfirmed_sessions(database).empty() ||
         !db::errand_for(database, station).files.empty();
}

Synced sync_sessions(Workspace& workspace, const Address& station) {
  const StationClient client(station_at(workspace, station));
  // A wrong address is an error even if there is nothing to collect.
  const v1::StationInfo info = client.describe();
  Synced synced;
  for (const db::Session& session : db::unconfirmed_sessions(workspace.database)) {
    const SessionUnderWay under_way(workspace.folder, session.patient);
    // An erasure or a restore may have come first.
    if (!db::has_session(workspace.database, session.id, session.key)) continue;
    collect_journal(workspace.database, client, session.id, Follow::kNo,
                    [&](const v1::RecordBatch& batch) { synced.records += batch.records_size(); });
    if (session.key.text() == info.session() && info.hindrance().cause() == v1::Paused::UNATTENDED)
      synced.unattended = session;
  }
  pass_on_erasures(workspace.database, client);
  return synced;
}

bool has_local_journals(const Path& data) {
  return !layout::files_in(layout::journals(layout::station(data))).empty();
}

}  // namespace limn::app
