#pragma once

#include <future>
#include <thread>

#include "studio/app/custody/locks.h"
#include "studio/app/progress.h"
#include "studio/app/station_client.h"
#include "studio/app/workspace.h"

namespace limn::app {

struct SessionRequest {
  db::PatientId patient{};
  v1::Exercise exercise;
  v1::Strategy strategy;
  /// 0 runs until it is stopped.
  Seconds duration{0};
  v1::Comparison comparison;
  v1::Session::Script script = v1::Session::ABLE;
  /// The first session of the plan that this one goes on with.
  std::optional<db::SessionId> visit;
  /// How long the exercise goes on without word from this studio.
  Seconds unattended{15};
  /// Repeats a comparison's order, which is otherwise new in each session.
  std::optional<std::uint32_t> seed;
  /// The patient felt unwell earlier in this visit.
  bool holds_plain_view = false;
};

/// What a session was asked to do.
SessionRequest request_of(const v1::Session& snapshot, db::PatientId patient);

/// How far a session's models and scan are on their way to the station.
struct Sending {
  /// From 0 to 1.
  double share = 0;
  bool link_lost = false;
};

/// Each function is optional, and is called on a thread of the run's own.
struct SessionObserver {
  std::function<void(const Progress&)> progress;
  std::function<void(const v1::ViewPicture&)> picture;
  /// With what went wrong, if the session did not end as it should.
  std::function<void(const std::optional<std::string>&)> finished;
  /// How long to keep trying a station that does not answer.
  Seconds patience{0};
  /// Unlike the others, on the thread that starts the run. It may throw Cancelled.
  std::function<void(const Sending&)> sending;
  /// Every second or two. It tells of a station that hangs sooner than `progress` can.
  std::function<void(bool answers)> pulse;
};

/// A session on a station, whose journal is copied into the database as it grows.
class SessionRun {
 public:
  /// Sends what the station lacks, and returns once the session has started.
  SessionRun(Workspace& workspace, const Address& station, const SessionRequest& request,
             SessionObserver observer = {});
  /// Takes up one that is still running, after its studio was closed or failed.
  SessionRun(Workspace& workspace, const Address& station, const db::Session& running,
             SessionObserver observer);
  /// Stops the session if it still runs, and collects the rest of its journal.
  ~SessionRun();

  db::SessionId id() const { return id_; }
  /// As it was before the session started.
  const v1::StationInfo& station() const { return info_; }

  v1::Acknowledgement switch_strategy(const v1::Strategy& strategy) const;
  v1::Acknowledgement control(const v1::Control& control) const;
  /// Does nothing if the session has just ended by itself. If the station does not answer, it stops
  /// waiting for it.
  void stop() const;

  bool finished_within(Seconds patience) const;
  /// Waits for the last record, and fails if the session was interrupted.
  void wait() const;

 private:
  void send(const v1::Session& session, const assets::Store& store) const;
  void follow(const Path& data);
  /// Calls `work` again and again, with a pause between, until the session is over.
  std::jthread keep_doing(std::function<void(const std::stop_token&)> work);
  std::optional<std::string> collect(const Path& data, const std::stop_token& cancel) const;
  void copy_journal(db::Database& database, Progress& progress,
                    const std::stop_token& cancel) const;

  std::optional<SessionUnderWay> under_way_;
  StationClient station_;
  SessionKey key_ = random_session_key();
  v1::StationInfo info_;
  db::SessionId id_{};
  SessionObserver observer_;
  mutable std::atomic<bool> is_given_up_ = false;
  std::promise<std::optional<std::string>> report_;
  std::shared_future<std::optional<std::string>> problem_ = report_.get_future();
  std::jthread collector_;
  std::jthread attendant_;
  std::jthread watcher_;
};

}  // namespace limn::app
