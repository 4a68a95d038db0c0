#include "shared/therapy/calibration.h"

#include <algorithm>

#include "shared/model/convert.h"
#include "shared/model/fit.h"

namespace limn::therapy {
namespace {

using model::kReachBearingsDeg;

constexpr Seconds kRest{2};
constexpr Seconds kPlateau{1.2};
constexpr Seconds kLongestAttempt{10};
/// Less than this is no movement, and less than a tenth of it no gain.
constexpr float kMovementM = 0.05F;
constexpr float kRingDistanceM = 0.95F;
constexpr float kSectorDeg = 20;

}  // namespace

Calibration::Calibration(Side side, glm::vec3 head, float table_height_m)
    : side_(side), head_(head), table_height_m_(table_height_m) {}

std::optional<v1::Calibrated> Calibration::step(Seconds now, const Body& body, Happenings& out) {
  if (!attempt_) {
    if (!rest_until_) rest_until_ = now + kRest;
    if (now < *rest_until_) return std::nullopt;
    attempt_ = {now, body.head.position, now};
    goal_ = {Goal::Kind::kStretch, direction_, side_, {ring()}};
    out.signals.push_back({v1::SOUND_CHIME, ring()});
  }
  if (!follow(now, body, *attempt_)) return std::nullopt;

  v1::Calibrated result;
  result.set_hand(model::to_message(side_));
  if (!attempt_->origin) return result;
  out.signals.push_back({v1::SOUND_CLICK, ring(), 0.4F, side_});
  if (is_upward()) {
    reach_.set_height_m(attempt_->best_m.value());
    *result.mutable_reach() = reach_;
    return result;
  }
  reach_.add_distance_m(attempt_->best_m.value_or(0));
  ++direction_;
  attempt_.reset();
  goal_.reset();
  rest_until_.reset();
  return std::nullopt;
}

bool Calibration::follow(Seconds now, const Body& body, Attempt& attempt) const {
  if (const std::optional<Hand>& hand = body.hand(side_)) {
    const glm::vec3 place = hand->pose.position;
    if (!attempt.origin) attempt.origin = place;
    if (const std::optional<float> extent = extent_m(place, body.head.position - attempt.head)) {
      if (!attempt.best_m || *extent > *attempt.best_m + kMovementM / 10) {
        attempt.best_m = extent;
        attempt.best_place = place;
        attempt.last_gain = now;
      }
    }
  }
  const bool has_moved =
      attempt.best_m && glm::distance(attempt.best_place, attempt.origin.value()) > kMovementM;
  return (has_moved && now - attempt.last_gain >= kPlateau) ||
         now - attempt.started >= kLongestAttempt;
}

std::optional<float> Calibration::extent_m(glm::vec3 hand, glm::vec3 lean) const {
  const glm::vec3 offset = hand - head_;
  const auto believable = [](float metres, float least) {
    return std::clamp(metres, least, model::kLongestReachM);
  };
  if (is_upward()) return believable(offset.y - std::max(lean.y, 0.0F), -model::kLongestReachM);
  const float bearing = kReachBearingsDeg[direction_];
  if (std::abs(bearing_deg(offset) - bearing) > kSectorDeg) return std::nullopt;
  return believable(level_length(offset) - std::max(glm::dot(lean, toward_bearing(bearing)), 0.0F),
                    0);
}

bool Calibration::is_upward() const { return direction_ == kReachBearingsDeg.size(); }

glm::vec3 Calibration::ring() const {
  if (is_upward()) return head_ + kRingDistanceM * glm::vec3(0, 0.5F, -0.87F);
  return glm::vec3(head_.x, table_height_m_ + 0.2F, head_.z) +
         kRingDistanceM * toward_bearing(kReachBearingsDeg[direction_]);
}

const std::string& Calibration::instruction(const v1::Phrases& phrases) const {
  if (!attempt_ && direction_ > 0) return phrases.relax();
  return side_ == Side::kLeft ? phrases.reach_left() : phrases.reach_right();
}

void Calibration::draw(model::Overlay& overlay) const {
  constexpr glm::vec3 kYellow{0.98F, 0.85F, 0.2F};
  constexpr int kBeads = 9;
  using Shape = model::Mark::Shape;
  if (!attempt_) return;
  const Pose facing{ring(), glm::quatLookAt(glm::normalize(ring() - head_), kUp)};
  overlay.marks.push_back({Shape::kRing, facing, 0.2F, {kYellow, 1}});

  // A trail leads to it from the middle, for a patient who would not look that way.
  const glm::vec3 start(head_.x, table_height_m_ + 0.1F, head_.z - 0.3F);
  for (int i = 0; i < kBeads; ++i) {
    const glm::vec3 place = glm::mix(start, ring(), static_cast<float>(i) / kBeads);
    overlay.marks.push_back({Shape::kBead, {place}, 0.014F, {kYellow, 0.8F}});
  }
  if (attempt_->best_m)
    overlay.marks.push_back({Shape::kBead, {attempt_->best_place}, 0.035F, {1, 1, 1, 0.8F}});
}

}  // namespace limn::therapy
