#include "studio/ui/look/effect_panel.h"

#include <QCheckBox>

#include "shared/base/text.h"
#include "shared/model/preset.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

using google::protobuf::FieldDescriptor;

Form::Range range_of(const v1::Parameter& declared) {
  const double span = declared.max() - declared.min();
  if (declared.whole()) return {declared.min(), declared.max(), 1, content(declared.unit())};
  if (declared.min() == 0 && span == 1 && declared.unit().empty())
    return {0, 100, 1, EffectPanel::tr("%"), 100};
  return {declared.min(), declared.max(), std::pow(10, std::floor(std::log10(span / 20) + 1e-6)),
          content(declared.unit())};
}

}  // namespace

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
    const bool is_simple = field->type() == FieldDescriptor::TYPE_FLOAT && ++sliders <= 2;
    form_->only_if([=, this] { return is_on(effect) && (is_simple || is_advanced_); });
  }
}

void EffectPanel::add_parameter(const Subject& effect, Field field, const QString& name) {
  const v1::Parameter& declared = model::declaration(field);
  const Form::Control control{content(declared.label()), name, content(declared.help())};
  if (field->type() == FieldDescriptor::TYPE_FLOAT) {
    const Binding<double> value = effect.number(field->number(), declared.usual());
    declared.whole() && declared.max() == 1 ? form_->toggle(control, value)
                                            : form_->slider(control, range_of(declared), value);
  } else if (field->type() == FieldDescriptor::TYPE_ENUM) {
    QStringList options;
    for (int i = 0; i < field->enum_type()->value_count(); ++i) {
      const std::string& word = field->enum_type()->value(i)->name();
      options << content(word.front() + lower_case(word.substr(1)));
    }
    form_->choice(control, options, effect.number(field->number()));
  } else if (!declared.colour().empty()) {
    form_->colour(control, effect.text(field->number(), declared.colour()));
  } else if (field->containing_type() == v1::Picture::descriptor()) {
    form_->add(button(tr("Another picture…"), name, [this, image = effect.text(field->number())] {
      source_.choose_picture(image.set);
    }));
  } else {
    form_->choice(control, source_.objects, effect.text(field->number()));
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
