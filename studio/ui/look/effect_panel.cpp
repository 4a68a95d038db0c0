#include "studio/ui/look/effect_panel.h"

#include <QCheckBox>

#include "shared/model/preset.h"
#include "studio/ui/common/declared_control.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

EffectPanel::EffectPanel(Source source) : source_(std::move(source)), form_(new Form) {
  for (Field effect : model::declared_fields(*v1::Preset::descriptor())) add_effect(effect);
  auto* advanced = new QCheckBox(tr("Show every setting"));
  advanced->setObjectName("advanced");
  connect(advanced, &QCheckBox::toggled, this, [this](bool on) {
    is_advanced_ = on;
    refresh();
  });
  connect(form_, &Form::explained, this, &EffectPanel::explained);
  fill(this, column({{scrolling({form_}), 1}, advanced}));
}

void EffectPanel::refresh() { form_->refresh(); }

void EffectPanel::add_effect(Field effect) {
  const v1::Parameter& declared = model::declaration(effect);
  form_->toggle(
      {content(declared.label()), "effect-" + qt(effect->name()), content(declared.help())},
      {[=, this] { return is_on(effect) ? 1 : 0; },
       [=, this](double on) { switch_effect(effect, on != 0); }},
      "heading");

  const Subject values =
      Subject([this]() -> const Subject::Message& { return source_.preset(); }, source_.write)
          .part(effect->number());
  int sliders = 0;
  for (Field field : model::declared_fields(*effect->message_type())) {
    add_parameter(values, field, qt(effect->name() + "-" + field->name()));
    // The simple view has the strength, and the number that is declared next.
    const bool is_simple =
        field->type() == google::protobuf::FieldDescriptor::TYPE_FLOAT && ++sliders <= 2;
    form_->only_if([=, this] { return is_on(effect) && (is_simple || is_advanced_); });
  }
}

void EffectPanel::add_parameter(const Subject& effect, Field field, const QString& name) {
  if (add_declared_control(*form_, effect, field, name, NumbersAs::kSliders)) return;
  if (field->containing_type() == v1::Picture::descriptor()) {
    form_->add(button(tr("Another picture…"), name, [this, image = effect.text(field->number())] {
      source_.choose_picture(image.set);
    }));
  } else {
    const v1::Parameter& declared = model::declaration(field);
    form_->choice({content(declared.label()), name, content(declared.help())}, source_.objects,
                  effect.text(field->number()));
  }
}

void EffectPanel::switch_effect(Field effect, bool on) {
  const auto change = [=, this](const std::string& picture) {
    source_.write({}, [&](Subject::Message& message) {
      auto& preset = static_cast<v1::Preset&>(message);
      v1::Preset::GetReflection()->ClearField(&preset, effect);
      if (on) v1::Preset::GetReflection()->MutableMessage(&preset, effect);
      if (!picture.empty()) preset.mutable_picture()->set_image(picture);
    });
  };
  if (!on || effect->number() != v1::Preset::kPictureFieldNumber) return change({});
  refresh();  // It is not on until there is a picture.
  source_.choose_picture(change);
}

bool EffectPanel::is_on(Field effect) const {
  return v1::Preset::GetReflection()->HasField(source_.preset(), effect);
}

}  // namespace limn::ui
