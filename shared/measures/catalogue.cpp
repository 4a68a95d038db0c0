#include "shared/measures/catalogue.h"

namespace limn::measures {

constexpr bool kNeedsEyes = true;

std::span<const Measure<TrialMeasures>> trial_measures() {
  using T = TrialMeasures;
  static const std::vector<Measure<T>> all{
      {"reaction_s", "s", "Reaction time",
       "From the trial's start until the resting hand sets off.", &T::reaction_s},
      {"movement_s", "s", "Movement time", "From setting off until the hand lets go or touches.",
       &T::movement_s},
      {"peak_speed_mps", "m/s", "Peak speed", "The hand's highest speed.", &T::peak_speed_mps},
      {"path_m", "m", "Path length", "How far the hand travelled, from setting off.", &T::path_m},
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
      {"facing_s", "s", "Head turned to the target",
       "For how long. This is not looking: it goes by the head alone.", &T::facing_s},
      {"deviation_m", "m", "Distance from the path",
       "The hand's mean distance from a curve that it traced.", &T::deviation_m},
      {"tracked_share", "1", "Hand tracked",
       "The share of the trial in which the hand was tracked.", &T::tracked_share},
      {"help", "1", "Guidance left", "The share of a fading look's guidance that was still given.",
       &T::help},
      {"first_look_s", "s", "Time to first look",
       "From the trial's start until the eyes came to rest on the target.", &T::first_look_s,
       nullptr, kNeedsEyes}};
  return all;
}

std::span<const Measure<SessionMeasures>> session_measures() {
  using S = SessionMeasures;
  static const std::vector<Measure<S>> all{
      {"success_share", "1", "Success", "The share of trials that succeeded.", &S::success_share,
       &S::successes},
      {"left_reach_m", "m", "Left reach",
       "How far it got from the seat's middle, when it was used.", &S::left_reach_m},
      {"right_reach_m", "m", "Right reach",
       "How far it got from the seat's middle, when it was used.", &S::right_reach_m},
      {"left_hand_share", "1", "Left hand used",
       "Of the trials that a hand ended, those that the real left hand did.", &S::left_hand_share,
       &S::left_hand},
      {"left_success_share", "1", "Success on the left",
       "Of the trials, or a search's targets, on the patient's left.", &S::left_success_share,
       &S::on_left},
      {"middle_success_share", "1", "Success in the middle",
       "Of the trials, or a search's targets, straight ahead.", &S::middle_success_share,
       &S::in_middle},
      {"right_success_share", "1", "Success on the right",
       "Of the trials, or a search's targets, on the patient's right.", &S::right_success_share,
       &S::on_right},
      {"left_trial_s", "s", "Trial time on the left",
       "The mean, with failed trials; in a search, the time to find a target.", &S::left_trial_s},
      {"right_trial_s", "s", "Trial time on the right",
       "The mean, with failed trials; in a search, the time to find a target.", &S::right_trial_s},
      {"found_share", "1", "Targets found",
       "Of those shown. A round cut short counts only if it is the only one.", &S::found_share,
       &S::found},
      {"centre_of_cancellation", "1", "Centre of cancellation",
       "From -1 to 1. Above 0, the left was missed; below 0, the right.",
       &S::centre_of_cancellation},
      {"looked_share", "1", "Target looked at",
       "Of the trials in which the eyes were tracked well enough to tell.", &S::looked_share,
       &S::looked, kNeedsEyes},
      {"mean_first_look_s", "s", "First look",
       "The mean time until the eyes came to the target, where they did.", &S::mean_first_look_s,
       nullptr, kNeedsEyes},
      {"left_first_look_s", "s", "First look to the left",
       "The mean time until the eyes came to a target on the left.", &S::left_first_look_s, nullptr,
       kNeedsEyes},
      {"right_first_look_s", "s", "First look to the right",
       "The mean time until the eyes came to a target on the right.", &S::right_first_look_s,
       nullptr, kNeedsEyes}};
  return all;
}

}  // namespace limn::measures
