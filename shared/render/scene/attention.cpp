#include "shared/render/scene/attention.h"

#include <algorithm>

#include "shared/model/look_blender.h"

namespace limn::render {
namespace {

constexpr int kTopLevel = 5;
/// An object keeps its level until it is this much of a step into another, and for this long.
constexpr float kHysteresis = 0.25F;
constexpr Seconds kLeastStay{1};

/// Over eight points that divide the box evenly.
float mean_angle_deg(const Box& box, glm::vec3 head, glm::vec3 toward) {
  float sum = 0;
  for (const glm::vec3 corner : box.corners())
    sum += angle_deg((corner + box.centre()) / 2.0F - head, toward);
  return sum / 8;
}

}  // namespace

Attention::Attention(const v1::Scene& scene, std::optional<Stacking> scan) : scan_(scan) {
  for (const model::Member& member : model::members_of(scene))
    objects_.push_back({member.name, member.layer});
}

void Attention::update(const Frame& frame, std::span<const Box> boxes,
                       std::span<shader::Object> out) {
  const bool is_first = frame.time == Seconds(0);
  const auto ease = static_cast<float>(
      is_first ? kTopLevel : std::max(frame.time - last_time_, Seconds(0)) / model::kBlendTime);
  last_time_ = frame.time;
  if (frame.scene.target || is_first) last_target_ = frame.scene.target;

  const Pose& head = frame.viewer.head;
  std::array<std::optional<model::ObjectIndex>, shader::kHandsTag> interests;
  std::array<std::optional<model::ObjectIndex>, shader::kHandsTag> marks;
  for (std::size_t layer = 0; layer < frame.looks.size(); ++layer) {
    const v1::Abstraction& abstraction = frame.looks[layer].abstraction();
    const v1::Highlight& highlight = frame.looks[layer].highlight();
    if (abstraction.centre() == v1::Abstraction::TARGET) interests[layer] = last_target_;
    if (abstraction.centre() == v1::Abstraction::OBJECT)
      interests[layer] = find(abstraction.object());
    marks[layer] = highlight.object().empty() ? frame.scene.target : find(highlight.object());
  }

  for (std::size_t i = 0; i < objects_.size(); ++i) {
    Object& object = objects_[i];
    const auto index = static_cast<model::ObjectIndex>(i);
    const std::optional<model::LookIndex> own = frame.scene.objects[i].look;
    const std::size_t look = own ? number(*own) : number(object.layer);
    const v1::Abstraction& abstraction = frame.looks[look].abstraction();
    if (abstraction.automatic() > 0) {
      const std::optional<model::ObjectIndex> interest = interests[look];
      const glm::vec3 toward =
          interest ? boxes[number(*interest)].centre() - head.position : head.orientation * kAhead;
      const float steps = interest == index ? 0
                                            : mean_angle_deg(boxes[i], head.position, toward) /
                                                  abstraction.step_deg();
      const int wanted = std::min(1 + static_cast<int>(steps), kTopLevel);
      const bool has_left =
          std::abs(steps + 0.5F - static_cast<float>(object.chosen_level)) > 0.5F + kHysteresis;
      if (is_first || (wanted != object.chosen_level && has_left &&
                       frame.time - object.chosen_at >= kLeastStay)) {
        object.chosen_level = wanted;
        object.chosen_at = frame.time;
      }
    }
    object.level = moved_toward(object.level, static_cast<float>(object.chosen_level), ease);
    object.emphasis = moved_toward(object.emphasis, own || marks[look] == index ? 1 : 0, ease);

    const auto& [position, turn] = frame.scene.objects[i].pose;
    out[i] = {
        .orientation = {turn.x, turn.y, turn.z, turn.w},
        .position = {position, 1},
        .abstraction_level = std::lerp(abstraction.level(), object.level, abstraction.automatic()),
        .emphasis = object.emphasis};
  }

  if (!scan_) return;
  // A home is all around the patient, as far from any centre of interest as can be.
  const v1::Abstraction& abstraction = frame.looks[number(scan_->layer)].abstraction();
  const auto& [position, turn] = frame.scene.home;
  out[shader::kScanObject] = {.orientation = {turn.x, turn.y, turn.z, turn.w},
                              .position = {position, 1},
                              .abstraction_level = std::lerp(abstraction.level(), float{kTopLevel},
                                                             abstraction.automatic())};
}

std::optional<model::ObjectIndex> Attention::find(const std::string& name) const {
  const auto found = std::ranges::find(objects_, name, &Object::name);
  if (found == objects_.end()) return std::nullopt;
  return static_cast<model::ObjectIndex>(found - objects_.begin());
}

}  // namespace limn::render
