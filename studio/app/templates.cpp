#include "studio/app/templates.h"

#include <algorithm>

#include <google/protobuf/util/message_differencer.h>

#include "db/library.h"
#include "shared/model/preset.h"
#include "shared/model/strategy.h"
#include "studio/app/custody/erasure.h"
#include "studio/app/library.h"
#include "studio/app/plans.h"
#include "studio/app/sides.h"

namespace limn::app {
namespace {

template <typename Document>
bool is_named_after(const db::Patient& patient, const Document& document) {
  return !is_built_in<Document>(document.name()) &&
         (mentions(patient, document.name()) || mentions(patient, document.title()));
}

/// Whether the clinic has just this, for everyone.
template <typename Document>
bool is_everyones(Workspace& workspace, const db::Patient& patient, const Document& document) {
  return !is_named_after(patient, document) &&
         std::ranges::any_of(list<Document>(workspace), [&](const Document& each) {
           return google::protobuf::util::MessageDifferencer::Equals(each, document);
         });
}

bool has_thing(const v1::Scene& scene, const std::string& name) {
  return std::ranges::count(scene.objects(), name, &v1::Object::name) > 0 ||
         std::ranges::count(scene.scan().places(), name, &v1::Place::name) > 0;
}

/// Leaves its effects, but for a picture, which may be a photograph of theirs.
void make_nobodys(v1::Preset& preset, const v1::Scene& scene) {
  unname(preset);
  preset.clear_picture();
  const auto& fields = *v1::Preset::GetReflection();
  for (const model::Field effect : model::declared_fields(*v1::Preset::descriptor())) {
    const model::Field object = effect->message_type()->FindFieldByName("object");
    if (object == nullptr || !fields.HasField(preset, effect)) continue;
    google::protobuf::Message& settings = *fields.MutableMessage(&preset, effect);
    if (!has_thing(scene, settings.GetReflection()->GetString(settings, object)))
      settings.GetReflection()->ClearField(&settings, object);
  }
}

/// A look that was adjusted in their home may still name what is there.
void make_looks_nobodys(Workspace& workspace, const db::Patient& patient, const v1::Scene& scene,
                        v1::Step& step) {
  const auto erase_where = [](auto& items, const auto& test) {
    items.erase(std::remove_if(items.begin(), items.end(), test), items.end());
  };
  if (step.has_comparison()) {
    erase_where(*step.mutable_comparison()->mutable_strategies(),
                [&](const v1::Strategy& each) { return is_named_after(patient, each); });
  }
  v1::Strategy& look = *step.mutable_strategy();
  if (is_everyones(workspace, patient, look)) return;
  model::make_custom(look);
  erase_where(*look.mutable_rules(), [&](const v1::Rule& rule) {
    return rule.has_object() && !has_thing(scene, rule.object());
  });
  for (v1::Preset* preset : model::presets_in(look)) {
    if (!is_everyones(workspace, patient, *preset)) make_nobodys(*preset, scene);
  }
}

/// The hand that is to someone whose affected hand is `to` as `hand` is to one whose is `from`.
v1::Side same_hand(v1::Side hand, v1::Side from, v1::Side to) {
  if (from == v1::SIDE_NONE || hand == from) return to;
  return hand == v1::SIDE_NONE ? hand : other_side(to);
}

}  // namespace

int save_as_template(Workspace& workspace, const db::Patient& patient, const db::Plan& plan,
                     const std::string& title) {
  if (mentions(patient, title))
    fail("a template is for everyone, so leave this patient's name and code out of its name");
  const auto homes = db::homes(workspace.database);
  db::Plan shared;
  for (v1::Step step : plan) {
    if (homes.contains(step.exercise())) continue;
    const v1::Exercise exercise = find_exercise_for(workspace, patient.id, step.exercise());
    if (is_named_after(patient, exercise)) continue;
    if (!step.has_task()) *step.mutable_task() = exercise.task();
    step.mutable_task()->set_instructions(exercise.task().instructions());
    step.mutable_task()->set_side(
        same_hand(step.task().side(), affected_hand(patient), kTemplatesAffectedHand));
    make_looks_nobodys(workspace, patient, exercise.scene(), step);
    shared.push_back(std::move(step));
  }
  if (shared.empty())
    fail("every exercise in this plan is the patient's own, so none can go into a template");
  db::save_template(workspace.database, title, shared);
  return static_cast<int>(plan.size() - shared.size());
}

db::Plan plan_from_template(Workspace& workspace, const db::Patient& patient,
                            const std::string& title) {
  db::Plan plan = db::template_named(workspace.database, title);
  keep_what_is_offered(workspace, patient.id, plan);
  if (plan.empty()) fail("the exercises in this template have all been deleted");
  for (v1::Step& step : plan) {
    step.mutable_task()->set_side(
        same_hand(step.task().side(), kTemplatesAffectedHand, affected_hand(patient)));
    lead_toward(side_to_attend(patient), step);
  }
  return plan;
}

}  // namespace limn::app
