#include "shared/measures/catalogue.h"

namespace limn::measures {

std::span<const Measure<TrialMeasures>> trial_measures() {
  using T = TrialMeasures;
  static const std::vector<Measure<T>> all{
      {"reaction_s", "s", "Reaction time", "From the trial's start until the hand sets off.",
       &T::reaction_s},
      {"movement_s", "s", "Movement time", "From setting off until the hand lets go or touches.",
       &T::movement_s},
      {"peak_speed_mps", "m/s", "Peak speed", "The hand's highest speed.", &T::peak_speed_mps},
      {"path_m", "m", "Path length", "How far the hand travelled while it was tracked.",
       &T::path_m},
      {"path_ratio", "1", "Path ratio", "The path's length over the shortest way. 1 is direct.",
       &T::path_ratio},
      {"movement_units", "1", "Movement units", "The number of peaks in speed. Fewer is smoother.",
       &T::movement_units},
      {"sparc", "1", "Smoothness (SPARC)", "Spectral arc length. Nearer to 0 is smoother.",
       &T::sparc},
      {"log_jerk", "1", "Smoothness (jerk)", "Log dimensionless jerk. Nearer to 0 is smoother.",
       &T::log_jerk},
      {"head_displacement_m", "m", "Head movement",
       "How far the head moved, as a stand-in for leaning.", &T::head_displacement_m},
      {"facing_s", "s", "Time facing the target",
       "How long the head was turned toward what was to be done.", &T::facing_s},
      {"deviation_m", "m", "Distance from the path",
       "The hand's mean distance from a curve that it traced.", &T::deviation_m},
      {"tracked_share", "1", "Hand tracked",
       "The share of the trial in which the hand was tracked.", &T::tracked_share},
      {"help", "1", "Help", "The share of the strategy's guidance that had not faded.", &T::help}};
  return all;
}

std::span<const Measure<SessionMeasures>> session_measures() {
  using S = SessionMeasures;
  static const std::vector<Measure<S>> all{
      {"success_share", "1", "Success", "The share of trials that succeeded.", &S::success_share},
      {"left_reach_m", "m", "Left reach", "The left hand's furthest level distance from the seat.",
       &S::left_reach_m},
      {"right_reach_m", "m", "Right reach",
       "The right hand's furthest level distance from the seat.", &S::right_reach_m},
      {"left_hand_share", "1", "Left hand used", "The share of trials that the left hand ended.",
       &S::left_hand_share},
      {"left_success_share", "1", "Success on the left",
       "The share of successes among trials that began on the left.", &S::left_success_share},
      {"right_success_share", "1", "Success on the right",
       "The share of successes among trials that began on the right.", &S::right_success_share},
      {"left_trial_s", "s", "Trial time on the left",
       "The mean length of trials that began on the left.", &S::left_trial_s},
      {"right_trial_s", "s", "Trial time on the right",
       "The mean length of trials that began on the right.", &S::right_trial_s},
      {"found_share", "1", "Targets found", "The share of a search's targets that were found.",
       &S::found_share},
      {"centre_of_cancellation", "1", "Centre of cancellation",
       "Where the targets found lay: -1 far left, 0 even, 1 far right.",
       &S::centre_of_cancellation}};
  return all;
}

}  // namespace limn::measures
