#include <algorithm>
#include <utility>

#include "shared/model/convert.h"
#include "shared/therapy/tasks/kinds.h"

namespace limn::therapy {
namespace {

constexpr float kSpacingM = 0.004F;

/// A Catmull-Rom spline through `knots`, as points that are `kSpacingM` apart.
std::vector<glm::vec3> curve_through(const std::vector<glm::vec3>& knots) {
  const auto knot = [&](std::ptrdiff_t i) {
    return knots[std::clamp<std::ptrdiff_t>(i, 0, std::ssize(knots) - 1)];
  };
  std::vector<glm::vec3> points{knots.front()};
  for (std::ptrdiff_t i = 0; i + 1 < std::ssize(knots); ++i) {
    const glm::vec3 chord = knot(i + 1) - knot(i);
    const glm::vec3 leaving = (knot(i + 1) - knot(i - 1)) / 2.0F;
    const glm::vec3 arriving = (knot(i + 2) - knot(i)) / 2.0F;
    const int steps = 1 + static_cast<int>(40 * glm::length(chord) / kSpacingM);
    for (int step = 1; step <= steps; ++step) {
      const float t = static_cast<float>(step) / static_cast<float>(steps);
      const glm::vec3 point =
          knot(i) + t * (leaving + t * (3.0F * chord - 2.0F * leaving - arriving +
                                        t * (leaving + arriving - 2.0F * chord)));
      if (glm::distance(point, points.back()) >= kSpacingM) points.push_back(point);
    }
  }
  return points;
}

/// Follow a smooth curve that runs through the targets in their order, from whichever end lights
/// up. Reaching the other end is a success, and straying beyond the tolerance is an error. A
/// hand that is at the start only because of the last trial may trace from there, or leave.
class TraceTask : public Task {
 public:
  using Task::Task;

  glm::vec3 aim() const override;
  bool is_holding() const override { return tracing_.has_value(); }
  void draw(model::Overlay& overlay) const override;

 private:
  struct Tracing {
    Side side;
    glm::vec3 last_place;
    /// The furthest point of the curve that the hand has passed.
    std::size_t reached = 0;
    double deviation_sum_m = 0;
    int samples = 0;
  };

  void lay_out() override;
  Goal begin_trial(v1::Trial& trial) override;
  std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) override;
  void end_trial(std::optional<v1::Trial::Outcome> outcome) override;

  void look_for_start(const Body& body, v1::Trial& trial);
  /// Undoes a start that the patient did not mean.
  void let_go(v1::Trial& trial);
  void light(Index end);

