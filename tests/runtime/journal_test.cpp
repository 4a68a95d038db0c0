#include "runtime/journal/journal.h"

#include "runtime/session/live_session.h"
#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "tests/support/support.h"

namespace limn::test {
namespace {

using runtime::JournalReader;
using runtime::JournalWriter;

std::vector<v1::Record> read_all(JournalReader&& reader) {
  std::vector<v1::Record> records;
  while (auto record = reader.next()) records.push_back(*record);
  return records;
}

v1::Record at_frame(int frame) {
  v1::Record record;
  record.set_frame(frame);
  return record;
}

TEST(Journal, AReaderFollowsAWriter) {
  const Scratch scratch;
  JournalWriter writer(scratch / "journal");
  JournalReader reader(scratch / "journal");
  for (int frame = 1; frame <= 3; ++frame) {
    EXPECT_FALSE(reader.next());
    EXPECT_EQ(writer.wait_for(writer.append(at_frame(frame * 10)), Seconds(60)).durable, frame);
    const v1::Record record = reader.next().value();
    EXPECT_EQ(record.sequence(), frame);
    EXPECT_EQ(record.frame(), frame * 10);
  }
  EXPECT_THAT(error_of([&] { JournalWriter again(scratch / "journal"); }), HasSubstr("exists"));
}

TEST(Journal, ATornOrDamagedEndCostsOnlyTheLastRecord) {
  const Scratch scratch;
  {
    JournalWriter writer(scratch / "whole");
    for (int frame = 1; frame <= 5; ++frame) writer.append(at_frame(frame));
  }
  const std::string whole = contents(scratch / "whole");
  EXPECT_EQ(read_all(JournalReader(scratch / "whole")).size(), 5);
  for (std::size_t back = 1; back <= 12; ++back) {
    std::string flipped = whole;
    flipped[whole.size() - back] ^= 1;
    EXPECT_EQ(read_all(JournalReader(scratch.write("flipped", flipped))).size(), 4);
    EXPECT_EQ(
        read_all(JournalReader(scratch.write("torn", whole.substr(0, whole.size() - back)))).size(),
        4);
  }
  EXPECT_EQ(read_all(JournalReader(scratch.write("zeros", whole + std::string(64, '\0')))).size(),
            5);
}

TEST(LiveSession, ItsClockStandsStillWhileThePatientSeesNothing) {
  const Scratch scratch;
  v1::Session session;
  *session.mutable_exercise() = content::built_in_exercises().front();
  session.set_duration_s(2);
  runtime::LiveSession live(session, {}, std::make_shared<JournalWriter>(scratch / "journal"));

  live.tick(runtime::HeadsetFrame{Seconds(100)}, std::nullopt, "");
  live.tick(runtime::HeadsetFrame{Seconds(101)}, std::nullopt, "");
  live.tick(std::nullopt, runtime::hindrance(v1::Paused::HEADSET_OFF), "");
  live.tick(runtime::HeadsetFrame{Seconds(500)}, std::nullopt, "");
  EXPECT_EQ(live.play({}).time, Seconds(1));
  EXPECT_FALSE(live.due_end());
  live.tick(runtime::HeadsetFrame{Seconds(501)}, std::nullopt, "");
  EXPECT_EQ(live.due_end().value().reason(), v1::SessionEnded::TIME_UP);
}

TEST(LiveSession, ASwitchShowsOnTheFrameThatIsAcknowledged) {
  const Scratch scratch;
  v1::Session session;
  *session.mutable_exercise() = content::built_in_exercises().front();
  runtime::LiveSession live(session, {}, std::make_shared<JournalWriter>(scratch / "journal"));
  live.tick(runtime::HeadsetFrame{Seconds(0)}, std::nullopt, "");
  EXPECT_TRUE(model::is_plain(live.play({}).looks));

  const v1::Strategy& focus = model::built_in_strategy("focus");
  live.tick(runtime::HeadsetFrame{Seconds(0.011)}, std::nullopt, "");
  EXPECT_EQ(live.try_switch(focus).value().frame, 2);
  EXPECT_FALSE(model::is_plain(live.play({}).looks));
}

}  // namespace
}  // namespace limn::test
