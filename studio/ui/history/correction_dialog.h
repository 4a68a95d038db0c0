#pragma once

#include "studio/ui/common/dialogs.h"
#include "studio/ui/history/visit_list.h"

namespace limn::ui {

/// Moves sessions to another patient, strikes them out or puts them back, for a stated reason.
class CorrectionDialog : public Dialog {
  Q_OBJECT

 public:
  enum class Kind { kMove, kStrike, kReinstate };

  /// Those of the sessions to which it can be done.
  static std::vector<db::SessionId> eligible(Kind kind, const std::vector<db::Session>& sessions);

  /// `done` is given a sentence that says what happened.
  CorrectionDialog(QWidget* parent, db::Database& database, Kind kind, const VisitPart& selection,
                   const std::function<void(QString)>& done);

 private:
  static QString title_for(Kind kind);
  static QComboBox* other_patients(db::Database& database, db::PatientId but);
};

}  // namespace limn::ui