  float tolerance_m_ = model::setting(exercise().task(), v1::Task::kToleranceMFieldNumber);
  /// Both run in the direction of the present trial. The curve's points are evenly spaced.
  std::vector<Index> targets_;
  std::vector<glm::vec3> curve_;
  std::optional<Tracing> tracing_;
  /// The hand whose trial ended before it did, and which may still go on to the curve's end.
  std::optional<Side> unfinished_;
  /// Whether each hand may come to the start without meaning to.
  std::array<bool, 2> is_excused_{};
  /// In a comparison, the ends from which the next trials start, last first.
  std::vector<Index> starts_;
};

void TraceTask::lay_out() {
  targets_ = with_role(v1::Object::TARGET);
  std::vector<glm::vec3> knots;
  for (const Index target : targets_) knots.push_back(centre(target));
  curve_ = curve_through(knots);
}

Goal TraceTask::begin_trial(v1::Trial& trial) {
  if (is_comparing() && starts_.empty()) {
    const std::vector<Index> in_order = with_role(v1::Object::TARGET);
    starts_ = draw_lot({in_order.front(), in_order.back()});
  }
  is_excused_ = {};
  if (is_comparing() ? targets_.front() != starts_.back() : random().below(2) == 1) {
    std::ranges::reverse(targets_);
    std::ranges::reverse(curve_);
    if (unfinished_) is_excused_[number(*unfinished_)] = true;
  }
  light(targets_.front());
  trial.set_item(object(targets_.front()).name());
  model::assign(*trial.mutable_item_m(), curve_.front());
  set_target(trial, targets_.back());
  return {.kind = Goal::Kind::kTrace, .way = curve_};
}

void TraceTask::look_for_start(const Body& body, v1::Trial& trial) {
  const bool is_first_step = now().count() == trial.start_s();
  for (const Side side : kSides) {
    const std::optional<Hand>& hand = body.hand(side);
    // A hand that is not seen may be anywhere.
    const float away_m = hand ? glm::distance(hand->pose.position, curve_.front()) : 0;
    if (is_first_step && away_m <= tolerance_m_) is_excused_[number(side)] = true;
    if (tracing_ || !hand || away_m > tolerance_m_ / 2) continue;
    tracing_ = {side, hand->pose.position};
    trial.set_hand(model::to_message(side));
    report(v1::TaskEvent::GRASPED, targets_.front(), side);
    contact(targets_.front(), side);
    light(targets_.back());
  }
}

void TraceTask::let_go(v1::Trial& trial) {
  const Side side = std::exchange(tracing_, std::nullopt).value().side;
  is_excused_[number(side)] = false;
  trial.clear_hand();
  trial.clear_curve_m();
  trial.clear_deviation_m();
  report(v1::TaskEvent::RELEASED, targets_.front(), side);
  light(targets_.front());
}

std::optional<v1::Trial::Outcome> TraceTask::follow(const Body& body, v1::Trial& trial) {
  look_for_start(body, trial);
  if (!tracing_ || !body.hand(tracing_->side)) return std::nullopt;

  // Only as far on as the hand could have come, so that it cannot jump where the curve nears
  // itself.
  const glm::vec3 place = body.hand(tracing_->side).value().pose.position;
  const float moved_m = glm::distance(std::exchange(tracing_->last_place, place), place);
  const std::size_t horizon = std::min(
      tracing_->reached + static_cast<std::size_t>((2 * moved_m + tolerance_m_) / kSpacingM) + 1,
      curve_.size());
  const auto nearest = std::min_element(
      curve_.begin(), curve_.begin() + static_cast<std::ptrdiff_t>(horizon),
      [&](glm::vec3 a, glm::vec3 b) { return glm::distance(a, place) < glm::distance(b, place); });
  const float deviation_m = glm::distance(*nearest, place);
  tracing_->reached = std::max<std::size_t>(tracing_->reached, nearest - curve_.begin());
  tracing_->deviation_sum_m += deviation_m;
  trial.set_deviation_m(static_cast<float>(tracing_->deviation_sum_m / ++tracing_->samples));
  trial.set_curve_m(static_cast<float>(tracing_->reached) * kSpacingM);

  if (deviation_m > tolerance_m_) {
    const bool has_set_off =
        trial.curve_m() > 2 * tolerance_m_ || tracing_->reached > curve_.size() / 2;
    if (has_set_off || !is_excused_[number(tracing_->side)]) return v1::Trial::ERROR;
    let_go(trial);
    return std::nullopt;
  }
  if (static_cast<float>(curve_.size() - 1 - tracing_->reached) * kSpacingM > tolerance_m_ / 4)
    return std::nullopt;
  trial.set_reached(trial.target());
  contact(targets_.back(), tracing_->side);
  return v1::Trial::SUCCESS;
}

void TraceTask::end_trial(std::optional<v1::Trial::Outcome> outcome) {
  if (outcome && is_comparing()) starts_.pop_back();
  unfinished_ =
      tracing_ && outcome != v1::Trial::SUCCESS ? std::optional(tracing_->side) : std::nullopt;
  tracing_.reset();
  for (const Index target : targets_) state_of(target).glow = 0;
}

void TraceTask::light(Index end) {
  for (const Index target : targets_) state_of(target).glow = target == end ? 1 : 0;
  point_at(end);
}

glm::vec3 TraceTask::aim() const {
  constexpr std::size_t kAheadPoints = 20;
  return tracing_ ? curve_[std::min(tracing_->reached + kAheadPoints, curve_.size() - 1)]
                  : curve_.front();
}

void TraceTask::draw(model::Overlay& overlay) const {
  constexpr std::size_t kMostBeads = 100;
  constexpr glm::vec4 kToDo{1, 1, 1, 1};
  constexpr glm::vec4 kDone{0.34F, 0.71F, 0.91F, 1};
  const std::size_t stride = std::max<std::size_t>(curve_.size() / kMostBeads + 1, 4);
  for (std::size_t i = stride; i + 1 < curve_.size(); i += stride) {
    const bool is_done = tracing_ && i <= tracing_->reached;
    overlay.marks.push_back({model::Mark::Shape::kBead,
                             {curve_[i]},
                             is_done ? 0.018F : 0.011F,
                             is_done ? kDone : kToDo});
  }
}

}  // namespace

std::unique_ptr<Task> make(OfKind<v1::Task::TRACE> /*kind*/, const Makings& from) {
  return std::make_unique<TraceTask>(from.exercise, from.fit);
}

}  // namespace limn::therapy
