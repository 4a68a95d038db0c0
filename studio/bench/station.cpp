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

}  // namespace

StationTimes time_station(Extent eye) {
  const TemporaryFolder folder;
  app::Workspace workspace(folder.path());
  const db::PatientId patient = db::add_patient(workspace.database, {.code = "sample"});
  run_once(workspace, patient, eye, 0);
  return run_once(workspace, patient, eye, 12);
}

}  // namespace limn::bench
