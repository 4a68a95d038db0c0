#pragma once

#include "studio/ui/common/context.h"
#include "studio/ui/common/form.h"

namespace limn::ui {

/// The ratings of sickness, pain and fatigue at which the clinic wants a warning.
class WarningsCard : public Form {
  Q_OBJECT

 public:
  explicit WarningsCard(const Context& context);

 protected:
  void showEvent(QShowEvent* event) override;
};

}  // namespace limn::ui
