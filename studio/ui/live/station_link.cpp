#include "studio/ui/live/station_link.h"

#include "shared/model/strategy.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

StationLink::StationLink(Path data, std::optional<Address> remote)
    : data_(std::move(data)), remote_(std::move(remote)) {
  for (Worker* worker : {&urgent_, &switches_, &setup_})
    connect(worker, &Worker::failed, this, &StationLink::failed);
  setup_.run([this] {
    app::Workspace workspace(data_);
    app::sync_sessions(workspace, station_for(local_headset_));
    return [this] { Q_EMIT synced(); };
  });
}

StationLink::~StationLink() {
  // Any job may hold the run, whose threads post to `setup_` for as long as it lives.
  for (Worker* worker : {&urgent_, &switches_, &setup_}) worker->drain();
  run_.reset();
}

void StationLink::start(const app::SessionRequest& request, app::HeadsetKind headset) {
  setup_.run([=, this]() -> Worker::Then {
    try {
      app::Workspace workspace(data_);
      auto run =
          std::make_shared<app::SessionRun>(workspace, station_for(headset), request, observer());
      return [this, run] {
        run_ = run;
        Q_EMIT started(run_->station().simulated());
        for (const std::string& warning : run_->station().warnings())
          Q_EMIT warned(sentence(warning));
      };
    } catch (const std::exception& error) {
      return [this, problem = sentence(error.what())] { finish(problem); };
    }
  });
}

void StationLink::switch_strategy(const v1::Strategy& strategy) {
  if (!run_) return;
  switches_.clear();
  (model::is_plain(strategy) ? urgent_ : switches_).run([this, strategy, run = run_] {
    run->switch_strategy(strategy);
    return [this, strategy] { Q_EMIT switched(strategy); };
  });
}

void StationLink::control(const std::function<void(v1::Control&)>& fill) {
  if (!run_) return;
  v1::Control control;
  fill(control);
  urgent_.run([control, run = run_] {
    run->control(control);
    return Worker::Then();
  });
}

void StationLink::stop() {
  if (!run_) return;
  switches_.clear();
  urgent_.run([run = run_] {
    run->stop();
    return Worker::Then();
  });
}

Address StationLink::station_for(app::HeadsetKind headset) {
  if (remote_) return *remote_;
  try {
    if (local_) app::StationClient(local_->address()).describe();
  } catch (const app::LinkError&) {
    local_.reset();
  }
  if (!local_ || headset != local_headset_) local_.emplace(data_, headset);
  local_headset_ = headset;
  return local_->address();
}

app::SessionObserver StationLink::observer() {
  const auto progress = [this](const app::Progress& so_far) {
    setup_.post([this, so_far] { Q_EMIT progressed(so_far); });
  };
  const auto picture = [this](const v1::ViewPicture& view) {
    if (picture_waits_.exchange(true)) return;  // The window is behind, so this one is dropped.
    setup_.post([this, image = QImage::fromData(QByteArrayView(view.jpeg()))] {
      picture_waits_ = false;
      Q_EMIT pictured(image);
    });
  };
  const auto finished = [this](const std::optional<std::string>& problem) {
    // As a job, so that it comes after the job that started the session.
    setup_.run([this, problem] {
      return [this, problem] { finish(problem ? sentence(*problem) : QString()); };
    });
  };
  return {progress, picture, finished};
}

void StationLink::finish(const QString& problem) {
  run_.reset();
  Q_EMIT finished(problem);
}

}  // namespace limn::ui
