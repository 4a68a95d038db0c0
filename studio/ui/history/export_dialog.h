#pragma once

#include "db/sessions.h"
#include "studio/export/export.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {

/// Asks what to export, in which form and where, and leaves the writing to `asked`.
class ExportDialog : public Dialog {
  Q_OBJECT

 public:
  /// `chosen` are one or more sessions of a visit, and `all` the patient's. Both are oldest first.
  ExportDialog(QWidget* parent, const std::vector<db::Session>& chosen,
               const std::vector<db::Session>& all,
               const std::function<void(exports::Request)>& asked);

  /// For the file of the note on this session's visit, without an ending.
  static std::string note_name(const db::Session& session);
};

}  // namespace limn::ui
