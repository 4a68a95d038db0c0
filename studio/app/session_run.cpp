#include "studio/app/session_run.h"

#include "db/erasures.h"
#include "db/library.h"
#include "db/records.h"
#include "shared/assets/furniture.h"
#include "shared/model/built_in.h"
#include "shared/model/document.h"
#include "shared/model/exercise.h"
#include "shared/model/fit.h"
#include "shared/model/session.h"
#include "shared/scan/octree.h"
#include "studio/app/stations.h"
#include "studio/app/sync.h"
#include "studio/app/waiting_watch.h"

namespace limn::app {
namespace {

using Clock = std::chrono::steady_clock;

constexpr Seconds kRetryTime{0.4};

/// A request can outlast a home's being given away, as when a visit is repeated.
void check_is_theirs(db::Database& database, const SessionRequest& request) {
  db::find_patient(database, request.patient);
  const std::map<std::string, db::PatientId> homes = db::homes(database);
  const auto home = homes.find(request.exercise.name());
  if (request.exercise.scene().has_scan() && home != homes.end() && home->second != request.patient)
    fail("that exercise is in another patient's home");
}

v1::Session session_for(Workspace& workspace, const SessionRequest& request,
                        const v1::StationInfo& station) {
  model::validate(request.exercise);
  check_is_theirs(workspace.database, request);
  v1::Session session;
  session.set_version(model::kFormatVersion);
  session.set_duration_s(request.duration.count());
  session.set_holds_plain_view(request.holds_plain_view);
  session.set_unattended_s(static_cast<float>(request.unattended.count()));
  session.set_script(request.script);
  *session.mutable_strategy() = request.strategy;
  *session.mutable_comparison() = request.comparison;
  if (request.holds_plain_view && !station.can_hold_plain_view()) {
    *session.mutable_strategy() = model::built_in_strategy("plain");
    session.clear_comparison();
  }
  *session.mutable_exercise() = request.exercise;
  *session.mutable_exercise()->mutable_scene() =
      assets::with_furniture_stored(request.exercise.scene(), workspace.assets);
  model::settle_comparison(session, request.seed);

  const v1::Preparation theirs = preparation_for(workspace, request.patient);
  if (theirs.has_phrases()) *session.mutable_phrases() = theirs.phrases();
  v1::Fit& fit = *session.mutable_fit() = theirs.fit();
  // A real patient is never given the reach of a simulated one.
  for (const Side side : kSides) {
    if (model::arm_of(fit, side).reach().simulated() && !station.simulated())
      model::arm_of(fit, side).clear_reach();
  }
  return session;
}

}  // namespace

SessionRequest request_of(const v1::Session& snapshot, db::PatientId patient) {
  return {patient,
          snapshot.exercise(),
          snapshot.strategy(),
          Seconds(snapshot.duration_s()),
          snapshot.comparison(),
          snapshot.script()};
}

SessionRun::SessionRun(Workspace& workspace, const Address& station, const SessionRequest& request,
                       SessionObserver observer)
    : under_way_(std::in_place, workspace.folder, request.patient),
      station_(station_at(workspace, station)),
      info_(station_.describe()),
      observer_(std::move(observer)) {
  v1::Session session = session_for(workspace, request, info_);
  session.set_key(key_.text());
  db::revive_assets(workspace.database, scan::assets_of(session, workspace.assets));
  pass_on_erasures(workspace.database, station_);
  send(session, workspace.assets);

  // The database hears of it first, so that no journal can exist that it does not know to ask for.
  id_ = db::add_session(workspace.database, request.patient, session, info_.simulated(),
                        request.visit);
  try {
    station_.start(session);
  } catch (const LinkError&) {
    throw;
  } catch (const Error&) {
    db::remove_refused_session(workspace.database, id_);
    throw;
  }
  follow(workspace.folder);
}

SessionRun::SessionRun(Workspace& workspace, const Address& station, const db::Session& running,
                       SessionObserver observer)
    : under_way_(std::in_place, workspace.folder, running.patient),
      station_(station_at(workspace, station)),
      key_(running.key),
      info_(station_.describe()),
      id_(running.id),
      observer_(std::move(observer)) {
  follow(workspace.folder);
}

SessionRun::~SessionRun() {
  try {
    stop();
    finished_within(Seconds(10));
  } catch (const Error&) {
    // The station keeps the journal, and `sync_sessions` fetches the rest of it.
  }
  is_given_up_ = true;
}

void SessionRun::send(const v1::Session& session, const assets::Store& store) const {
  Sending sending;
  const auto tell = [&] {
    if (observer_.sending) observer_.sending(sending);
  };
  for (Clock::time_point lost_at;; std::this_thread::sleep_for(kRetryTime)) {
    try {
      if (sending.link_lost) station_.describe();
      station_.send_missing_assets(session, store, [&](double share) {
        sending = {std::max(sending.share, share)};
        tell();
      });
      return;
    } catch (const LinkError&) {
      if (!std::exchange(sending.link_lost, true)) lost_at = Clock::now();
      if (Clock::now() - lost_at >= observer_.patience) throw;
      tell();
    }
  }
}

void SessionRun::follow(const Path& data) {
  collector_ = std::jthread([this, data](const std::stop_token& cancel) {
    const std::optional<std::string> problem = collect(data, cancel);
    under_way_.reset();
    report_.set_value(problem);
    if (observer_.finished) observer_.finished(problem_.get());
  });
  attendant_ = keep_doing([this](const std::stop_token& /*cancel*/) {
    bool answers = true;
    try {
      station_.attend(key_);
    } catch (const LinkError&) {
      answers = false;
    }
    if (observer_.pulse) observer_.pulse(answers);
  });
  if (observer_.picture)
    watcher_ = keep_doing([this](const std::stop_token& cancel) {
      station_.watch_view(key_, observer_.picture, cancel);
    });
}

std::jthread SessionRun::keep_doing(std::function<void(const std::stop_token&)> work) {
  return std::jthread([this, work = std::move(work)](const std::stop_token& cancel) {
    do {
      try {
        work(cancel);
      } catch (const Error&) {
        // If the session is in trouble too, the collector says why.
      }
    } while (!finished_within(kRetryTime) && !cancel.stop_requested());
  });
}

v1::Acknowledgement SessionRun::switch_strategy(const v1::Strategy& strategy) const {
  return station_.switch_strategy(key_, strategy);
}

v1::Acknowledgement SessionRun::control(const v1::Control& control) const {
  return station_.control(key_, control);
}

void SessionRun::stop() const {
  if (finished_within(Seconds(0))) return;
  try {
    station_.stop(key_);
  } catch (const LinkError&) {
    is_given_up_ = true;
  } catch (const Error&) {
    if (!finished_within(Seconds(1))) throw;
  }
}

bool SessionRun::finished_within(Seconds patience) const {
  return problem_.wait_for(patience) == std::future_status::ready;
}

void SessionRun::wait() const {
  if (const std::optional<std::string>& problem = problem_.get()) throw Error(*problem);
}

std::optional<std::string> SessionRun::collect(const Path& data,
                                               const std::stop_token& cancel) const {
  Progress progress;
  const auto give_up = [this](const std::string& cause) {
    try {
      station_.stop(key_, cause);
    } catch (const Error&) {
      // It pauses by itself, once it has heard nothing for a while.
    }
  };
  std::string cause;
  try {
    Workspace workspace(data);
    copy_journal(workspace.database, progress, cancel);
    progress.tally = db::find_session(workspace.database, id_).tally;
  } catch (const LinkError& error) {
    cause = error.what();
    give_up(is_given_up_ ? "" : "its studio lost touch with the station");
  } catch (const std::exception& error) {
    give_up(fmt::format("its studio could not store the records: {}", error.what()));
    if (!progress.tally.ending) {
      return fmt::format(
          "the session has ended, as no more than {:.0f} s of it could be stored here: {}. "
          "Whatever "
          "else the station has is collected at the next sync",
          progress.tally.duration.count(), error.what());
    }
  }
  const std::optional<v1::SessionEnded>& ending = progress.tally.ending;
  if (ending && ending->reason() != v1::SessionEnded::INTERRUPTED) return std::nullopt;
  return fmt::format("the session was interrupted after {:.0f} s, and is saved up to there: {}",
                     progress.tally.duration.count(), ending ? ending->detail() : cause);
}

void SessionRun::copy_journal(db::Database& database, Progress& progress,
                              const std::stop_token& cancel) const {
  const auto tell = [&] {
    if (observer_.progress) observer_.progress(progress);
  };
  // From the database, since another studio or a sync may have stored some of them.
  std::uint64_t seen = 0;
  const auto catch_up = [&] {
    db::for_each_record_after(database, id_, seen, [&](const v1::Record& record) {
      progress.add(record);
      seen = record.sequence();
    });
  };
  const auto stored = [&](const v1::RecordBatch& /*batch*/) {
    catch_up();
    progress.link_lost = false;
    tell();
  };
  for (Clock::time_point lost_at;; std::this_thread::sleep_for(kRetryTime)) {
    try {
      catch_up();
      station_.describe();
      if (collect_journal(database, station_, id_, Follow::kYes, stored, cancel)) return;
      fail("the station no longer has its journal");
    } catch (const db::Busy&) {
      // The station keeps the records for as long as it takes.
      if (is_given_up_ || cancel.stop_requested()) throw;
    } catch (const LinkError&) {
      if (!std::exchange(progress.link_lost, true)) lost_at = Clock::now();
      if (is_given_up_ || cancel.stop_requested() || Clock::now() - lost_at >= observer_.patience)
        throw;
      tell();
    }
  }
}

}  // namespace limn::app
