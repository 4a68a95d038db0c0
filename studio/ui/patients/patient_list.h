#pragma once

#include <QWidget>

#include "studio/ui/common/context.h"
#include "studio/ui/patients/patient_model.h"

class QCheckBox;
class QLabel;
class QLineEdit;
class QListView;

namespace limn::ui {

/// The clinic's patients, with a search, and the ways to add more.
class PatientList : public QWidget {
  Q_OBJECT

 public:
  explicit PatientList(const Context& context);

  /// Reads them again, and then chooses `patient`; or failing that, the first.
  void reload(std::optional<db::PatientId> patient = {});
  void ask_for_new_patient();
  void ask_for_roster();
  QWidget* list() const;

 Q_SIGNALS:
  void chosen(const limn::db::Patient& patient);
  void emptied();

 private:
  void search();
  void choose(db::PatientId patient);

  Context context_;
  PatientModel model_;
  std::optional<db::PatientId> chosen_;
  QLineEdit* search_;
  QListView* list_;
  QLabel* nobody_;
  QCheckBox* archived_;
  Worker worker_;
};

}  // namespace limn::ui
