#include <csignal>
#include <fstream>
#include <regex>
#include <set>

#include <malloc.h>
#include <nlohmann/json.hpp>
#include <sys/resource.h>

#include "db/audit.h"
#include "db/corrections.h"
#include "shared/base/text.h"
#include "shared/model/built_in.h"
#include "studio/export/dossier.h"
#include "tests/studio/exporting.h"
#include "tests/support/sanitizer.h"

namespace limn::test {
namespace {

namespace fs = std::filesystem;
using nlohmann::json;
using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::Not;
using testing::StartsWith;

std::vector<std::string> lines_of(const Path& file) {
  std::vector<std::string> lines;
  std::ifstream stream(file);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

TEST_F(Export, CsvHoldsAllSessionsAndExplainsEveryColumn) {
  const Path out = write(Format::kCsv, {session, add_session(true)});
  EXPECT_THAT(column_of(out / "session.csv", "patient"), Each("'=PRIVATE/../1"));
  EXPECT_THAT(column_of(out / "session.csv", "sickness_after"), ElementsAre("3", "3"));
  EXPECT_THAT(column_of(out / "trials.csv", "outcome"),
              ElementsAre("success", "timeout", "success", "timeout"));
  EXPECT_THAT(column_of(out / "trials.csv", "session"), ElementsAre("1", "1", "2", "2"));
  EXPECT_THAT(column_of(out / "trials.csv", "simulated"),
              ElementsAre("false", "false", "true", "true"));
  EXPECT_THAT(column_of(out / "events.csv", "type"), Contains("strategy_changed").Times(2));
  EXPECT_THAT(column_of(out / "events.csv", "detail"), Contains("message: Private μήνυμα"));
  EXPECT_THAT(column_of(out / "poses.csv", "left_x_m"), Each(""));
  EXPECT_THAT(contents(out / "notes.csv"), HasSubstr("\"'=Private note,\twith \"\"quotes\"\"\n"));

  const std::string dictionary = contents(out / "dictionary.csv");
  EXPECT_THAT(dictionary, HasSubstr("trials.csv,peak_speed_mps,m/s,"));
  for (const std::string name : {"events.csv", "poses.csv"}) {
    EXPECT_THAT(contents(out / name), StartsWith("time_s,"));
    const std::vector<Row> rows = read_table(out / name);
    for (const auto& cell : rows.front())
      EXPECT_THAT(dictionary, HasSubstr(fmt::format("{},{},", name, cell.first)));
  }
}

TEST_F(Export, EachFormatSaysWhetherTheEyesWereUsed) {
  db::Records records = sample_journal(2 * kTrialFrames, false);
  for (v1::Record& record : records) {
    if (record.has_trial()) record.mutable_trial()->mutable_target_m()->set_x(1);
    if (!record.has_poses()) continue;
    const bool has_turned = record.frame() % kTrialFrames >= kTrialFrames / 8;
    record.mutable_poses()->mutable_gaze()->set_x(has_turned ? 1 : -1);
  }
  const db::SessionId watched = db::add_session(database, patient, sample_snapshot(), false);
  db::add_records(database, watched, records);

  const Path out = write(Format::kCsv, {session, watched});
  EXPECT_THAT(column_of(out / "session.csv", "gaze_source"), ElementsAre("head", "eyes"));
  EXPECT_THAT(column_of(out / "session.csv", "right_first_look_s"), ElementsAre("", "0.2500"));
  EXPECT_THAT(column_of(out / "trials.csv", "first_look_s"),
              ElementsAre("", "", "0.2500", "0.2500"));
  EXPECT_THAT(lines_of(out / "trials.csv").at(0),
              HasSubstr(",help,simulated,session,round,block,gaze_source,first_look_s"));
  EXPECT_THAT(lines_of(out / "poses.csv").at(0),
              HasSubstr(",right_grip,simulated,session,gaze_x,gaze_y,gaze_z"));
  EXPECT_EQ(column_of(out / "poses.csv", "gaze_x").back(), "1.00000");

  const json all = json::parse(contents(write(Format::kJson, {watched})));
  EXPECT_EQ(all.at("sessions").at(0).at("trial_results").at(0).at("gaze_source"), "eyes");
  EXPECT_THAT(everything_in(write(Format::kBids, {watched})), HasSubstr("\teyes\t0.2500"));
  const std::string bundle = contents(write(Format::kFhir, {watched}));
  EXPECT_THAT(bundle, HasSubstr("median_first_look_s"));
  EXPECT_THAT(bundle, HasSubstr("\"eyes\""));
  EXPECT_THAT(contents(write(Format::kFhir, {session})), HasSubstr("\"head\""));
}

TEST_F(Export, EuropeanCsvHasDecimalCommasAndAMarkForExcel) {
  const std::vector<std::string> lines =
      lines_of(write(Format::kEuropeanCsv, {session}) / "poses.csv");
  EXPECT_THAT(lines.at(0), StartsWith("\xEF\xBB\xBFtime_s;frame;"));
  EXPECT_THAT(lines.at(2), StartsWith("0,0139;1;"));
}

TEST_F(Export, JsonHoldsTheSnapshotAndEveryRecord) {
  const json all = json::parse(contents(write(Format::kJson, {session, add_session(true, 0)})));
  EXPECT_EQ(all.at("patient").at("birth_date"), "1950-03-28");
  const json& first = all.at("sessions").at(0);
  EXPECT_EQ(first.at("snapshot").at("exercise").at("task").at("instructions"),
            "Private instructions");
  EXPECT_EQ(first.at("notes").at(0).at("text").get<std::string>(), kNote);
  EXPECT_EQ(first.at("trial_results").at(1).at("strategy"), "private-look");
  EXPECT_EQ(first.at("events").size() + first.at("poses").at("rows").size(),
            db::find_session(database, session).last_sequence);
  EXPECT_EQ(first.at("poses").at("rows").at(0).size(), first.at("poses").at("columns").size());
  EXPECT_EQ(all.at("sessions").at(1).at("simulated"), true);
}

TEST_F(Export, BidsMotionHasNoHeaderAndAColumnForEachChannel) {
  const Path out = write(Format::kBids, {session});
  const std::string stem =
      (out / "sub-PRIVATE1/ses-1/motion/sub-PRIVATE1_ses-1_task-privateexercise_tracksys-headset_")
          .string();
  const std::vector<std::string> types = column_of(stem + "channels.tsv", "type", '\t');
  EXPECT_EQ(types.at(0), "LATENCY");
  const json sidecar = json::parse(contents(stem + "motion.json"));
  EXPECT_EQ(sidecar.at("MotionChannelCount"), types.size());
  EXPECT_EQ(sidecar.at("POSChannelCount"), 9);
  EXPECT_EQ(sidecar.at("SamplingFrequency"), kRateHz);

  const std::vector<std::string> samples = lines_of(stem + "motion.tsv");
  ASSERT_EQ(samples.size(), 2 * kTrialFrames);
  EXPECT_THAT(samples.front(), StartsWith("0.0000\t0\t"));
  EXPECT_THAT(samples, Each(HasSubstr("\tn/a\t")));
  EXPECT_EQ(std::ranges::count(samples.front(), '\t') + 1, std::ssize(types));
  EXPECT_THAT(contents(stem + "events.tsv"), StartsWith("onset\tduration\ttrial_type\t"));

  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(out)) {
    if (entry.path().extension() != ".tsv") continue;
    std::set<std::ptrdiff_t> widths;
    for (const std::string& line : lines_of(entry)) widths.insert(std::ranges::count(line, '\t'));
    EXPECT_EQ(widths.size(), 1) << entry;
  }
}

TEST_F(Export, BidsMarksASimulatedSessionAndHasNoMotionWithoutPoses) {
  const Path folder = write(Format::kBids, {add_session(true, 0)}) / "sub-PRIVATE1/ses-2simulated";
  EXPECT_TRUE(fs::exists(folder / "beh"));
  EXPECT_FALSE(fs::exists(folder / "motion"));
}

TEST_F(Export, FhirReferencesResolveAndSimulatedResourcesAreLabelled) {
  const json bundle = json::parse(contents(write(Format::kFhir, {session, add_session(true)})));
  std::map<std::string, json> resources;
  for (const json& entry : bundle.at("entry"))
    EXPECT_TRUE(resources.emplace(entry.at("fullUrl"), entry.at("resource")).second);

  std::vector<std::string> codes;
  for (const auto& [url, resource] : resources) {
    if (resource.at("resourceType") != "Observation") continue;
    EXPECT_EQ(resources.at(resource.at("subject").at("reference")).at("birthDate"), "1950-03-28");
    const json& procedure = resources.at(resource.at("partOf").at(0).at("reference"));
    EXPECT_EQ(resource.contains("meta"), procedure.at("code").at("text") != "Private title");
    codes.push_back(resource.at("code").at("coding").at(0).at("code"));
  }
  EXPECT_THAT(codes, Contains("success_share").Times(2));
  EXPECT_THAT(codes, Contains("sickness_after").Times(2));
  EXPECT_THAT(bundle.dump(), HasSubstr("HTEST"));
  EXPECT_THAT(bundle.dump(), Not(HasSubstr("\u00a0"))) << "the schema's strings do not allow it";
}

TEST_F(Export, FhirCallsOnlyASessionThatRanItsCourseCompleted) {
  using End = v1::SessionEnded;
  for (const auto& [reason, status] :
       std::map<End::Reason, std::string>{{End::COMPLETED, "completed"},
                                          {End::TIME_UP, "completed"},
                                          {End::STOPPED, "stopped"},
                                          {End::INTERRUPTED, "stopped"}}) {
    const db::SessionId id = db::add_session(database, patient, sample_snapshot(), false);
    db::Records records = sample_journal(3, false);
    records.rbegin()->mutable_ended()->set_reason(reason);
    db::add_records(database, id, records);
    const json bundle = json::parse(contents(write(Format::kFhir, {id})));
    const json& procedure = bundle.at("entry").at(1).at("resource");
    EXPECT_EQ(procedure.at("status"), status);
    EXPECT_EQ(procedure.contains("statusReason"), status == "stopped");
  }
}

TEST_F(Export, PseudonymisedBidsDatesAreOf1925OrEarlier) {
  const std::string all = everything_in(write(Format::kBids, {session}, true));
  const std::regex date(R"((\d{4})-\d\d-\d\dT)");
  const std::vector<std::string> years(std::sregex_token_iterator(all.begin(), all.end(), date, 1),
                                       {});
  EXPECT_THAT(years, testing::AllOf(Not(testing::IsEmpty()), Each(testing::Le("1925"))));
}

TEST_F(Export, APseudonymisedOneHoldsNothingThatWasTypedAndNoRealDate) {
  const db::Session real = db::find_session(database, session);
  const std::array<std::string, 5> secrets{"private", "1950-03-28", real.key.text(),
                                           real.started.substr(0, 10),
                                           content_hash("a model that is gone").text()};
  for (const Format format : kTextFormats) {
    EXPECT_THAT(lower_case(everything_in(write(format, {session}).parent_path())),
                HasSubstr("private"));
    const std::string all = lower_case(everything_in(write(format, {session}, true).parent_path()));
    for (const std::string& secret : secrets)
      EXPECT_EQ(all.find(secret), std::string::npos) << secret << " in format " << number(format);
  }
}

TEST_F(Export, PseudonymsAreStableAndKeepIntervalsAndReferences) {
  const db::SessionId later = add_session();
  database.run("UPDATE sessions SET started = '2024-02-28T09:00:00Z' WHERE id = ?", session);
  database.run("UPDATE sessions SET started = '2024-03-06T10:00:00Z' WHERE id = ?", later);
  const exports::Dossier one(database, {session}, true);
  const exports::Dossier other(database, {later}, true);
  const auto day = [](const exports::Dossier& dossier) {
    return std::chrono::sys_days(
        db::parse_date(dossier.recordings().front().session.started.substr(0, 10)));
  };
  EXPECT_EQ(one.patient().code, other.patient().code);
  EXPECT_EQ((day(other) - day(one)).count(), 7);

  const exports::Recording& recording = one.recordings().front();
  EXPECT_EQ(one.results_of(recording.session).trials.at(0).trial.target(),
            recording.snapshot.exercise().scene().objects(0).name());
  EXPECT_EQ(recording.snapshot.strategy().DebugString(),
            model::built_in_strategy("plain").DebugString());

  patient = db::add_patient(database, {.code = "SAMPLE-2"});
  const exports::Dossier stranger(database, {add_session()}, true);
  EXPECT_NE(stranger.patient().code, one.patient().code);
  EXPECT_EQ(stranger.recordings().front().number, 1);
}

TEST_F(Export, TrendsHoldNeitherSimulatedNorLaterSessions) {
  add_session(true);
  const db::SessionId chosen = add_session();
  add_session();
  const exports::Dossier dossier(database, {chosen}, false);
  EXPECT_THAT(dossier.history_of(dossier.recordings().front().session),
              ElementsAre(testing::Field(&db::Session::id, session),
                          testing::Field(&db::Session::id, chosen)));
}

TEST_F(Export, TheAuditTrailHasEachOneButNoName) {
  write(Format::kFhir, {session, add_session()}, true);
  const db::AuditEntry entry = db::audit_trail(database).front();
  EXPECT_EQ(entry.action, "exported");
  EXPECT_EQ(entry.patient, patient);
  EXPECT_EQ(entry.detail, "FHIR, pseudonymised, sessions 1, 2");
}

TEST_F(Export, WhatIsInTheWayIsNamedAndLeftAlone) {
  const Path file = scratch.write("taken/kept.txt", "kept");
  EXPECT_THAT(failure(Format::kCsv, file), HasSubstr("it is a file"));
  EXPECT_THAT(failure(Format::kJson, scratch / "taken"), HasSubstr("it is a folder"));
  EXPECT_THAT(failure(Format::kBids, scratch / "taken"), HasSubstr("new or empty folder"));
  EXPECT_THAT(failure(Format::kJson, file / "under.json"), HasSubstr("Not a directory"));
  EXPECT_THAT(failure(Format::kJson, scratch / "data/limn.db"), HasSubstr("database"));
  EXPECT_EQ(everything_in(scratch / "taken"), "kept.txtkept");

  EXPECT_EQ(failure(Format::kCsv, scratch / "taken/"), "");
  EXPECT_EQ(contents(file), "kept");
  EXPECT_TRUE(fs::exists(scratch / "taken/poses.csv"));

  patient = db::add_patient(database, {.code = "SAMPLE-2"});
  EXPECT_THAT(error_of([&] {
                write(Format::kCsv, {session, add_session()});
              }),
              HasSubstr("this patient has no session 2"));
}

TEST_F(Export, OneThatRunsOutOfRoomLeavesOnlyWhatWasThere) {
  scratch.write("full/old.json", "old");
  const std::size_t entries = db::audit_trail(database).size();
  rlimit usual{};
  getrlimit(RLIMIT_FSIZE, &usual);
  const rlimit small{10'000, usual.rlim_max};
  const auto handler = std::signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &small);
  const std::array errors{failure(Format::kJson, scratch / "full/old.json"),
                          failure(Format::kCsv, scratch / "full"),
                          failure(Format::kBids, scratch / "full/new")};
  setrlimit(RLIMIT_FSIZE, &usual);
  std::signal(SIGXFSZ, handler);

  EXPECT_THAT(errors, Each(HasSubstr("File too large")));
  EXPECT_EQ(everything_in(scratch / "full"), "old.jsonold");
  EXPECT_EQ(db::audit_trail(database).size(), entries);
}

TEST_F(Export, RatingsAreTheVisitsAndFeelingUnwellIsInEachFormat) {
  db::Records records = sample_journal(kTrialFrames, false);
  insert_at(records, 1).mutable_leaned()->set_distance_m(0.125F);
  insert_at(records, 1.5).mutable_control()->set_unwell(true);
  insert_at(records, 1.75).mutable_control()->set_unwell(false);
  const db::SessionId second = add_to_visit(session, records);
  rate(session, db::Occasion::kBefore, db::Feeling::kPain, 4);
  rate(second, db::Occasion::kAfter, db::Feeling::kFatigue, 7);

  const Path out = write(Format::kCsv, {session, second});
  const auto column = [&](const char* name) { return column_of(out / "session.csv", name); };
  EXPECT_THAT(column("visit"), ElementsAre("1", "1"));
  EXPECT_THAT(column("sickness_after"), ElementsAre("3", "3"));
  EXPECT_THAT(column("pain_before"), ElementsAre("4", "4"));
  EXPECT_THAT(column("pain_after"), ElementsAre("", ""));
  EXPECT_THAT(column("fatigue_after"), ElementsAre("7", "7"));
  EXPECT_THAT(column("felt_unwell"), ElementsAre("false", "true"));
  EXPECT_THAT(column("unwell_s"), ElementsAre("", "1.5000"));
  EXPECT_THAT(column_of(out / "events.csv", "type"),
              testing::IsSupersetOf({"lean_started", "felt_unwell", "plain_view_lifted"}));
  EXPECT_THAT(contents(out / "events.csv"), HasSubstr("distance_m=0.125"));
  for (const Format format : kTextFormats) {
    EXPECT_THAT(everything_in(write(format, {second}, true).parent_path()),
                testing::AllOf(HasSubstr("felt_unwell"), HasSubstr("pain_before")));
  }
  EXPECT_THAT(contents(write(Format::kFhir, {session})), Not(HasSubstr("felt_unwell")));
}

TEST_F(Export, NeglectAndFieldLossHaveColumnsOfTheirOwnAfterTheOldOne) {
  using enum db::Deficit;
  for (const auto& [neglect, loss, cells] :
       {std::tuple(kLeft, kRight, "left_neglect,false,left,right"),
        std::tuple(kUnknown, kLeft, "left_loss,false,,left"),
        std::tuple(kNone, kNone, "full,false,none,none")}) {
    db::Patient changed = db::find_patient(database, patient);
    changed.neglect = neglect;
    changed.field_loss = loss;
    db::update_patient(database, changed);
    EXPECT_THAT(lines_of(write(Format::kCsv, {session}) / "patient.csv").at(1), HasSubstr(cells));
    EXPECT_THAT(contents(write(Format::kFhir, {session})), HasSubstr("field_loss"));
  }
}

TEST_F(Export, GoalsAndScoresAreThereAndPseudonymisedOnlyAsNumbers) {
  const db::Date day = db::parse_date("2024-02-28");
  db::save_goal(database, patient,
                {.text = "Private goal", .set_on = day, .scale = "Private test", .target = 9});
  db::save_score(database, patient, {.scale = "Box and Block, left", .value = 21, .taken_on = day});
  db::save_score(database, patient,
                 {.scale = "Fugl-Meyer by Private", .value = 30.5, .taken_on = day});
  db::amend_note(database, session, db::NoteNumber{1}, "Private, reworded");

  const json all = json::parse(contents(write(Format::kJson, {session})));
  EXPECT_EQ(all.at("goals").at(0).at("target"), 9);
  EXPECT_EQ(all.at("scores").at(1).at("value"), 30.5);
  EXPECT_EQ(all.at("sessions").at(0).at("notes").at(0).at("wordings").size(), 2);
  EXPECT_THAT(lines_of(write(Format::kCsv, {session}) / "notes.csv").at(0),
              StartsWith("time_s,text,simulated,session,amended"));
  const json goal = json::parse(contents(write(Format::kFhir, {session}))).at("entry").back();
  EXPECT_EQ(goal.at("resource").at("target").at(0).at("detailQuantity").at("value"), 9);
  for (const Format format : kTextFormats) {
    EXPECT_THAT(everything_in(write(format, {session}).parent_path()), HasSubstr("2024-02-28"));
    EXPECT_THAT(lower_case(everything_in(write(format, {session}, true).parent_path())),
                testing::AllOf(HasSubstr("box and block, left"), Not(HasSubstr("private")),
                               Not(HasSubstr("2024-02-28"))));
  }
}

TEST_F(Export, ACorrectionRenumbersNoOtherSession) {
  const db::PatientId own = patient;
  const db::PatientId other = patient = db::add_patient(database, {.code = "SAMPLE-2"});
  const db::SessionId theirs = add_session();
  patient = own;
  const db::SessionId struck = add_session();
  const db::SessionId last = add_session();
  const auto place = [&](db::SessionId id) {
    return exports::Dossier(database, {id}, true).recordings().front().number;
  };
  const std::string bundle = contents(write(Format::kFhir, {last}, true));

  db::strike_sessions(database, {struck}, "a test run");
  EXPECT_EQ(error_of([&] { write(Format::kCsv, {struck}); }),
            "session 3 was struck out: a test run");
  db::move_sessions(database, {session}, other, "the wrong patient");
  EXPECT_EQ(place(last), 3);
  EXPECT_EQ(place(theirs), 1);
  EXPECT_EQ(place(session), 2);
  EXPECT_EQ(contents(write(Format::kFhir, {last}, true)), bundle);

  const db::SessionId later = db::add_session(database, other, sample_snapshot(), false);
  database.run("UPDATE sessions SET started = '2999-01-01T09:00:00Z' WHERE id = ?", later);
  EXPECT_EQ(place(session), 2);
  db::move_sessions(database, {session}, own, "the right one after all");
  EXPECT_EQ(place(session), 1);
  EXPECT_EQ(place(later), 3);
}

/// By how much the process's resident memory rose, at most, while `work` ran.
std::size_t peak_growth_bytes(const std::function<void()>& work) {
  const auto peak = [] {
    std::ifstream status("/proc/self/status");
    std::string word;
    while (status >> word && word != "VmHWM:") continue;
    std::size_t kibibytes = 0;
    EXPECT_TRUE(status >> kibibytes);
    return kibibytes * 1024;
  };
  malloc_trim(0);
  EXPECT_TRUE(std::ofstream("/proc/self/clear_refs") << "5" << std::flush) << "resets the peak";
  const std::size_t before = peak();
  work();
  return std::max(peak(), before) - before;
}

TEST_F(Export, PosesAreNotKeptInMemory) {
  LIMN_MEASURES_MEMORY();
  constexpr int kHalfAnHour = 72 * 1800;
  const db::SessionId long_one = add_session(true, kHalfAnHour);
  for (const Format format : {Format::kCsv, Format::kJson, Format::kBids}) {
    // The poses come to over 20 MiB as text, and over 10 MiB as bare floats.
    EXPECT_LT(peak_growth_bytes([&] { write(format, {long_one}, true); }), 6 * kMebibyte)
        << "format " << number(format);
  }
}

TEST_F(Export, AStrategyKeepsItsOwnTitleUnlessPseudonymised) {
  v1::Session snapshot = sample_snapshot();
  snapshot.mutable_strategy()->set_name("private-rh");
  snapshot.mutable_strategy()->set_title("Private: RH");
  const db::SessionId id = db::add_session(database, patient, snapshot, true);
  const auto titles = [&](bool pseudonymised) {
    const exports::Dossier dossier(database, {id}, pseudonymised);
    return dossier.results_of(dossier.recordings().front().session).strategies;
  };
  EXPECT_THAT(titles(false), testing::ElementsAre(testing::Pair("private-rh", "Private: RH")));
  EXPECT_THAT(titles(true),
              testing::ElementsAre(testing::Pair(StartsWith("own-"), StartsWith("own-"))));
}

TEST_F(Export, NewColumnsComeAfterThoseOfTheFirstRelease) {
  const Path out = write(Format::kCsv, {session});
  EXPECT_THAT(contents(out / "trials.csv"), HasSubstr(",help,simulated,session,round,block"));
  EXPECT_THAT(contents(out / "session.csv"),
              HasSubstr(",sickness_after,middle_success_share,session_key"));
  EXPECT_THAT(column_of(out / "trials.csv", "round"), Each(""));
  EXPECT_THAT(column_of(out / "session.csv", "session_key"),
              ElementsAre(db::find_session(database, session).key.text()));
  EXPECT_THAT(column_of(write(Format::kCsv, {session}, true) / "session.csv", "session_key"),
              ElementsAre(""));
}

}  // namespace
}  // namespace limn::test
