#include "studio/ui/live/station_link.h"

#include "shared/model/strategy.h"
#include "studio/app/stations.h"
#include "studio/app/sync.h"
#include "studio/ui/common/words.h"

namespace limn::ui {
namespace {

void tell_station(const std::function<void()>& command) {
  try {
    command();
  } catch (const app::LinkError&) {
    fail("the VR computer did not answer, so that change may not have reached the patient");
  }
}

void send(Worker& worker, const std::function<void()>& command) {
  worker.run([command] {
    tell_station(command);
    return Worker::Then();
  });
}

/// Ends the sending of a session that must now start otherwise.
class SendAgain : public std::exception {};

/// Stops `unwanted` first, if the station was left running it.
app::Synced sync_with(app::Workspace& workspace, const Address& station,
                      std::optional<db::SessionId> unwanted) {
  app::Synced synced = app::sync_sessions(workspace, station);
  if (!synced.unattended || synced.unattended->id != unwanted) return synced;
  app::StationClient(app::station_at(workspace, station)).stop(synced.unattended->key);
  return app::sync_sessions(workspace, station);
}

}  // namespace

StationLink::StationLink(Path data, std::optional<Address> given)
    : data_(std::move(data)), given_(std::move(given)) {
  for (Worker* worker : {&urgent_, &commands_, &switches_, &setup_})
    connect(worker, &Worker::failed, this, &StationLink::failed);
  connect(&catch_up_timer_, &QTimer::timeout, this, &StationLink::catch_up);
  catch_up_timer_.start(std::chrono::seconds(10));
  // A station on this computer has nothing to give but what it left behind in the data folder.
  if (app::has_local_journals(data_)) collect_local_journals();
  catch_up();
}

StationLink::~StationLink() {
  is_called_off_ = true;
  for (Worker* worker : {&commands_, &switches_, &syncing_, &setup_}) worker->clear();
}

void StationLink::start(const app::SessionRequest& request, const StationChoice& station) {
  begin([=, this, usual = observer(station)](app::Workspace& workspace) {
    const Address address = address_of(station);
    for (app::SessionRequest sent = request;;) {
      sent.holds_plain_view = request.holds_plain_view || hold_.is_held();
      app::SessionObserver watchful = usual;
      // So that a patient who feels unwell meanwhile does not see one frame of the look.
      watchful.sending = [this, tell = usual.sending,
                          holds = sent.holds_plain_view](const app::Sending& so_far) {
        tell(so_far);
        if (hold_.is_held() && !holds) throw SendAgain();
      };
      try {
        return std::make_shared<app::SessionRun>(workspace, address, sent, watchful);
      } catch (const SendAgain&) {
        // The station keeps what it has been sent.
      }
    }
  });
}

void StationLink::take_up(const db::Session& running, const Address& station) {
  begin([=, usual = observer(station)](app::Workspace& workspace) {
    return std::make_shared<app::SessionRun>(workspace, station, running, usual);
  });
}

void StationLink::begin(const std::function<Run(app::Workspace&)>& make) {
  is_busy_ = true;
  is_called_off_ = false;
  progress_ = {};
  missed_pulses_ = 0;
  setup_.run([this, make]() -> Worker::Then {
    try {
      app::Workspace workspace(data_);
      return [this, run = make(workspace)] {
        run_ = run;
        hold_.follow(run);
        Q_EMIT started(run->station().simulated());
        for (const std::string& warning : run->station().warnings())
          Q_EMIT warned(sentence(warning));
      };
    } catch (const Cancelled&) {
      return [this] { finish({}, setup_); };
    } catch (const std::exception& error) {
      return [this, problem = sentence(error.what())] { finish(problem, setup_); };
    }
  });
}

std::optional<db::SessionId> StationLink::session() const {
  return run_ ? std::optional(run_->id()) : std::nullopt;
}

void StationLink::switch_strategy(const v1::Strategy& strategy) {
  if (!run_ || hold_.is_held()) return;
  switches_.clear();
  steer(model::is_plain(strategy) ? urgent_ : switches_,
        [strategy, run = run_] { run->switch_strategy(strategy); });
}

void StationLink::resume() {
  if (!run_) return;
  hold_.go_on();
  steer(commands_, [run = run_] {
    v1::Control control;
    control.set_pause(false);
    run->control(control);
  });
}

void StationLink::steer(Worker& worker, const std::function<void()>& command) {
  worker.run([this, command, orders = hold_.orders()] {
    const auto is_overtaken = [=, this] { return hold_.is_held() && hold_.orders() != orders; };
    if (is_overtaken()) return Worker::Then();
    tell_station(command);
    return Worker::Then([=, this] {
      if (is_overtaken()) hold_.insist();
    });
  });
}

void StationLink::control(const std::function<void(v1::Control&)>& fill) {
  if (!run_) return;
  v1::Control control;
  fill(control);
  send(commands_, [control, run = run_] { run->control(control); });
}

void StationLink::stop() {
  is_called_off_ = true;
  if (!run_) return;
  switches_.clear();
  commands_.clear();
  stopped_ = run_->id();
  if (is_lost()) return give_up();
  send(urgent_, [run = run_] { run->stop(); });
}

void StationLink::watch_waiting_place(const StationChoice& station) {
  const auto describe = [this](const v1::StationInfo& info) {
    post([this, info] { Q_EMIT described(info); });
  };
  const auto complain = [this](const std::string& problem) {
    post([this, problem] { Q_EMIT unreachable(sentence(problem)); });
  };
  setup_.run([=, this] {
    try {
      app::Workspace workspace(data_);
      watch_.emplace(app::station_at(workspace, address_of(station)),
                     app::WaitingWatch::Observer{describe, complain,
                                                 std::bind_front(&StationLink::pass_on, this)});
    } catch (const Error& error) {
      complain(error.what());
    }
    return Worker::Then();
  });
}

void StationLink::prepare(const v1::Preparation& preparation) {
  setup_.run([this, preparation] {
    if (watch_) watch_->prepare(preparation);
    return Worker::Then();
  });
}

void StationLink::stop_watching() {
  setup_.run([this] {
    watch_.reset();
    return Worker::Then();
  });
}

void StationLink::catch_up() {
  if (is_busy_) return;
  syncing_.clear();
  syncing_.run([this, stopped = stopped_] {
    app::Workspace workspace(data_);
    std::vector<db::Station> stations = db::paired_stations(workspace.database);
    if (given_) stations.insert(stations.begin(), {*given_});
    for (const db::Station& known : stations) {
      if (!app::may_need_sync(workspace.database, known)) continue;
      const Address& station = known.address;
      try {
        syncing_.post([this, station, result = sync_with(workspace, station, stopped)] {
          if (result.records > 0) Q_EMIT synced();
          if (result.unattended && !is_busy_) Q_EMIT found_unattended(*result.unattended, station);
        });
      } catch (const Error&) {
        // It is switched off, most likely. It keeps its journals until the next try.
      }
    }
    return Worker::Then();
  });
}

void StationLink::collect_local_journals() {
  setup_.run([this] {
    if (!app::has_local_journals(data_)) return Worker::Then();
    app::Workspace workspace(data_);
    const app::LocalStation reader(data_, app::HeadsetKind::kSimulated, Extent{16, 16});
    app::sync_sessions(workspace, reader.address());
    return Worker::Then([this] { Q_EMIT synced(); });
  });
}

Address StationLink::address_of(const StationChoice& station) {
  if (const auto* address = std::get_if<Address>(&station)) return *address;
  const auto headset = std::get<app::HeadsetKind>(station);
  try {
    if (local_) app::StationClient(local_->address()).describe();
  } catch (const app::LinkError&) {
    local_.reset();
  }
  if (!local_ || headset != local_headset_) local_.emplace(data_, headset);
  local_headset_ = headset;
  return local_->address();
}

app::SessionObserver StationLink::observer(const StationChoice& station) {
  const auto if_current = [this, earlier = finished_](const Worker::Then& then) {
    return [=, this] {
      if (finished_ == earlier) then();
    };
  };
  const auto progress = [=, this](const app::Progress& so_far) {
    post(if_current([this, so_far] {
      progress_ = so_far;
      report_progress();
    }));
  };
  const auto pulse = [=, this](bool answers) {
    post(if_current([this, answers] {
      const bool was_lost = is_lost();
      missed_pulses_ = answers ? 0 : missed_pulses_ + 1;
      if (is_lost() != was_lost) report_progress();
    }));
  };
  const auto over = [=, this](const std::optional<std::string>& problem) {
    Worker::Then end = if_current([this, problem] {
      if (problem && is_called_off_ && is_lost()) return give_up();
      finish(problem ? tr("Help the patient take the headset off. %1").arg(sentence(*problem))
                     : QString(),
             setup_);
    });
    // As a job, so that it comes after the job that started the session.
    post([this, end] { setup_.run([end] { return end; }); });
  };
  const auto sent = [this](const app::Sending& so_far) {
    if (is_called_off_) throw Cancelled();
    post([this, so_far] { Q_EMIT sending(so_far); });
  };
  // A process of our own that does not answer has ended. Any other may come back.
  const Seconds patience = std::holds_alternative<Address>(station) ? Seconds::max() : Seconds(0);
  return {progress, std::bind_front(&StationLink::pass_on, this), over, patience, sent, pulse};
}

void StationLink::post(const Worker::Then& then) {
  QMetaObject::invokeMethod(this, then, Qt::QueuedConnection);
}

void StationLink::pass_on(const v1::ViewPicture& picture) {
  if (picture_waits_) return;  // The window is behind, so this one is dropped.
  const auto view = std::make_shared<const assets::View>(assets::decode_view(picture));
  picture_waits_ = true;
  post([this, view] {
    picture_waits_ = false;
    Q_EMIT pictured(view);
  });
}

// One missed pulse may only be a busy moment.
bool StationLink::is_lost() const { return progress_.link_lost || missed_pulses_ > 1; }

void StationLink::report_progress() {
  if (run_ && is_called_off_ && is_lost()) return give_up();
  app::Progress shown = progress_;
  shown.link_lost = is_lost();
  Q_EMIT progressed(shown);
}

void StationLink::give_up() {
  finish(tr("Help the patient take the headset off: the VR computer is not answering. If the "
            "exercise still runs there, it pauses by itself, and Limn stops it when it can."),
         abandoned_);
}

void StationLink::finish(const QString& problem, Worker& closer) {
  is_busy_ = false;
  ++finished_;
  hold_.follow(nullptr);
  // In a box, so that no copy of the job that stays on this thread can be its last owner.
  closer.run([this, box = std::make_shared<Run>(std::exchange(run_, nullptr))] {
    box->reset();
    return [this] {
      if (!is_busy_) collect_local_journals();
    };
  });
  Q_EMIT finished(problem);
}

}  // namespace limn::ui
