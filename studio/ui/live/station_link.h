#pragma once

#include <QTimer>
#include <variant>

#include "shared/assets/view.h"
#include "studio/app/local_station.h"
#include "studio/app/session_run.h"
#include "studio/app/waiting_watch.h"
#include "studio/ui/common/worker.h"
#include "studio/ui/live/plain_hold.h"

namespace limn::ui {

/// One that the studio starts on this computer, or one that is running somewhere.
using StationChoice = std::variant<app::HeadsetKind, Address>;

/// The studio's stations and the session on one of them. Every call returns at once; signals say
/// what happened. Between sessions it collects whatever any station holds and the database lacks.
class StationLink : public QObject {
  Q_OBJECT

 public:
  /// `given` is a station to look after besides those that are paired.
  StationLink(Path data, std::optional<Address> given);
  ~StationLink() override;

  void start(const app::SessionRequest& request, const StationChoice& station);
  void take_up(const db::Session& running, const Address& station);
  /// Nothing until one has started.
  std::optional<db::SessionId> session() const;

  PlainHold& hold() { return hold_; }
  /// Does nothing while the plain view is held.
  void switch_strategy(const v1::Strategy& strategy);
  void resume();
  void control(const std::function<void(v1::Control&)>& fill);
  /// Also calls off a session that is still being sent. It does not wait for a station that is
  /// lost.
  void stop();

  /// Until `stop_watching`, `pictured` shows the waiting place, and `described` or `unreachable`
  /// says how the station is.
  void watch_waiting_place(const StationChoice& station);
  void prepare(const v1::Preparation& preparation);
  void stop_watching();

 Q_SIGNALS:
  void described(const limn::v1::StationInfo& station);
  void unreachable(const QString& problem);
  /// New records have come.
  void synced();
  void found_unattended(const limn::db::Session& session, const limn::Address& station);
  void sending(const limn::app::Sending& sending);
  void started(bool simulated);
  void progressed(const limn::app::Progress& progress);
  void pictured(const std::shared_ptr<const limn::assets::View>& view);
  /// Follows every `start` and `take_up`. `problem` is empty if all went well.
  void finished(const QString& problem);
  void warned(const QString& warning);
  void failed(const QString& problem);

 private:
  using Run = std::shared_ptr<app::SessionRun>;

  void begin(const std::function<Run(app::Workspace&)>& make);
  /// For a command that would undo the hold's work, were it to arrive after it.
  void steer(Worker& worker, const std::function<void()>& command);
  void catch_up();
  void collect_local_journals();
  /// Only for the jobs of `setup_`.
  Address address_of(const StationChoice& station);
  app::SessionObserver observer(const StationChoice& station);
  /// From any thread, to the GUI's.
  void post(const Worker::Then& then);
  void pass_on(const v1::ViewPicture& picture);
  bool is_lost() const;
  void report_progress();
  void give_up();
  /// `closer` waits for the run's threads.
  void finish(const QString& problem, Worker& closer);

  // The members are in three groups, each of which uses only those above it. Their threads reach
  // the GUI only through `post` and their own worker, so they can end in the reverse order.

  // Plain values.
  Path data_;
  std::optional<Address> given_;
  /// The last that the therapist stopped, which its station may not have heard.
  std::optional<db::SessionId> stopped_;
  bool is_busy_ = false;
  app::Progress progress_;
  int missed_pulses_ = 0;
  /// How many sessions are over. What one of them still has to say is not heard.
  int finished_ = 0;
  std::atomic<bool> is_called_off_ = false;
  std::atomic<bool> picture_waits_ = false;
  QTimer catch_up_timer_;

  // Stations, and what follows them. The first three are only for the jobs of `setup_`.
  std::optional<app::LocalStation> local_;
  app::HeadsetKind local_headset_ = app::HeadsetKind::kSimulated;
  std::optional<app::WaitingWatch> watch_;
  Run run_;
  PlainHold hold_;

  // Workers, whose jobs may keep a run alive.
  /// For Stop and the plain look, so that nothing can hold them up.
  Worker urgent_;
  Worker commands_;
  Worker switches_;
  Worker syncing_;
  /// For a run whose station is lost, which is slow to end.
  Worker abandoned_;
  Worker setup_;
};

}  // namespace limn::ui
