#include "tests/studio/exporting.h"

#include <QProcess>

#include "shared/content/exercises.h"
#include "shared/model/built_in.h"

namespace limn::test {

v1::Session sample_snapshot() {
  v1::Session snapshot;
  snapshot.set_key(random_session_key().text());
  *snapshot.mutable_strategy() = model::built_in_strategy("plain");
  v1::Exercise& exercise = *snapshot.mutable_exercise();
  exercise.set_name("private-exercise");
  exercise.set_title("Private title");
  exercise.set_description("Private description");
  *exercise.mutable_task() = content::built_in_exercises().front().task();
  exercise.mutable_task()->set_instructions("Private instructions");
  v1::Object& object = *exercise.mutable_scene()->add_objects();
  object.set_name("Private model");
  object.set_asset(content_hash("a model that is gone").text());
  return snapshot;
}

db::Records sample_journal(int frames, bool simulated) {
  db::Records records;
  int frame = 0;
  const auto add = [&]() -> v1::Record& {
    v1::Record& record = *records.Add();
    record.set_sequence(records.size());
    record.set_frame(frame);
    record.set_time_s(frame / kRateHz);
    return record;
  };
  v1::SessionStarted& started = *add().mutable_started();
  started.set_simulated(simulated);
  started.set_strategy("plain");
  add().mutable_control()->set_message("Private μήνυμα");
  for (; frame < frames; ++frame) {
    v1::PoseSample& poses = *add().mutable_poses();
    poses.mutable_head()->mutable_orientation()->set_w(1);
    poses.mutable_right()->mutable_pose()->mutable_position_m()->set_x(
        static_cast<float>(std::sin(frame / kRateHz) / 3));
    if (frame % kTrialFrames == 0) add().mutable_task_event()->set_object("Private model");
    if (frame == kTrialFrames) add().mutable_strategy_changed()->set_name("private-look");
    if (frame % kTrialFrames != kTrialFrames - 1) continue;
    v1::Trial& trial = *add().mutable_trial();
    trial.set_number(frame / kTrialFrames + 1);
    trial.set_start_s((frame + 1 - kTrialFrames) / kRateHz);
    trial.set_outcome(trial.number() % 2 == 0 ? v1::Trial::TIMEOUT : v1::Trial::SUCCESS);
    trial.set_target("Private model");
  }
  add().mutable_ended()->set_detail("/home/private");
  return records;
}

v1::Record& insert_at(db::Records& records, double time_s) {
  v1::Record& added = *records.Add();
  added.set_time_s(time_s);
  std::stable_sort(records.pointer_begin(), records.pointer_end(),
                   [](const v1::Record* one, const v1::Record* other) {
                     return one->time_s() < other->time_s();
                   });
  std::uint64_t sequence = 0;
  for (v1::Record& record : records) record.set_sequence(++sequence);
  return added;
}

std::string everything_in(const Path& folder) {
  std::string all;
  for (const std::filesystem::directory_entry& entry :
       std::filesystem::recursive_directory_iterator(folder)) {
    all += entry.path().filename().string();
    if (entry.is_regular_file()) all += contents(entry);
  }
  return all;
}

std::vector<std::string> column_of(const Path& file, const std::string& name, char separator) {
  std::vector<std::string> cells;
  for (const Row& row : read_table(file, separator)) cells.push_back(row.at(name));
  return cells;
}

std::string text_of(const Path& pdf) {
  const Path text = pdf.string() + ".txt";
  EXPECT_EQ(QProcess::execute("pdftotext", {"-layout", pdf.c_str(), text.c_str()}), 0);
  // Qt labels a kanji with the radical that shares its glyph.
  return QString::fromStdString(contents(text))
      .normalized(QString::NormalizationForm_KC)
      .toStdString();
}

}  // namespace limn::test
