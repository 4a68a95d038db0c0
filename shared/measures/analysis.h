#pragma once

#include <array>
#include <string>

#include "limn/v1/journal.pb.h"
#include "shared/measures/kinematics.h"

/// What can be told from a session's journal. docs/measures.md defines each measure.
namespace limn::measures {

struct TrialMeasures : Kinematics {
  v1::Trial trial;
  double end_s = 0;
  /// The name of the one in force when it ended.
  std::string strategy;
  std::optional<double> help;
  std::optional<double> head_displacement_m;
  std::optional<double> facing_s;
  std::optional<double> tracked_share;
  std::optional<double> deviation_m;
};

struct SessionMeasures {
  std::optional<double> success_share;
  std::optional<double> left_reach_m;
  std::optional<double> right_reach_m;
  /// By the hand that was seen to act.
  std::optional<double> left_hand_share;
  /// By the side of the body on which the trial's first object lay.
  std::optional<double> left_success_share;
  std::optional<double> right_success_share;
  std::optional<double> left_trial_s;
  std::optional<double> right_trial_s;
  std::optional<double> found_share;
  std::optional<double> centre_of_cancellation;
};

/// Reads a journal's records in order. It keeps the poses of one trial at a time.
class Analysis {
 public:
  /// `seat` is the scene's `head_m`.
  explicit Analysis(glm::vec3 seat) : seat_(seat) {}

  /// Gives a trial's measures at the record that ends it.
  std::optional<TrialMeasures> add(const v1::Record& record);
  SessionMeasures session() const;

 private:
  struct Mean {
    double sum = 0;
    int count = 0;
    void add(double value);
    std::optional<double> value() const;
  };
  struct Moment {
    double time_s;
    Pose head;
    /// Poses before this one do not join up with it.
    bool follows_break;
  };
  struct Trial {
    Timeline timeline;
    std::optional<double> release_s;
    std::vector<Moment> head;
    std::array<std::vector<Stretch>, 2> hands;
  };
  struct Search {
    /// The mean of the targets' bearings, and half of their range.
    double centre_deg = 0;
    double half_range_deg = 0;
    int shown = 0;
    Mean found;
  };

  void add_poses(const v1::Record& record);
  void add_event(const v1::Record& record);
  void forget_frozen(const v1::TrackingGap& gap);
  void start_search(const v1::SearchStarted& search);
  TrialMeasures measure(const v1::Record& record) const;
  void measure_head(TrialMeasures& out) const;
  void count(const TrialMeasures& measures);

  glm::vec3 seat_;
  std::string strategy_;
  double help_ = 1;
  bool is_broken_ = false;
  /// The newest poses, which come just before the record that starts a trial.
  v1::Record last_poses_;
  std::optional<Trial> trial_;

  /// Each pair is left first.
  std::array<std::optional<double>, 2> reach_m_;
  std::array<Mean, 2> side_successes_;
  std::array<Mean, 2> side_seconds_;
  Mean successes_;
  Mean left_hand_;
  std::optional<Search> search_;
  /// Over the rounds of a search that ran their course.
  Search searched_;
};

}  // namespace limn::measures
