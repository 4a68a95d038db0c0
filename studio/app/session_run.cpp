#include "studio/app/session_run.h"

#include "db/fits.h"
#include "shared/assets/furniture.h"
#include "shared/model/document.h"
#include "shared/model/exercise.h"
#include "shared/model/fit.h"
#include "studio/app/phrases.h"

namespace limn::app {
namespace {

/// A real patient is never given the reach of a simulated one.
v1::Fit fit_for(Workspace& workspace, db::PatientId patient, bool simulated) {
  v1::Fit fit = db::fit_of(workspace.database, patient);
  for (const Side side : kSides) {
    v1::Arm& arm = model::arm_of(fit, side);
    if (arm.reach().simulated() && !simulated) arm.clear_reach();
  }
  return fit;
}

}  // namespace

SessionRun::SessionRun(Workspace& workspace, const Address& station, const SessionRequest& request,
                       SessionObserver observer)
    : station_(station), info_(station_.describe()), observer_(std::move(observer)) {
  model::validate(request.exercise);
  v1::Session session;
  session.set_version(model::kFormatVersion);
  session.set_key(key_.text());
  session.set_duration_s(request.duration.count());
  *session.mutable_strategy() = request.strategy;
  *session.mutable_comparison() = request.comparison;
  session.set_script(request.script);
  *session.mutable_fit() = fit_for(workspace, request.patient, info_.simulated());
  const std::string& language = session.fit().language();
  if (!language.empty())
    *session.mutable_phrases() =
        model::find_named(list_phrases(workspace.folder), language, "language");
  *session.mutable_exercise() = request.exercise;
  *session.mutable_exercise()->mutable_scene() =
      assets::with_furniture_stored(request.exercise.scene(), workspace.assets);
  station_.send_missing_assets(session, workspace.assets);

  // The database hears of it first, so that no journal can exist that it does not know to ask for.
  id_ = db::add_session(workspace.database, request.patient, session, info_.simulated(),
                        request.visit);
  try {
    station_.start(session);
  } catch (const LinkError&) {
    throw;
  } catch (const Error&) {
    db::remove_session(workspace.database, id_);
    throw;
  }

  collector_ = std::jthread([this, data = workspace.folder](const std::stop_token& cancel) {
    report_.set_value(collect(data, cancel));
    if (observer_.finished) observer_.finished(problem_.get());
  });
  if (!observer_.picture) return;
  watcher_ = std::jthread([this](const std::stop_token& cancel) {
    try {
      station_.watch_view(key_, observer_.picture, cancel);
    } catch (const Error&) {
      // The pictures just stop. If the session did too, the collector says why.
    }
  });
}

SessionRun::~SessionRun() {
  try {
    stop();
    finished_within(Seconds(10));
  } catch (const Error&) {
    // The station keeps the journal, and `sync_sessions` fetches the rest of it.
  }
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
  const db::Tally& tally = progress.tally;
  std::string cause = "its journal ends early";
  try {
    Workspace workspace(data);
    const auto receive = [&](const v1::RecordBatch& batch) {
      db::add_records(workspace.database, id_, batch.records());
      for (const v1::Record& record : batch.records()) progress.add(record);
      if (observer_.progress) observer_.progress(progress);
    };
    station_.read_journal(key_, 0, Follow::kYes, receive, cancel);
  } catch (const std::exception& error) {
    cause = error.what();
  }
  if (tally.ending && tally.ending->reason() != v1::SessionEnded::INTERRUPTED) return std::nullopt;
  return fmt::format("the session was interrupted after {:.0f} s, and is saved up to there: {}",
                     tally.duration.count(), tally.ending ? tally.ending->detail() : cause);
}

std::uint64_t sync_sessions(Workspace& workspace, const Address& station) {
  const StationClient client(station);
  client.describe();  // A wrong address is an error even if there is nothing to collect.
  std::uint64_t count = 0;
  for (const db::Session& session : db::list_sessions(workspace.database)) {
    if (session.tally.ending) continue;
    const auto receive = [&](const v1::RecordBatch& batch) {
      db::add_records(workspace.database, session.id, batch.records());
      count += batch.records_size();
    };
    client.read_journal(session.key, session.last_sequence, Follow::kNo, receive);
  }
  return count;
}

}  // namespace limn::app
