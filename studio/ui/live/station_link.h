#pragma once

#include <QImage>

#include "studio/app/local_station.h"
#include "studio/app/session_run.h"
#include "studio/ui/common/worker.h"

namespace limn::ui {

/// The studio's station and the session on it. Every call returns at once; signals say what
/// happened.
class StationLink : public QObject {
  Q_OBJECT

 public:
  /// Without `remote`, it starts a local station, and first collects what earlier ones left.
  StationLink(Path data, std::optional<Address> remote);
  ~StationLink() override;

  void start(const app::SessionRequest& request, app::HeadsetKind headset);
  void switch_strategy(const v1::Strategy& strategy);
  void control(const std::function<void(v1::Control&)>& fill);
  void stop();

 Q_SIGNALS:
  void synced();
  void started(bool simulated);
  void switched(const limn::v1::Strategy& strategy);
  void progressed(const limn::app::Progress& progress);
  void pictured(const QImage& picture);
  /// Follows every `start`. `problem` is empty if all went well.
  void finished(const QString& problem);
  void warned(const QString& warning);
  void failed(const QString& problem);

 private:
  /// Only for the jobs of `setup_`.
  Address station_for(app::HeadsetKind headset);
  app::SessionObserver observer();
  void finish(const QString& problem);

  Path data_;
  std::optional<Address> remote_;
  std::optional<app::LocalStation> local_;
  app::HeadsetKind local_headset_ = app::HeadsetKind::kSimulated;
  std::shared_ptr<app::SessionRun> run_;
  std::atomic<bool> picture_waits_ = false;
  /// Stop and the plain view have a worker of their own, so that nothing can hold them up.
  Worker urgent_;
  Worker switches_;
  Worker setup_;
};

}  // namespace limn::ui
