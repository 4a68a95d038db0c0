#include "shared/measures/analysis.h"

#include <algorithm>

#include "shared/base/units.h"
#include "shared/model/convert.h"

namespace limn::measures {
namespace {

using model::to_glm;

constexpr float kFacingDeg = 20;
/// A thing this near to the body's midline is on neither side.
constexpr float kMidlineM = 0.03F;

double path_m(const std::vector<Stretch>& stretches) {
  double sum = 0;
  for (const Stretch& samples : stretches) {
    for (std::size_t i = 1; i < samples.size(); ++i)
      sum += glm::distance(samples[i - 1].place, samples[i].place);
  }
  return sum;
}

}  // namespace

void Analysis::Mean::add(double value) {
  sum += value;
  ++count;
}

std::optional<double> Analysis::Mean::value() const {
  return count == 0 ? std::nullopt : std::optional(sum / count);
}

std::optional<TrialMeasures> Analysis::add(const v1::Record& record) {
  if (record.has_poses()) {
    add_poses(record);
    last_poses_ = record;
  }
  if (record.has_task_event()) add_event(record);
  if (record.has_started()) strategy_ = record.started().strategy();
  if (record.has_strategy_changed())
    std::tie(strategy_, help_) = std::pair(record.strategy_changed().name(), 1.0);
  if (record.has_help_changed()) help_ = record.help_changed().level();
  if (record.has_paused() || record.has_recentred()) is_broken_ = true;
  if (record.control().has_calibrate()) trial_.reset();
  if (record.tracking_gap().frozen()) forget_frozen(record.tracking_gap());
  if (record.has_search_started()) start_search(record.search_started());
  if (!record.has_trial()) return std::nullopt;

  const TrialMeasures measures = measure(record);
  count(measures);
  trial_.reset();
  return measures;
}

void Analysis::add_poses(const v1::Record& record) {
  const bool follows_break = std::exchange(is_broken_, false);
  if (!trial_) return;
  const v1::PoseSample& poses = record.poses();
  trial_->head.push_back({record.time_s(), model::to_pose(poses.head()), follows_break});
  for (const Side side : kSides) {
    const v1::PoseSample::Hand& hand = side == Side::kLeft ? poses.left() : poses.right();
    std::vector<Stretch>& stretches = trial_->hands[number(side)];
    if (stretches.empty() || (!stretches.back().empty() && (follows_break || !hand.has_pose())))
      stretches.emplace_back();
    if (!hand.has_pose()) continue;
    const glm::vec3 place = to_glm(hand.pose().position_m());
    stretches.back().push_back({record.time_s(), place});
    std::optional<double>& reach_m = reach_m_[number(side)];
    reach_m = std::max<double>(reach_m.value_or(0), level_length(place - seat_));
  }
}

void Analysis::add_event(const v1::Record& record) {
  const v1::TaskEvent::Kind kind = record.task_event().kind();
  if (kind == v1::TaskEvent::TRIAL_STARTED) {
    trial_ = Trial{.timeline = {.start_s = record.time_s()}};
    if (last_poses_.has_poses()) add_poses(last_poses_);
  }
  if (trial_ && kind == v1::TaskEvent::GRASPED) trial_->timeline.grasp_s = record.time_s();
  if (trial_ && kind == v1::TaskEvent::RELEASED) trial_->release_s = record.time_s();
}

/// A freeze is known only after a while, and so some of its poses were recorded.
void Analysis::forget_frozen(const v1::TrackingGap& gap) {
  const std::optional<Side> side = model::to_side(gap.hand());
  if (!trial_ || !side) return;
  for (Stretch& samples : trial_->hands[number(*side)])
    std::erase_if(samples, [&](const Sample& sample) { return sample.time_s > gap.since_s(); });
}

void Analysis::start_search(const v1::SearchStarted& search) {
  Mean bearings;
  Box range;
  for (const v1::Vec3& target : search.targets_m()) {
    bearings.add(bearing_deg(to_glm(target) - seat_));
    range.add(glm::vec3(bearing_deg(to_glm(target) - seat_)));
  }
  search_ = {bearings.value().value_or(0), std::max(range.size().x / 2, 1.0F),
             search.targets_m_size()};
}

TrialMeasures Analysis::measure(const v1::Record& record) const {
  TrialMeasures out{{}, record.trial(), record.time_s(), strategy_, help_};
  if (!trial_) return out;
  const v1::Trial& trial = record.trial();
  if (trial.curve_m() > 0) out.deviation_m = trial.deviation_m();

  const Side busier =
      path_m(trial_->hands[0]) > path_m(trial_->hands[1]) ? Side::kLeft : Side::kRight;
  const Side seen = model::to_side(trial.hand()).value_or(busier);
  const std::vector<Stretch>& stretches =
      trial_->hands[number(trial.mirrored() ? opposite(seen) : seen)];
  const Timeline timeline{trial.start_s(), trial_->timeline.grasp_s,
                          trial_->release_s.value_or(record.time_s()), trial.curve_m()};
  static_cast<Kinematics&>(out) = kinematics_of(stretches, timeline);
  // A movement that never ended has no duration.
  if (trial.outcome() == v1::Trial::TIMEOUT) out.movement_s.reset();

  double tracked_s = 0;
  for (const Stretch& samples : stretches)
    tracked_s += samples.empty() ? 0 : samples.back().time_s - samples.front().time_s;
  if (out.end_s > trial.start_s()) out.tracked_share = tracked_s / (out.end_s - trial.start_s());
  measure_head(out);
  return out;
}

void Analysis::measure_head(TrialMeasures& out) const {
  const std::vector<Moment>& moments = trial_.value().head;
  if (moments.empty()) return;
  double furthest_m = 0;
  double facing_s = 0;
  glm::vec3 origin = moments.front().head.position;
  for (std::size_t i = 1; i < moments.size(); ++i) {
    const auto& [time_s, head, follows_break] = moments[i];
    if (follows_break) origin = head.position;
    furthest_m = std::max<double>(furthest_m, glm::distance(head.position, origin));
    const bool is_fetching =
        out.trial.has_item_m() && time_s <= trial_->timeline.grasp_s.value_or(time_s);
    if (is_facing(head, to_glm(is_fetching ? out.trial.item_m() : out.trial.target_m()),
                  kFacingDeg))
      facing_s += time_s - moments[i - 1].time_s;
  }
  out.head_displacement_m = furthest_m;
  if (out.trial.has_target_m()) out.facing_s = facing_s;
}

void Analysis::count(const TrialMeasures& measures) {
  const v1::Trial& trial = measures.trial;
  const bool success = trial.outcome() == v1::Trial::SUCCESS;
  successes_.add(success ? 1 : 0);
  if (trial.hand() != v1::SIDE_NONE) left_hand_.add(trial.hand() == v1::SIDE_LEFT ? 1 : 0);
  const float across_m = (trial.has_item_m() ? trial.item_m() : trial.target_m()).x() - seat_.x;
  if (std::abs(across_m) > kMidlineM) {
    side_successes_[across_m < 0 ? 0 : 1].add(success ? 1 : 0);
    side_seconds_[across_m < 0 ? 0 : 1].add(measures.end_s - trial.start_s());
  }

  if (!search_) return;
  if (success)
    search_->found.add((bearing_deg(to_glm(trial.target_m()) - seat_) - search_->centre_deg) /
                       search_->half_range_deg);
  if (search_->found.count < search_->shown && trial.outcome() != v1::Trial::TIMEOUT) return;
  searched_.shown += search_->shown;
  searched_.found = {searched_.found.sum + search_->found.sum,
                     searched_.found.count + search_->found.count};
  search_.reset();
}

SessionMeasures Analysis::session() const {
  const Search search = searched_.shown > 0 ? searched_ : search_.value_or(Search());
  return {.success_share = successes_.value(),
          .left_reach_m = reach_m_[0],
          .right_reach_m = reach_m_[1],
          .left_hand_share = left_hand_.value(),
          .left_success_share = side_successes_[0].value(),
          .right_success_share = side_successes_[1].value(),
          .left_trial_s = side_seconds_[0].value(),
          .right_trial_s = side_seconds_[1].value(),
          .found_share = search.shown > 0 ? std::optional(1.0 * search.found.count / search.shown)
                                          : std::nullopt,
          .centre_of_cancellation = search.found.value()};
}

}  // namespace limn::measures
