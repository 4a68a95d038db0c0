#include <algorithm>
#include <numeric>
#include <span>

#include "shared/model/convert.h"
#include "shared/model/fit.h"
#include "shared/therapy/reach.h"
#include "shared/therapy/tasks/kinds.h"

namespace limn::therapy {
namespace {

constexpr float kWidestDeg = 56;
constexpr float kFurthestM = 0.5F;
constexpr float kNearestM = 0.24F;

/// A cancellation task. Targets and distractors hang on an arc across the view, with as many
/// targets on the left as on the right. Touching any target is a success and removes it; touching a
/// distractor is an error. A round ends when all are found, or a trial times out. In a
/// comparison only the block's targets hang, and a trial that fails takes its target with it.
class FindTask : public Task {
 public:
  using Task::Task;

 private:
  void lay_out() override;
  Goal begin_trial(v1::Trial& trial) override;
  std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) override;
  void end_trial(std::optional<v1::Trial::Outcome> outcome) override;
  void animate(Seconds step) override;

  void deal();
  void hang();
  void take_down(Index target);
  /// Columns from left to right, each with a place for every row.
  std::vector<std::vector<glm::vec3>> places(std::size_t count) const;

  /// In the order in which they get their places, and the order of each column's rows.
  std::vector<Index> dealt_;
  std::vector<std::vector<std::size_t>> rows_;
  /// Those not yet found, and after them the distractors.
  std::vector<Index> hanging_;
  std::vector<Index> gone_;
  /// The bearings of those found, added up.
  float found_deg_ = 0;
  std::size_t targets_left_ = 0;
  bool is_announced_ = false;
};

std::vector<std::vector<glm::vec3>> FindTask::places(std::size_t count) const {
  const std::size_t rows = count > 36 ? 4 : 3;
  const std::size_t columns = 2 * ((count + 2 * rows - 1) / (2 * rows));
  const glm::vec3 head = model::fitted_head(exercise().scene(), fit()).position;
  const Envelope envelope(exercise(), fit());
  const float lowest_m = model::table_height_m(exercise().scene(), fit()) + 0.17F;
  const float highest_m =
      std::max(std::min(head.y - 0.06F, envelope.highest_m()), lowest_m + 0.15F);

  // The arc narrows to where the hand comes at all, but stays even, so as to favour neither side.
  float widest_deg = kWidestDeg;
  const auto is_beyond = [&](float bearing, float distance_m) {
    return envelope.excess_m(head + distance_m * toward_bearing(bearing)) > 0;
  };
  while (widest_deg > 30 && (is_beyond(widest_deg, kNearestM) || is_beyond(-widest_deg, kNearestM)))
    widest_deg -= 2;

  const auto fraction = [](std::size_t i, std::size_t of) {
    return static_cast<float>(i) / static_cast<float>(of - 1);
  };
  std::vector<std::vector<glm::vec3>> grid(columns);
  for (std::size_t column = 0; column < columns; ++column) {
    const float bearing = std::lerp(-widest_deg, widest_deg, fraction(column, columns));
    float distance_m = kFurthestM;
    while (distance_m > kNearestM && is_beyond(bearing, distance_m)) distance_m -= 0.01F;
    for (std::size_t row = 0; row < rows; ++row) {
      grid[column].push_back(
          glm::vec3(head.x, std::lerp(lowest_m, highest_m, fraction(row, rows)), head.z) +
          distance_m * toward_bearing(bearing));
    }
  }
  return grid;
}

void FindTask::lay_out() { targets_left_ > 0 ? hang() : deal(); }

void FindTask::deal() {
  std::vector<Index> targets = with_role(v1::Object::TARGET);
  std::vector<Index> distractors = with_role(v1::Object::DISTRACTOR);
  begin_lot(targets.size());
  random().shuffle(targets);
  random().shuffle(distractors);
  dealt_ = targets;
  dealt_.insert(dealt_.end(), distractors.begin(), distractors.end());
  rows_.clear();
  for (const std::vector<glm::vec3>& column : places(dealt_.size())) {
    std::vector<std::size_t>& rows = rows_.emplace_back(column.size());
    std::iota(rows.begin(), rows.end(), 0);
    random().shuffle(rows);
  }
  // A block takes a run of them, which should be left and right by turns, and anywhere on a side.
  for (std::size_t i = 0; is_comparing() && i < targets.size(); ++i)
    std::swap(targets[i], targets[i % 2 + 2 * random().below(i / 2 + 1)]);

  hanging_ = end_lot(targets);
  targets_left_ = hanging_.size();
  hanging_.insert(hanging_.end(), distractors.begin(), distractors.end());
  found_deg_ = 0;
  is_announced_ = false;
  hang();
}

void FindTask::hang() {
  gone_.clear();
  const auto grid = places(dealt_.size());
  const glm::vec3 head = model::to_glm(exercise().scene().head_m());
  for (std::size_t i = 0; i < dealt_.size(); ++i) {
    // To the leftmost column, the rightmost, the second from the left, and so on, round and round.
    const std::size_t inward = i % grid.size() / 2;
    const std::size_t column = i % 2 == 0 ? inward : grid.size() - 1 - inward;
    const glm::vec3 place = grid[column][rows_[column][i / grid.size()]];
    model::ObjectState& state = state_of(dealt_[i]) = home_of(dealt_[i]);
    state.pose.orientation =
        glm::angleAxis(glm::radians(-bearing_deg(place - head)), kUp) * state.pose.orientation;
    state.pose.position += place - centre(dealt_[i]);
    if (std::ranges::count(hanging_, dealt_[i]) == 0) hide(dealt_[i]);
  }
}

void FindTask::take_down(Index target) {
  std::erase(hanging_, target);
  --targets_left_;
  gone_.push_back(target);
}

Goal FindTask::begin_trial(v1::Trial& trial) {
  if (targets_left_ == 0) deal();
  const std::span<const Index> targets = std::span(hanging_).first(targets_left_);
  if (!std::exchange(is_announced_, true)) {
    v1::SearchStarted& search = *record().mutable_search_started();
    for (const Index target : targets) model::assign(*search.add_targets_m(), centre(target));
  }

  // Help points to the side that has been searched least.
  const glm::vec3 head = model::to_glm(exercise().scene().head_m());
  const Index suggested = std::ranges::min(
      targets, {}, [&](Index target) { return found_deg_ * bearing_deg(centre(target) - head); });
  point_at(suggested);
  set_target(trial, suggested);
  Goal goal{.way = {centre(suggested)}, .approach = -kAhead};
  for (std::size_t i = 0; i < hanging_.size(); ++i)
    (i < targets_left_ ? goal.other_starts : goal.wrong_ends).push_back(centre(hanging_[i]));
  return goal;
}

std::optional<v1::Trial::Outcome> FindTask::follow(const Body& body, v1::Trial& trial) {
  const auto touch = new_touch(body, hanging_);
  if (!touch) return std::nullopt;
  const auto [touched, side] = *touch;
  trial.set_reached(object(touched).name());
  trial.set_hand(model::to_message(side));
  contact(touched, side);
  if (object(touched).role() != v1::Object::TARGET) return v1::Trial::ERROR;

  set_target(trial, touched);
  take_down(touched);
  found_deg_ += bearing_deg(centre(touched) - model::to_glm(exercise().scene().head_m()));
  return v1::Trial::SUCCESS;
}

void FindTask::end_trial(std::optional<v1::Trial::Outcome> outcome) {
  if (!outcome || outcome == v1::Trial::SUCCESS) return;
  if (is_comparing()) {
    take_down(state().target.value());
  } else if (outcome == v1::Trial::TIMEOUT) {
    targets_left_ = 0;
  }
}

void FindTask::animate(Seconds step) {
  constexpr Seconds kShrinkTime{0.12};
  for (const Index target : gone_) {
    glm::vec3& scale = state_of(target).scale;
    scale = glm::max(scale * static_cast<float>(std::exp(-step / kShrinkTime)), kHiddenScale);
  }
}

}  // namespace

std::unique_ptr<Task> make(OfKind<v1::Task::FIND> /*kind*/, const Makings& from) {
  return std::make_unique<FindTask>(from.exercise, from.fit);
}

}  // namespace limn::therapy
