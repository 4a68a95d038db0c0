#include "shared/therapy/feedback/aids.h"

#include "shared/model/look_blender.h"

namespace limn::therapy {
namespace {

/// Close to the target if that is in view, and otherwise where the patient is looking.
model::Mark arrow(const Pose& head, glm::vec3 aim, float opacity) {
  constexpr float kClearM = 0.12F;
  const glm::vec3 gaze = head * (kAhead * glm::distance(head.position, aim));
  const glm::vec3 toward = glm::normalize(aim - gaze - 0.1F * kUp + 1e-4F * kAhead);
  const glm::vec3 place = aim - toward * std::max(kClearM, glm::distance(aim, gaze) - 0.25F);
  return {model::Mark::Shape::kArrow,
          {place, glm::quat(kAhead, toward)},
          0.11F,
          {0.98F, 0.85F, 0.2F, opacity}};
}

}  // namespace

void Aids::draw(Seconds step, const Wishes& wishes, const Situation& situation, const Pose& seat,
                const std::optional<Goal>& goal, model::Overlay& overlay) {
  constexpr Seconds kGlide{0.25};
  const auto most = static_cast<float>(step / model::kBlendTime);
  shown_ = {moved_toward(shown_.arrow, wishes.arrow, most),
            moved_toward(shown_.ghost, wishes.ghost, most)};
  time_ += step;

  if (shown_.arrow == 0) {
    aim_.reset();
  } else {
    aim_ = glm::mix(situation.aim(), aim_.value_or(situation.aim()),
                    static_cast<float>(std::exp(-step / kGlide)));
    overlay.marks.push_back(arrow(situation.head(), *aim_, shown_.arrow));
  }

  if (shown_.ghost == 0) return ghost_.reset();
  if (!ghost_) ghost_.emplace(seat, 0, Manner{.slowness = 1.6, .error_rate = 0});
  if (ghost_->is_resting()) {
    lesson_ = goal;
    if (lesson_) lesson_->serial = ++lessons_;
    if (lesson_ && lesson_->kind == Goal::Kind::kCarry && situation.is_holding())
      lesson_ = {Goal::Kind::kTouch, lessons_, situation.hand(), {situation.aim() + 0.05F * kUp}};
  }
  const Body body = ghost_->step(time_, lesson_);
  const Hand& hand = body.hand(ghost_->side()).value();
  overlay.hands.push_back({ghost_->side(),
                           model::posed_skeleton(ghost_->side(), hand.pose, hand.grip),
                           0.6F * shown_.ghost,
                           {0.45F, 0.85F, 1}});
}

}  // namespace limn::therapy
