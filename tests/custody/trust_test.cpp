#include <sys/stat.h>
#include <unistd.h>

#include "shared/model/document.h"
#include "shared/trust/keyring.h"
#include "studio/app/stations.h"
#include "studio/app/sync.h"
#include "tests/custody/clinic.h"

namespace limn::test {
namespace {

using namespace std::chrono_literals;
using testing::IsEmpty;

TEST(PairingCode, ForgivesHowItIsTyped) {
  EXPECT_EQ(trust::PairingCode::parse("7k2m 9qxd-oILb").text(), "7K2M-9QXD-011B");
  for (const char* bad : {"", "7K2M-9QXD", "7K2M-9QXD-4TRU"})
    EXPECT_THAT(error_of([&] { trust::PairingCode::parse(bad); }), HasSubstr("twelve"));
}

TEST(PairingCode, WorksOnceForTenMinutesAndCannotBeGuessedAt) {
  const Scratch scratch;
  trust::Keyring keyring(scratch.path());
  trust::Keyring::Time now(1000h);
  const auto attempt = [&](const std::string& secret, std::chrono::milliseconds later) {
    now += later;
    return error_of([&] { keyring.pair(secret, "desk\x1b\n", now); });
  };
  EXPECT_THAT(attempt("", 1s), HasSubstr("run out"));

  std::string secret = keyring.open_pairing(now).secret();
  EXPECT_THAT(attempt(secret, 10min), HasSubstr("run out"));

  secret = keyring.open_pairing(now).secret();
  for (int i = 0; i < trust::Keyring::kMostTries; ++i)
    EXPECT_THAT(attempt("wrong", 1s), HasSubstr("not its pairing code"));
  EXPECT_THAT(attempt(secret, 1s), HasSubstr("run out"));
  EXPECT_THAT(keyring.studios(), IsEmpty());

  secret = keyring.open_pairing(now).secret();
  EXPECT_THAT(attempt(secret, 999ms), HasSubstr("wait a moment"));
  EXPECT_EQ(attempt(secret, 9min), "");
  EXPECT_THAT(attempt(secret, 1s), HasSubstr("run out"));
  EXPECT_EQ(keyring.studios().at(0).name, "desk");
}

/// A station that listens off loopback, and so speaks only TLS.
class Network : public testing::Test {
 protected:
  void pair(app::Workspace& with) {
    const std::string code = Program("limn-runtime", home, {"--pair"}).await("code ").substr(0, 14);
    ASSERT_TRUE(eventually([&] {
      const std::string error = error_of([&] { app::pair_with(with, station.address, code, ""); });
      EXPECT_THAT(error, testing::AnyOf("", HasSubstr("wait a moment")));
      return !error.ends_with("try again");
    }));
  }

  static std::string refusal(const db::Station& way) {
    return error_of([&] { app::StationClient(way).describe(); });
  }

