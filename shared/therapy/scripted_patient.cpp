#include "shared/therapy/scripted_patient.h"

#include <algorithm>

namespace limn::therapy {
namespace {

/// The fraction of a reach that is covered at each fraction of its time (Flash and Hogan 1985).
float minimum_jerk(float t) { return t * t * t * (10 + t * (6 * t - 15)); }

}  // namespace

Hand resting_hand(Side side, const Pose& head) {
  const Pose right{{0.26F, -0.49F, -0.33F}, glm::angleAxis(0.3F, kUp)};
  return {Pose{head.position} * (side == Side::kLeft ? right.mirrored() : right)};
}

Hand breathing(Hand hand, Seconds now) {
  constexpr double kSwayM = 0.0003;
  constexpr double kRadiansPerSecond = 1.6;
  const double phase = kRadiansPerSecond * now.count();
  hand.pose.position += glm::vec3(0, kSwayM * std::sin(phase), kSwayM * std::cos(phase));
  return hand;
}

ScriptedPatient::ScriptedPatient(const Pose& head, std::uint32_t seed, double error_rate)
    : seated_head_(head), random_(seed), error_rate_(error_rate), body_{head} {
  for (const Side side : kSides) body_.hand(side) = resting_hand(side, head);
}

Body ScriptedPatient::step(Seconds now, const std::optional<Goal>& goal) {
  if (goal && planned_ != std::pair(goal->kind, goal->serial) && moves_.empty()) {
    plan(*goal);
    move_origin_ = body_.hand(side_).value();
    move_start_ = now;
  }
  move_hand(now);
  follow_with_head(now);
  last_step_ = now;
  return {body_.head,
          {breathing(body_.hands[0].value(), now), breathing(body_.hands[1].value(), now)}};
}

void ScriptedPatient::plan(const Goal& goal) {
  planned_ = {goal.kind, goal.serial};
  const glm::vec3 first = goal.way.front();
  side_ =
      goal.side.value_or(first.x < seated_head_.position.x - 0.05F ? Side::kLeft : Side::kRight);
  const glm::vec3 rest = resting_place(side_);
  const glm::vec3 slip = 0.02F * glm::vec3(chance() - 0.5, 0, chance() - 0.5);
  const glm::vec3 wrong = goal.wrong_ends.empty() ? first + kUp * 0.1F : goal.wrong_ends.front();
  const glm::vec3 end = (chance() < error_rate_ ? wrong : goal.way.back()) + slip;
  const Seconds pace(0.85 + 0.3 * chance());

  moves_ = {{rest, 0, 0.2 * pace}};
  if (goal.kind == Goal::Kind::kStretch) {
    constexpr float kArmM = 0.72F;
    const glm::vec3 shoulder =
        seated_head_.position + glm::vec3(side_ == Side::kLeft ? -0.17F : 0.17F, -0.22F, 0.05F);
    const glm::vec3 furthest = shoulder + kArmM * glm::normalize(first - shoulder);
    moves_.push_back({furthest, 0, pace});
    moves_.push_back({furthest, 0, 1.2 * pace});
  } else if (goal.kind == Goal::Kind::kCarry) {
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
  return resting_hand(side, seated_head_).pose.position;
}

double ScriptedPatient::chance() { return static_cast<double>(random_()) * 0x1p-32; }

}  // namespace limn::therapy
