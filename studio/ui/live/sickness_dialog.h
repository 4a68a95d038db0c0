#pragma once

#include <optional>

#include "db/sessions.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {

/// The Fast Motion Sickness scale of Keshavarz and Hecht (2011). One click answers it.
class SicknessDialog : public Dialog {
  Q_OBJECT

 public:
  /// `answered` gets nothing to start without asking, and is not called if the dialog is dismissed.
  SicknessDialog(QWidget* parent, db::Occasion occasion,
                 const std::function<void(std::optional<int>)>& answered);
};

}  // namespace limn::ui
