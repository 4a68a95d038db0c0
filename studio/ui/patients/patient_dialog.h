#pragma once

#include "db/patients.h"
#include "studio/ui/common/context.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {

/// Adds a patient, or changes one's details.
class PatientDialog : public Dialog {
  Q_OBJECT

 public:
  PatientDialog(QWidget* parent, const Context& context, const std::optional<db::Patient>& known,
                const std::function<void(db::PatientId)>& saved);
};

}  // namespace limn::ui
