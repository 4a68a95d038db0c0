#include "shared/therapy/scripted_patient.h"

#include <algorithm>

namespace limn::therapy {
namespace {

/// The fraction of a reach that is covered at each fraction of its time (Flash and Hogan 1985).
float minimum_jerk(float t) { return t * t * t * (10 + t * (6 * t - 15)); }

}  // namespace

ScriptedPatient::ScriptedPatient(const Pose& head, std::uint32_t seed, double error_rate)
    : seated_head_(head), random_(seed), error_rate_(error_rate), body_{head} {
  for (const Side side : kSides) {
    const glm::quat inward = glm::angleAxis(side == Side::kLeft ? -0.3F : 0.3F, kUp);
    body_.hand(side) = Hand{{resting_place(side), inward}};
  }
}

Body ScriptedPatient::step(Seconds now, const std::optional<Goal>& goal) {
  if (goal && goal->trial != planned_trial_ && moves_.empty()) {
    plan(*goal);
    move_origin_ = body_.hand(side_).value();
    move_start_ = now;
  }
  move_hand(now);
  follow_with_head(now);
  last_step_ = now;
  return body_;
}

void ScriptedPatient::plan(const Goal& goal) {
  planned_trial_ = goal.trial;
  const glm::vec3 first = goal.item.value_or(goal.destination);
  side_ = first.x < seated_head_.position.x - 0.05F ? Side::kLeft : Side::kRight;
  const glm::vec3 rest = resting_place(side_);
  const glm::vec3 slip = 0.02F * glm::vec3(chance() - 0.5, 0, chance() - 0.5);
  const glm::vec3 end = (chance() < error_rate_ ? goal.wrong_destination : goal.destination) + slip;
  const Seconds pace(0.85 + 0.3 * chance());

  moves_ = {{rest, 0, 0.2 * pace}};
  if (goal.item) {
    moves_.push_back({first, 0, 0.65 * pace, 0.06F});
    moves_.push_back({first, 1, 0.2 * pace});
    moves_.push_back({end, 1, 0.8 * pace, 0.08F});
    moves_.push_back({end, 0, 0.2 * pace});
  } else {
    moves_.push_back({end + kUp * 0.07F, 0, 0.7 * pace, 0.05F});
    moves_.push_back({end, 0, 0.2 * pace});
    moves_.push_back({end + kUp * 0.07F, 0, 0.15 * pace});
  }
  moves_.push_back({rest, 0, 0.5 * pace, 0.05F});
}

void ScriptedPatient::move_hand(Seconds now) {
  if (moves_.empty()) return;
  const Move& move = moves_.front();
  const auto progress = static_cast<float>(std::min((now - move_start_) / move.duration, 1.0));
  const float along = minimum_jerk(progress);

  Hand& hand = body_.hand(side_).value();
  hand.pose.position = glm::mix(move_origin_.pose.position, move.to, along) +
                       kUp * move.lift_m * 4.0F * along * (1 - along);
  hand.grip = glm::mix(move_origin_.grip, move.grip, along);

  // At most one move ends in a step, so the task sees each end however slow the frames are.
  if (progress == 1) {
    moves_.pop_front();
    move_origin_ = hand;
    move_start_ = now;
  }
}

void ScriptedPatient::follow_with_head(Seconds now) {
  constexpr Seconds kLag{0.6};
  const glm::vec3 reach = body_.hand(side_).value().pose.position - resting_place(side_);
  const glm::vec3 interest = moves_.size() > 1 ? moves_.front().to - seated_head_.position : kAhead;
  const float yaw = 0.35F * std::atan2(-interest.x, -interest.z);
  const auto pull = static_cast<float>(1 - std::exp((last_step_ - now) / kLag));

  const glm::vec3 leaning = seated_head_.position + 0.1F * glm::vec3(reach.x, 0, reach.z);
  body_.head.position = glm::mix(body_.head.position, leaning, pull);
  body_.head.orientation = glm::normalize(glm::slerp(
      body_.head.orientation, glm::angleAxis(yaw, kUp) * seated_head_.orientation, pull));
}

glm::vec3 ScriptedPatient::resting_place(Side side) const {
  return seated_head_.position + glm::vec3(side == Side::kLeft ? -0.26F : 0.26F, -0.49F, -0.33F);
}

double ScriptedPatient::chance() { return static_cast<double>(random_()) * 0x1p-32; }

}  // namespace limn::therapy
