#include "studio/export/csv.h"

#include <fmt/format.h>

#include "shared/base/text.h"
#include "shared/measures/catalogue.h"
#include "shared/model/convert.h"
#include "studio/export/csv_file.h"

namespace limn::exports {
namespace {

std::string_view side_name(v1::Side side) {
  return side == v1::SIDE_LEFT ? "left" : side == v1::SIDE_RIGHT ? "right" : "";
}

std::string outcome_name(const v1::Trial& trial) {
  return lower_case(v1::Trial::Outcome_Name(trial.outcome()));
}

std::string presets_of(const v1::Strategy& strategy) {
  std::vector<std::string> looks;
  for (const auto& look : strategy.looks())
    looks.push_back(look.layer() + "=" + look.preset().name());
  return fmt::format("{}", fmt::join(looks, " "));
}

std::string pose_header() {
  std::string header = "time_s,frame";
  for (const std::string_view part : {"head", "left", "right"}) {
    header += fmt::format(",{0}_x_m,{0}_y_m,{0}_z_m,{0}_qx,{0}_qy,{0}_qz,{0}_qw", part);
    if (part != "head") header += fmt::format(",{}_grip", part);
  }
  return header + ",simulated";
}

template <typename Of>
std::string names_of(std::span<const measures::Measure<Of>> catalogue) {
  std::string names;
  for (const auto& measure : catalogue) names += fmt::format(",{}", measure.name);
  return names;
}

template <typename Of>
void add_values(CsvFile& file, const Of& values, std::span<const measures::Measure<Of>> catalogue) {
  for (const auto& measure : catalogue) {
    const std::optional<double>& value = values.*measure.value;
    value ? file.number(*value, 4) : file.blanks(1);
  }
  file.end_row();
}

/// Sorts a journal's records into the three tables.
class Tables {
 public:
  Tables(const Path& folder, bool simulated, glm::vec3 seat)
      : analysis_(seat),
        simulated_(simulated ? "true" : "false"),
        events_(folder / "events.csv",
                "time_s,type,frame,strategy,trial,object,hand,detail,simulated"),
        trials_(folder / "trials.csv",
                "trial,start_s,end_s,duration_s,outcome,item,target,reached,hand,strategy,"
                "simulated,mirrored" +
                    names_of(measures::trial_measures())),
        poses_(folder / "poses.csv", pose_header()) {}

  measures::SessionMeasures session() const { return analysis_.session(); }

  void add(const v1::Record& record) {
    if (const auto trial = analysis_.add(record)) add_trial(*trial);
    if (record.has_poses()) {
      add_poses(record);
    } else if (record.has_started()) {
      strategy_ = record.started().strategy();
      add_event(record, "session_started", record.started().headset());
    } else if (record.has_strategy_changed()) {
      strategy_ = record.strategy_changed().name();
      add_event(record, "strategy_changed", presets_of(record.strategy_changed()));
    } else if (record.has_task_event()) {
      const v1::TaskEvent& event = record.task_event();
      add_event(record, lower_case(v1::TaskEvent::Kind_Name(event.kind())), "", event.trial(),
                event.object(), event.hand());
    } else if (record.has_trial()) {
      const v1::Trial& trial = record.trial();
      add_event(record, "trial_ended", outcome_name(trial), trial.number(), trial.item(),
                trial.hand());
    } else if (record.has_quality_changed()) {
      const v1::QualityChanged& to = record.quality_changed();
      add_event(record, "quality_changed",
                fmt::format("flow={} edges={} shadows={} simplify={} render_scale={}", to.flow(),
                            to.edges(), to.shadows(), to.simplify(), to.render_scale()));
    } else if (record.has_paused()) {
      add_event(record, "paused", lower_case(v1::Paused::Cause_Name(record.paused().cause())));
    } else if (record.has_resumed()) {
      add_event(record, "resumed", fmt::format("paused_s={:.1f}", record.resumed().paused_s()));
    } else if (record.has_tracking_gap()) {
      const v1::TrackingGap& gap = record.tracking_gap();
      add_event(record, gap.over() ? "tracking_found" : "tracking_lost",
                gap.frozen() ? fmt::format("frozen since {:.4f} s", gap.since_s()) : "", 0, "",
                gap.hand());
    } else if (record.has_rule_fired()) {
      add_event(record, "rule_fired",
                fmt::format("rule {}: {}", record.rule_fired().rule() + 1,
                            lower_case(v1::Rule::When_Name(record.rule_fired().when()))));
    } else if (record.has_help_changed()) {
      add_event(record, "help_changed", fmt::format("{}", record.help_changed().level()));
    } else if (record.has_search_started()) {
      add_event(record, "search_started",
                fmt::format("{} targets", record.search_started().targets_m_size()));
    } else if (record.has_recentred()) {
      add_event(record, "recentred", "");
    } else if (record.has_control()) {
      add_event(record, "control", record.control().ShortDebugString());
    } else if (record.has_calibrated()) {
      add_event(record, "calibrated", record.calibrated().reach().ShortDebugString(), 0, "",
                record.calibrated().hand());
    } else if (record.has_ended()) {
      const std::string& cause = record.ended().detail();
      add_event(record, "session_ended",
                lower_case(v1::SessionEnded::Reason_Name(record.ended().reason())) +
                    (cause.empty() ? "" : ": " + cause));
    }
  }

