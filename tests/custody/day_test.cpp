#include <fstream>

#include <malloc.h>

#include "runtime/session/live_session.h"
#include "shared/model/built_in.h"
#include "shared/therapy/scripted_patient.h"
#include "tests/custody/clinic.h"
#include "tests/support/sanitizer.h"

namespace limn::test {
namespace {

double heap_mib() {
  const struct mallinfo2 heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd) / kMebibyte;
}

double resident_mib(const Program& program) {
  std::ifstream status(fmt::format("/proc/{}/status", program.id()));
  for (std::string word; status >> word && word != "RssAnon:";) {
  }
  double kibibytes = 0;
  status >> kibibytes;
  return kibibytes / 1024;
}

// From the patient's poses to the database, on a clock of the test's own, with nothing drawn.
TEST(Memory, StaysFlatThroughAnEightHourSession) {
  LIMN_MEASURES_MEMORY();
  constexpr int kFramesPerSecond = 10;
  constexpr int kFramesPerMinute = 60 * kFramesPerSecond;
  const Scratch scratch;
  Studio studio(scratch.path());
  v1::Session session = studio.session();
  *session.mutable_strategy() = model::built_in_strategy("faded-help");
  const db::SessionId id = db::add_session(studio.database, studio.request.patient, session, true);
  const auto journal = std::make_shared<runtime::JournalWriter>(scratch / "journal");
  runtime::JournalReader reader(scratch / "journal");
  runtime::LiveSession live(session, assets::load_scene(session.exercise().scene(), studio.assets),
                            journal);
  therapy::ScriptedPatient patient(live.playthrough().seating().head, 1);
  app::Progress progress;

  std::vector<double> hourly_mib;
  for (int frame = 1; frame <= 8 * 60 * kFramesPerMinute; ++frame) {
    runtime::HeadsetFrame shown{Seconds(frame) / kFramesPerSecond};
    shown.body = patient.step(shown.time, live.playthrough().goal());
    live.tick(shown, std::nullopt, "");
    live.play(shown);
    live.take_signals();
    if (frame % kFramesPerMinute != 0) continue;
    journal->wait_for(live.obey(message("well done")).record, Seconds(60));
    db::Records records;
    while (const std::optional<v1::Record> record = reader.next())
      progress.add(*records.Add() = *record);
    db::add_records(studio.database, id, records);
    if (frame % (60 * kFramesPerMinute) == 0) hourly_mib.push_back(heap_mib());
  }
  EXPECT_NEAR(db::find_session(studio.database, id).tally.duration.count(), 8 * 3600, 1);
  EXPECT_GT(progress.tally.successes, 3000);
  EXPECT_LT(hourly_mib.back() - hourly_mib.front(), 0.25) << testing::PrintToString(hourly_mib);
}

TEST(Memory, StaysFlatThroughADayOfSessionsOnOneStation) {
  const Scratch scratch;
  Studio studio(scratch / "studio");
  const StationProcess station(scratch / "vr-pc");
  studio.request.duration = Seconds(0.1);
  const auto after = [&](int sessions) {
    for (int i = 0; i < sessions; ++i) {
      app::SessionRun(studio, station.address, studio.request,
                      {.picture = [](const v1::ViewPicture& /*picture*/) {}})
          .wait();
    }
    return std::pair(resident_mib(station), heap_mib());
  };
  const auto early = after(12);
  // Only now, so that a sanitizer still sees one session follow another.
  LIMN_MEASURES_MEMORY();
  const auto late = after(32);
  ASSERT_GT(early.first, 0);
  EXPECT_LT(late.first - early.first, 5);
  EXPECT_LT(late.second - early.second, 0.25);
}

}  // namespace
}  // namespace limn::test
