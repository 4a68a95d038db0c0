#pragma once

#include "studio/ui/common/form.h"

namespace limn::ui {

/// The settings of a v1::Task, other than its kind.
class TaskForm : public Form {
  Q_OBJECT

 public:
  explicit TaskForm(const Subject& task);
};

}  // namespace limn::ui
