#pragma once

#include "db/sessions.h"
#include "studio/export/export.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {

/// Asks what to export, in which form and where, and leaves the writing to `asked`.
class ExportDialog : public Dialog {
  Q_OBJECT

 public:
  /// `all` are the patient's sessions, oldest first.
  ExportDialog(QWidget* parent, const db::Session& chosen, const std::vector<db::Session>& all,
               const std::function<void(exports::Request)>& asked);
};

}  // namespace limn::ui
