#include "studio/bench/station.h"

#include <mutex>

#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "studio/app/local_station.h"
#include "studio/app/session_run.h"

namespace limn::bench {
namespace {

using Clock = std::chrono::steady_clock;

StationTimes run_once(app::Workspace& workspace, db::PatientId patient, Extent eye, int switches) {
  const Clock::time_point launched = Clock::now();
  const app::LocalStation station(workspace.folder, app::HeadsetKind::kSimulated, eye);
  std::promise<Clock::time_point> pictured;
  std::once_flag once;
  const auto on_picture = [&](const v1::ViewPicture&) {
    std::call_once(once, [&] { pictured.set_value(Clock::now()); });
  };
  const app::SessionRun run(workspace, station.address(),
                            {patient, content::built_in_exercises().front()},
                            {.picture = on_picture});
  std::future<Clock::time_point> first = pictured.get_future();
  if (first.wait_for(Seconds(120)) != std::future_status::ready) fail("the station drew no frame");

  StationTimes times{first.get() - launched, 0};
  const app::StationClient client(station.address());
  for (int i = 0; i < switches; ++i) {
    std::this_thread::sleep_for(Seconds(0.4));
    const std::uint64_t before = client.describe().frame();
    const std::uint64_t changed =
        run.switch_strategy(model::built_in_strategy(i % 2 == 0 ? "focus" : "comic")).frame();
    times.switch_frames = std::max(times.switch_frames, static_cast<int>(changed - before));
  }
  return times;
}

/// Time, and the frames that a station drew in it.
struct Spells {
  Seconds time{0};
  std::uint64_t frames = 0;

  void add(const app::StationClient& client, Seconds length) {
    const auto next_frame = [&] {
      const std::uint64_t present = client.describe().frame();
      while (client.describe().frame() == present) std::this_thread::sleep_for(Seconds(0.005));
      return client.describe().frame();
    };
    const std::uint64_t first = next_frame();
    const Clock::time_point start = Clock::now();
    std::this_thread::sleep_for(length);
    frames += next_frame() - first;
    time += Clock::now() - start;
  }
};

}  // namespace

StationTimes time_station(Extent eye) {
  const TemporaryFolder folder;
  app::Workspace workspace(folder.path());
  const db::PatientId patient = db::add_patient(workspace.database, {.code = "sample"});
  run_once(workspace, patient, eye, 0);
  return run_once(workspace, patient, eye, 12);
}

StreamFigures time_stream(Extent eye, int spells) {
  constexpr Seconds kSpell{3};
  const TemporaryFolder folder;
  app::Workspace workspace(folder.path());
  const app::LocalStation station(workspace.folder, app::HeadsetKind::kSimulated, eye);
  const app::SessionRun run(
      workspace, station.address(),
      {db::add_patient(workspace.database, {.code = "sample"}),
       content::built_in_exercises().front(), model::built_in_strategy("focus")});
  // Paused, every frame shows the same, so that the spells differ in nothing else.
  v1::Control pause;
  pause.set_pause(true);
  run.control(pause);
  std::this_thread::sleep_for(2 * kSpell);

  const app::StationClient client(station.address());
  const SessionKey key(client.describe().session());
  Spells alone;
  Spells watched;
  std::size_t views = 0;
  std::size_t bytes = 0;
  const auto receive = [&](const v1::ViewPicture& view) {
    ++views;
    bytes += view.ByteSizeLong();
  };
  for (int spell = 0; spell < spells; ++spell) {
    alone.add(client, kSpell);
    const std::jthread watcher([&](const std::stop_token& cancel) {
      try {
        client.watch_view(key, receive, cancel);
      } catch (const app::LinkError&) {
        // That is how a cancelled stream ends.
      }
    });
    watched.add(client, kSpell);
  }
  return {alone.time / alone.frames, watched.time / watched.frames,
          static_cast<double>(views) / watched.time.count(),
          8 * static_cast<double>(bytes) / watched.time.count()};
}

}  // namespace limn::bench