  Scratch scratch;
  Path home = scratch / "vr-pc";
  StationProcess station{home, "0.0.0.0"};
  Studio studio{scratch / "studio"};
};

TEST_F(Network, AStudioPairsWithTheCodeShownAndTellsNothingOfThePatient) {
  const std::string at = station.address.text();
  const std::string code = station.await("pairing code ").substr(0, 14);
  Program early("limn", studio.folder, Studio::run_command({"--runtime", at}));
  EXPECT_EQ(early.finish(), 1);
  EXPECT_THAT(early.said, HasSubstr("not paired"));
  Program pairing("limn", studio.folder,
                  {"stations", "pair", "--runtime", at, "--code", code, "--name", "Gym"});
  ASSERT_EQ(pairing.finish(), 0) << pairing.said;

  const app::SessionRun run(studio, station.address, studio.request);
  run.control(message("well done"));
  station.kill();
  station.finish();
  EXPECT_THAT(files_holding(home, "well done"), testing::SizeIs(1));
  for (const std::string& secret : {std::string(Studio::kCode), std::string(Studio::kName),
                                    db::paired_stations(studio.database).at(0).token}) {
    EXPECT_THAT(files_holding(home, secret), IsEmpty());
    EXPECT_THAT(station.said + early.said + pairing.said, testing::Not(HasSubstr(secret)));
  }
  EXPECT_THAT(model::to_json(db::snapshot_of(studio.database, run.id())),
              testing::Not(testing::AnyOf(HasSubstr(Studio::kCode), HasSubstr(Studio::kName))));
}

TEST_F(Network, TheSecretGoesOnlyToTheCertificateThatTheCodeNames) {
  const std::string code = station.await("pairing code ").substr(0, 14);
  std::string for_another = code;
  for_another.back() = code.back() == '7' ? '8' : '7';
  EXPECT_THAT(error_of([&] { app::pair_with(studio, station.address, for_another, ""); }),
              HasSubstr("does not belong"));
  // Its secret was the right one, so the station would have used it up.
  db::Station paired = app::pair_with(studio, station.address, code, "");
  EXPECT_EQ(refusal(paired), "");
  paired.certificate = trust::make_identity().certificate;
  EXPECT_THAT(refusal(paired), HasSubstr("no station answers"));
}

TEST_F(Network, AStrangerIsRefused) {
  const std::string certificate = trust::certificate_at(station.address).value();
  EXPECT_THAT(refusal({station.address}), HasSubstr("no station answers"));
  EXPECT_THAT(refusal({station.address, "", certificate, "guess"}), HasSubstr("not paired"));

  const app::StationClient stranger(db::Station{station.address, "", certificate});
  const SessionKey key = random_session_key();
  const std::vector<std::function<void()>> calls{
      [&] { stranger.describe(); },
      [&] { stranger.send_missing_assets({}, studio.assets); },
      [&] { stranger.start(studio.session()); },
      [&] { stranger.switch_strategy(key, {}); },
      [&] { stranger.control(key, {}); },
      [&] { stranger.stop(key); },
      [&] { stranger.attend(key); },
      [&] { stranger.read_journal(key, 0, app::Follow::kNo, {}); },
      [&] { stranger.confirm_journal(key, 0); },
      [&] { stranger.watch_view(key, {}, {}); }};
  for (const auto& call : calls) EXPECT_THAT(error_of(call), HasSubstr("not paired"));
}

TEST_F(Network, OneStudioControlsItUntilThatOneIsRevoked) {
  pair(studio);
  const std::string id = Program("limn-runtime", home, {"--studios"}).await("").substr(0, 8);
  Studio other(scratch / "other");
  pair(other);
  const app::SessionRun run(studio, station.address, studio.request);
  const SessionKey key = db::find_session(studio.database, run.id()).key;
  const app::StationClient second(app::station_at(other, station.address));
  EXPECT_EQ(second.describe().session(), std::string(32, '0'));
  EXPECT_THAT(error_of([&] { second.start(other.session()); }), HasSubstr("already running"));
  EXPECT_THAT(error_of([&] { second.stop(key); }), HasSubstr("another studio controls"));

  EXPECT_EQ(Program("limn-runtime", home, {"--revoke", id}).finish(), 0);
  ASSERT_TRUE(run.finished_within(60s));
  EXPECT_THAT(error_of([&] { run.wait(); }), HasSubstr("no longer is"));
  EXPECT_THAT(refusal(app::station_at(studio, station.address)), HasSubstr("no longer is"));
  EXPECT_EQ(error_of([&] { second.describe(); }), "");
  EXPECT_EQ(Program("limn-runtime", home, {"--revoke", id}).finish(), 1);

  // With a new token, it must not mistake its old session, which still runs, for one that died.
  pair(studio);
  app::sync_sessions(studio, station.address);
  EXPECT_EQ(studio.ending(run.id()), "incomplete");
}

TEST_F(Network, OneStudioKeepsSeveralStations) {
  pair(studio);
  StationProcess second(scratch / "second", "0.0.0.0");
  app::pair_with(studio, second.address, second.await("pairing code ").substr(0, 14), "Ward");
  const app::SessionRun one(studio, station.address, studio.request);
  const app::SessionRun two(studio, second.address, studio.request);
  for (const app::SessionRun* run : {&one, &two}) {
    run->stop();
    run->wait();
    EXPECT_EQ(studio.ending(run->id()), "stopped");
  }
  db::forget_station(studio.database, "Ward");
  EXPECT_THAT(error_of([&] { app::station_at(studio, second.address); }), HasSubstr("not paired"));
}

TEST(Loopback, AnotherUserIsRefusedAsAStudioAndAsAStation) {
  constexpr unsigned kNobody = 65'534;
  if (geteuid() != 0) GTEST_SKIP() << "only root can make a socket that is another user's";
  const Scratch scratch;
  const StationProcess station(scratch.path());
  const auto refusal = [&](const Cable::Owners& owners) {
    const Cable cable(station.address, owners);
    return error_of([&] { app::StationClient(cable.address).describe(); });
  };
  EXPECT_EQ(refusal({}), "");
  EXPECT_THAT(refusal({.far = kNobody}), HasSubstr("the station says: it belongs to another user"));
  EXPECT_THAT(refusal({.near = kNobody}), testing::ContainsRegex("answers at .* another user"));
}

TEST(DataFiles, ArePrivateToTheirUser) {
  const Scratch scratch;
  const Path data = scratch / "data";
  umask(0);
  const StationProcess station(data, "0.0.0.0");
  for (const std::vector<std::string>& command :
       {std::vector<std::string>{"patients", "add", "--code", "a"},
        {"session", "run", "--patient", "a", "--exercise", fixture("exercise.json"), "--seconds",
         "0.1", "--runtime", station.address.text()},
        {"backup", "--out", scratch / "stick"}}) {
    Program limn("limn", data, command);
    EXPECT_EQ(limn.finish(), 0) << limn.said;
  }
  os::keep_new_files_private();
  using std::filesystem::perms;
  EXPECT_GT(all_in(scratch.path()).size(), 10);
  for (const Path& path : all_in(scratch.path()))
    EXPECT_EQ(status(path).permissions() & ~perms::owner_all, perms::none) << path;
}

}  // namespace
}  // namespace limn::test
