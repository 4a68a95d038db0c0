#pragma once

#include "shared/model/parameter.h"
#include "studio/ui/common/form.h"

namespace limn::ui {

enum class NumbersAs { kSliders, kBoxes };

/// Adds the control that a field's `parameter` option describes: for a number, a tick, a choice or
/// a colour. Returns false, and adds nothing, for any other text.
bool add_declared_control(Form& form, const Subject& message, model::Field field,
                          const QString& name, NumbersAs numbers);

}  // namespace limn::ui