  void finish() {
    for (CsvFile* file : {&events_, &trials_, &poses_}) file->finish();
  }

 private:
  void add_event(const v1::Record& record, std::string_view type, std::string_view detail,
                 std::uint32_t trial = 0, std::string_view object = "",
                 v1::Side hand = v1::SIDE_NONE) {
    events_.number(record.time_s(), 4).text(type).whole(record.frame()).text(strategy_);
    trial == 0 ? events_.blanks(1) : events_.whole(trial);
    events_.text(object).text(side_name(hand)).text(detail).text(simulated_).end_row();
  }

  void add_trial(const measures::TrialMeasures& measured) {
    const v1::Trial& trial = measured.trial;
    const double end_s = measured.end_s;
    trials_.whole(trial.number())
        .number(trial.start_s(), 4)
        .number(end_s, 4)
        .number(end_s - trial.start_s(), 4);
    trials_.text(outcome_name(trial)).text(trial.item()).text(trial.target()).text(trial.reached());
    trials_.text(side_name(trial.hand()))
        .text(strategy_)
        .text(simulated_)
        .text(trial.mirrored() ? "true" : "false");
    add_values(trials_, measured, measures::trial_measures());
  }

  void add_poses(const v1::Record& record) {
    const v1::PoseSample& sample = record.poses();
    poses_.number(record.time_s(), 4).whole(record.frame());
    add_pose(sample.head());
    for (const auto* hand : {&sample.left(), &sample.right()}) {
      hand->has_pose() ? add_pose(hand->pose()).number(hand->grip(), 3) : poses_.blanks(8);
    }
    poses_.text(simulated_).end_row();
  }

  CsvFile& add_pose(const v1::Pose& pose) {
    const v1::Vec3& at = pose.position_m();
    const v1::Quat& turn = pose.orientation();
    for (const float value : {at.x(), at.y(), at.z(), turn.x(), turn.y(), turn.z(), turn.w()})
      poses_.number(value, 5);
    return poses_;
  }

  measures::Analysis analysis_;
  std::string_view simulated_;
  std::string strategy_;
  CsvFile events_;
  CsvFile trials_;
  CsvFile poses_;
};

}  // namespace

void write_csv(db::Database& database, db::SessionId id, const Path& folder) {
  const db::Session session = db::find_session(database, id);
  make_folder(folder);

  CsvFile summary(
      folder / "session.csv",
      "session,patient,exercise,started_utc,duration_s,trials,successes,ending,simulated" +
          names_of(measures::session_measures()));
  summary.whole(number(id))
      .text(session.patient_code)
      .text(session.exercise_name)
      .text(session.started);
  summary.number(session.tally.duration.count(), 4)
      .whole(session.tally.trials)
      .whole(session.tally.successes);
  summary.text(session.tally.ending_name()).text(session.simulated ? "true" : "false");

  Tables tables(folder, session.simulated,
                model::to_glm(db::snapshot_of(database, id).exercise().scene().head_m()));
  db::for_each_record(database, id, [&](const v1::Record& record) { tables.add(record); });
  add_values(summary, tables.session(), measures::session_measures());
  tables.finish();
  summary.finish();
}

}  // namespace limn::exports
