#include "studio/ui/common/declared_control.h"

#include <cmath>

#include "shared/base/text.h"
#include "shared/model/document.h"
#include "studio/ui/common/words.h"

namespace limn::ui {
namespace {

Form::Range range_of(const v1::Parameter& declared) {
  const float times = model::or_usual(declared.shown_times(), 1);
  const float least = declared.min() * times;
  const float most = declared.max() * times;
  const double span = most - least;
  if (declared.whole()) return {least, most, 1, content(declared.unit()), times};
  if (least == 0 && span == 1 && declared.unit().empty()) return {0, 100, 1, Form::tr("%"), 100};
  return {least, most, std::pow(10, std::floor(std::log10(span / 20) + 1e-6)),
          content(declared.unit()), times};
}

}  // namespace

bool add_declared_control(Form& form, const Subject& message, model::Field field,
                          const QString& name, NumbersAs numbers) {
  using google::protobuf::FieldDescriptor;
  const v1::Parameter& declared = model::declaration(field);
  const Form::Control control{content(declared.label()), name, content(declared.help())};
  if (field->type() == FieldDescriptor::TYPE_FLOAT) {
    const Binding<double> value = message.number(field->number(), declared.usual());
    if (declared.whole() && declared.max() == 1) {
      form.toggle(control, value);
    } else if (numbers == NumbersAs::kSliders) {
      form.slider(control, range_of(declared), value);
    } else {
      form.number(control, range_of(declared), value);
    }
  } else if (field->type() == FieldDescriptor::TYPE_ENUM) {
    QStringList options;
    for (int i = 0; i < field->enum_type()->value_count(); ++i) {
      const std::string& word = field->enum_type()->value(i)->name();
      options << content(word.front() + lower_case(word.substr(1)));
    }
    form.choice(control, options, message.number(field->number()));
  } else if (!declared.colour().empty()) {
    form.colour(control, message.text(field->number(), declared.colour()));
  } else {
    return false;
  }
  return true;
}

}  // namespace limn::ui
