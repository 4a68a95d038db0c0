#include "studio/app/sides.h"

#include "shared/model/built_in.h"
#include "shared/model/preset.h"
#include "shared/model/strategy.h"

namespace limn::app {
namespace {

/// Of a preset that has been turned round.
void rename_as_twin(v1::Preset& preset) {
  for (const std::string kind : {"neglect-", "mask-"}) {
    const bool was_left = preset.name() == kind + "left";
    if (!was_left && preset.name() != kind + "right") continue;
    const std::string name = kind + (was_left ? "right" : "left");
    const v1::Preset& twin = model::built_in_preset(name);
    preset.set_name(twin.name());
    preset.set_title(twin.title());
    preset.set_description(twin.description());
    return;
  }
  unname(preset);
}

bool turn_toward(v1::Side side, v1::Preset& preset) {
  // What is hidden lies to the right if its angle is positive, and the eyes go the other way.
  const auto hides_side = [side](float angle_deg) {
    return (side == v1::SIDE_LEFT && angle_deg < 0) || (side == v1::SIDE_RIGHT && angle_deg > 0);
  };
  const v1::Preset whole = model::completed(preset);
  const v1::Gradient& veil = whole.gradient();
  const v1::FieldMask& mask = whole.field_mask();
  const bool turns_veil = veil.strength() > 0 && hides_side(veil.full_deg() - veil.clear_deg());
  const bool turns_mask = mask.strength() > 0 && hides_side(mask.from_deg() + mask.to_deg());
  if (turns_veil) {
    preset.mutable_gradient()->set_clear_deg(-veil.clear_deg());
    preset.mutable_gradient()->set_full_deg(-veil.full_deg());
  }
  if (turns_mask) {
    preset.mutable_field_mask()->set_from_deg(-mask.to_deg());
    preset.mutable_field_mask()->set_to_deg(-mask.from_deg());
  }
  if (turns_veil || turns_mask) rename_as_twin(preset);
  return turns_veil || turns_mask;
}

bool turn_toward(v1::Side side, v1::Strategy& look) {
  bool turned = false;
  for (v1::Preset* preset : model::presets_in(look)) turned = turn_toward(side, *preset) || turned;
  return turned;
}

}  // namespace

void unname(v1::Preset& preset) {
  preset.set_name("custom");
  preset.set_title("Your own");
  preset.clear_description();
}

v1::Side affected_hand(const db::Patient& patient) {
  if (patient.affected_side == db::AffectedSide::kLeft) return v1::SIDE_LEFT;
  return patient.affected_side == db::AffectedSide::kRight ? v1::SIDE_RIGHT : v1::SIDE_NONE;
}

v1::Side side_to_attend(const db::Patient& patient) {
  if (patient.neglect == db::Deficit::kLeft) return v1::SIDE_LEFT;
  return patient.neglect == db::Deficit::kRight ? v1::SIDE_RIGHT : affected_hand(patient);
}

v1::Side other_side(v1::Side side) {
  if (side == v1::SIDE_NONE) return side;
  return side == v1::SIDE_LEFT ? v1::SIDE_RIGHT : v1::SIDE_LEFT;
}

bool lead_toward(v1::Side side, v1::Strategy& look, v1::Comparison& comparison) {
  bool turned = turn_toward(side, look);
  if (turned) model::make_custom(look);
  // These keep their names, by which the comparison tells them apart.
  for (v1::Strategy& each : *comparison.mutable_strategies())
    turned = turn_toward(side, each) || turned;
  return turned;
}

bool lead_toward(v1::Side side, v1::Step& step) {
  v1::Comparison none;
  return lead_toward(side, *step.mutable_strategy(),
                     step.has_comparison() ? *step.mutable_comparison() : none);
}

}  // namespace limn::app
