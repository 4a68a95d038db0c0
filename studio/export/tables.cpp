#include "studio/export/tables.h"

#include "shared/measures/catalogue.h"

namespace limn::exports {
namespace {

using measures::TrialMeasures;

constexpr int kPosePlaces = 5;

std::string side_name(v1::Side side) {
  return side == v1::SIDE_LEFT ? "left" : side == v1::SIDE_RIGHT ? "right" : "";
}

void add_ratings(Table<Summary>& table, db::Feeling feeling) {
  for (const auto& [when, ratings] :
       {std::pair("before", &db::Session::before), std::pair("after", &db::Session::after)}) {
    table.add({fmt::format("{}_{}", db::name_of(feeling), when), "1",
               fmt::format("The patient's rating {} the whole visit, from 0 for none to {}.", when,
                           db::worst(feeling))},
              [feeling, member = ratings](const Summary& s) {
                const std::optional<int> value = (s.recording.session.*member)[feeling];
                return value ? Cell(*value) : Absent();
              });
  }
}

Column time_column() {
  return {"time_s", "s", "Since the session's first frame. The clock stands still in a pause."};
}

Column frame_column() { return {"frame", "", "The number of the headset's frame."}; }

template <typename Of, typename Values, typename Part>
void add_measure(Table<Of>& table, const measures::Measure<Values>& measure, Part values_of) {
  table.add({std::string(measure.name), std::string(measure.unit),
             fmt::format("{}. {}", measure.title, measure.meaning)},
            [values_of, member = measure.value](const Of& subject) {
              const std::optional<double> value = std::invoke(values_of, subject).*member;
              return value ? Cell(Decimal{*value}) : Absent();
            });
}

/// The last columns of the trials' and the sessions' tables.
template <typename Of, typename Values, typename Part>
void add_looking(Table<Of>& table, std::span<const measures::Measure<Values>> catalogue,
                 Part values_of) {
  table.add({"gaze_source", "",
             "What told where the patient looked: eyes, head, or both if the head stood in for "
             "part of the time. Only the eyes give a first look."},
            [values_of](const Of& subject) {
              return std::string(name_of(std::invoke(values_of, subject).gaze_source));
            });
  for (const auto& measure : catalogue) {
    if (measure.needs_eyes) add_measure(table, measure, values_of);
  }
}

Cell ordinal(std::uint32_t value) { return value == 0 ? Absent() : Cell(value); }

/// It gives null while the point is not tracked.
using PoseOf = const v1::Pose* (*)(const v1::PoseSample&);

void add_pose(std::vector<Channel>& channels, const std::string& point, const std::string& title,
              PoseOf pose_of) {
  const auto reader = [pose_of](auto part, auto axis) {
    return [=](const v1::Record& record) {
      const v1::Pose* pose = pose_of(record.poses());
      return pose ? Cell(Decimal{std::invoke(axis, std::invoke(part, *pose)), kPosePlaces})
                  : Absent();
    };
  };
  for (const auto& [name, axis, direction] :
       {std::tuple("x", &v1::Vec3::x, "to the right of"), std::tuple("y", &v1::Vec3::y, "above"),
        std::tuple("z", &v1::Vec3::z, "behind")}) {
    channels.push_back({{fmt::format("{}_{}_m", point, name), "m",
                         fmt::format("How far the {} is {} the floor under the starting place.",
                                     title, direction)},
                        "POS",
                        point,
                        name,
                        reader(&v1::Pose::position_m, axis)});
  }
  for (const auto& [name, axis] : {std::pair("x", &v1::Quat::x), std::pair("y", &v1::Quat::y),
                                   std::pair("z", &v1::Quat::z), std::pair("w", &v1::Quat::w)}) {
    channels.push_back(
        {{fmt::format("{}_q{}", point, name), "1",
          fmt::format("The {} of the {}'s orientation, as a unit quaternion.", name, title)},
         "ORNT",
         point,
         fmt::format("quat_{}", name),
         reader(&v1::Pose::orientation, axis)});
  }
}

template <auto kHand>
void add_hand(std::vector<Channel>& channels, const std::string& side) {
  add_pose(channels, side, side + " hand", [](const v1::PoseSample& sample) {
    return (sample.*kHand)().has_pose() ? &(sample.*kHand)().pose() : nullptr;
  });
  channels.push_back(
      {{side + "_grip", "1", fmt::format("The {} hand's grip: 0 is open and 1 closed.", side)},
       "MISC",
       side,
       "",
       [](const v1::Record& record) {
         const v1::PoseSample::Hand& hand = (record.poses().*kHand)();
         return hand.has_pose() ? Cell(Decimal{hand.grip(), 3}) : Absent();
       }});
}

void add_gaze(std::vector<Channel>& channels) {
  for (const auto& [name, axis, direction] :
       {std::tuple("x", &v1::Vec3::x, "rightward"), std::tuple("y", &v1::Vec3::y, "upward"),
        std::tuple("z", &v1::Vec3::z, "backward")}) {
    channels.push_back(
        {{fmt::format("gaze_{}", name), "1",
          fmt::format("The {} part of the unit vector along which the eyes look from the head, in "
                      "the scene. Absent unless they are tracked.",
                      direction)},
         "MISC",
         "head",
         name,
         [part = axis](const v1::Record& record) {
           const v1::PoseSample& poses = record.poses();
           return poses.has_gaze() ? Cell(Decimal{std::invoke(part, poses.gaze()), kPosePlaces})
                                   : Absent();
         }});
  }
}

}  // namespace

std::string deficit_name(db::Deficit deficit) {
  return std::array{"", "none", "left", "right"}.at(number(deficit));
}

Column session_column() {
  return {"session", "",
          "The session's number; if pseudonymised, its place among the patient's sessions."};
}

Column simulated_column() {
  return {"simulated", "", "Whether a script played the patient. If true, no person was measured."};
}

const Table<Dossier>& patient_table() {
  static const auto table = [] {
    Table<Dossier> t;
    t.add({"patient", "", "The clinic's code for the patient, or their pseudonym."},
          [](const Dossier& d) { return d.patient().code; });
    t.add({"affected_side", "", "left, right or both, if it is known."}, [](const Dossier& d) {
      return std::array{"", "left", "right", "both"}.at(number(d.patient().affected_side));
    });
    t.add({"visual_field", "",
           "full, left_neglect, right_neglect, left_loss or right_loss, if it is known. With both "
           "neglect and loss, it gives the neglect."},
          [](const Dossier& d) {
            const db::Patient& patient = d.patient();
            if (patient.neglect == db::Deficit::kLeft) return "left_neglect";
            if (patient.neglect == db::Deficit::kRight) return "right_neglect";
            return std::array{"", "full", "left_loss", "right_loss"}.at(number(patient.field_loss));
          });
    t.add({"pseudonymised", "",
           "If true, names and typed text are left out, and dates are moved by a fixed time."},
          &Dossier::is_pseudonymised);
    t.add({"neglect", "", "none, left or right, if it is known."},
          [](const Dossier& d) { return deficit_name(d.patient().neglect); });
    t.add({"field_loss", "", "none, left or right, if it is known."},
          [](const Dossier& d) { return deficit_name(d.patient().field_loss); });
    return t;
  }();
  return table;
}

const Table<Summary>& session_table() {
  static const auto table = [] {
    Table<Summary> t;
    const auto add = [&t](const Column& column, auto read) {
      t.add(column,
            [read](const Summary& s) -> Cell { return std::invoke(read, s.recording.session); });
    };
    using S = db::Session;
    t.add(session_column(), [](const Summary& s) { return s.recording.number; });
    add(patient_table().columns().front(), &S::patient_code);
    add({"exercise", "", "The exercise's name."}, &S::exercise_name);
    add({"started_utc", "", "When it started, in UTC, as ISO 8601."}, &S::started);
    add({"duration_s", "s", "Its length, without pauses."},
        [](const S& s) { return Decimal{s.tally.duration.count()}; });
    add({"trials", "1", "The number of trials that ended."},
        [](const S& s) { return s.tally.trials; });
    add({"successes", "1", "The number of trials that succeeded."},
        [](const S& s) { return s.tally.successes; });
    add({"ending", "",
         "completed, stopped, time_up, interrupted, or incomplete if its end never arrived."},
        [](const S& s) { return s.tally.ending_name(); });
    add(simulated_column(), &S::simulated);
    // Columns that are new since the first release come last, so that the others keep their places.
    const auto add_measures = [&t](bool are_new) {
      for (const auto& measure : measures::session_measures()) {
        if (!measure.needs_eyes &&
            are_new == (measure.value == &measures::SessionMeasures::middle_success_share))
          add_measure(t, measure, &Summary::measures);
      }
    };
    add_measures(false);
    add_ratings(t, db::Feeling::kSickness);
    add_measures(true);
    add({"session_key", "",
         "Unlike its number, no other session ever has this. Empty if pseudonymised."},
        [](const S& s) {
          const bool is_hidden = s.key.text().find_first_not_of('0') == std::string::npos;
          return is_hidden ? Absent() : Cell(s.key.text());
        });
    add_looking(t, measures::session_measures(), &Summary::measures);
    t.add({"visit", "", "The number of the first of the sessions that were run at that sitting."},
          [](const Summary& s) { return s.recording.visit; });
    add_ratings(t, db::Feeling::kPain);
    add_ratings(t, db::Feeling::kFatigue);
    add({"felt_unwell", "", "Whether the patient felt unwell during it."},
        [](const S& s) { return s.unwell.has_value(); });
    add({"unwell_s", "s", "When they first did, on the session's clock."},
        [](const S& s) { return s.unwell ? Cell(Decimal{s.unwell->count()}) : Absent(); });
    return t;
  }();
  return table;
}

const Table<Event>& event_table() {
  static const auto table = [] {
    Table<Event> t;
    t.add(time_column(), [](const Event& e) { return Decimal{e.time_s}; });
    t.add({"type", "",
           "session_started, trial_started, grasped, released, returned, trial_ended, "
           "search_started, strategy_changed, rule_fired, help_changed, quality_changed, paused, "
           "resumed, tracking_lost, tracking_found, recentred, viewpoint_changed, calibrated, "
           "felt_unwell, plain_view_lifted, lean_started, lean_ended, control or session_ended."},
          &Event::type);
    t.add(frame_column(), &Event::frame);
    t.add({"strategy", "", "The name of the strategy in force."}, &Event::strategy);
    t.add({"trial", "", "The number of the trial that it belongs to."},
          [](const Event& e) { return ordinal(e.trial); });
    t.add({"object", "", "The name of the object concerned."}, &Event::object);
    t.add({"hand", "", "left or right."}, [](const Event& e) { return side_name(e.hand); });
    t.add({"detail", "", "What else there is to say: an outcome, a cause, or the new settings."},
          &Event::detail);
    return t;
  }();
  return table;
}

const Table<TrialMeasures>& trial_table() {
  static const auto table = [] {
    using T = TrialMeasures;
    Table<T> t;
    t.add({"trial", "", "The trial's number."}, [](const T& m) { return m.trial.number(); });
    t.add({"start_s", "s", "When it started, on the session's clock."},
          [](const T& m) { return Decimal{m.trial.start_s()}; });
    t.add({"end_s", "s", "When it ended."}, [](const T& m) { return Decimal{m.end_s}; });
    t.add({"duration_s", "s", "From its start to its end."},
          [](const T& m) { return Decimal{m.end_s - m.trial.start_s()}; });
    t.add({"outcome", "", "success, error or timeout."},
          [](const T& m) { return outcome_name(m.trial); });
    t.add({"item", "", "What was to be moved."}, [](const T& m) { return m.trial.item(); });
    t.add({"target", "", "What was to be reached."}, [](const T& m) { return m.trial.target(); });
    t.add({"reached", "", "What was reached."}, [](const T& m) { return m.trial.reached(); });
    t.add({"hand", "", "left or right, as the patient saw it."},
          [](const T& m) { return side_name(m.trial.hand()); });
    t.add({"strategy", "", "The name of the strategy in force when it ended."}, &T::strategy);
    t.add({"mirrored", "", "Whether the other hand did the moving, in mirror therapy."},
          [](const T& m) { return m.trial.mirrored(); });
    for (const auto& measure : measures::trial_measures()) {
      if (!measure.needs_eyes) add_measure(t, measure, std::identity());
    }
    t.add({"round", "",
           "In a comparison, its round, in which every strategy meets the same targets."},
          [](const T& m) { return ordinal(m.trial.round()); });
    t.add({"block", "", "In a comparison, its block: a run of trials with one strategy."},
          [](const T& m) { return ordinal(m.trial.block()); });
    add_looking(t, measures::trial_measures(), std::identity());
    return t;
  }();
  return table;
}

const Table<db::Note>& note_table() {
  static const auto table = [] {
    Table<db::Note> t;
    t.add(time_column(), [](const db::Note& note) { return Decimal{note.time.count()}; });
    t.add({"text", "", "What the therapist wrote."}, &db::Note::text);
    t.add({"amended", "", "Whether it had another wording before."}, &db::Note::is_amended);
    return t;
  }();
  return table;
}

const Table<db::Goal>& goal_table() {
  static const auto table = [] {
    using G = db::Goal;
    Table<G> t;
    t.add({"goal", "", "What the therapist wrote."}, &G::text);
    t.add({"set_on", "", "The day on which it was set, as ISO 8601."},
          [](const G& g) { return db::format_date(g.set_on); });
    t.add({"met_on", "", "The day on which it was met, if it was."},
          [](const G& g) { return g.met_on ? db::format_date(*g.met_on) : ""; });
    t.add({"scale", "", "The name of the test, if the goal is a score."}, &G::scale);
    t.add({"target", "", "That score."},
          [](const G& g) { return g.target ? Cell(Decimal{*g.target}) : Absent(); });
    return t;
  }();
  return table;
}

const Table<db::Score>& score_table() {
  static const auto table = [] {
    using S = db::Score;
    Table<S> t;
    t.add({"scale", "", "The name of a test that was taken outside Limn."}, &S::scale);
    t.add({"value", "", "The score, in the test's own units."},
          [](const S& s) { return Decimal{s.value}; });
    t.add({"taken_on", "", "The day of the test, as ISO 8601."},
          [](const S& s) { return db::format_date(s.taken_on); });
    return t;
  }();
  return table;
}

const Table<v1::Record>& pose_table() {
  static const auto table = [] {
    Table<v1::Record> t;
    for (const Channel& channel : pose_channels()) t.add(channel.column, channel.read);
    return t;
  }();
  return table;
}

const std::vector<Channel>& pose_channels() {
  static const auto channels = [] {
    std::vector<Channel> all{
        {time_column(), "LATENCY", "", "", [](const v1::Record& r) { return Decimal{r.time_s()}; }},
        {frame_column(), "MISC", "", "",
         [](const v1::Record& r) { return static_cast<std::int64_t>(r.frame()); }}};
    add_pose(all, "head", "head", [](const v1::PoseSample& sample) { return &sample.head(); });
    add_hand<&v1::PoseSample::left>(all, "left");
    add_hand<&v1::PoseSample::right>(all, "right");
    add_gaze(all);
    return all;
  }();
  return channels;
}

}  // namespace limn::exports
