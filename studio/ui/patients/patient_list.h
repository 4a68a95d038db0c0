#pragma once

#include <QFrame>

#include "db/patients.h"

class QListWidget;

namespace limn::ui {

/// The name, or the code of a patient who has none.
QString display_name(const db::Patient& patient);

/// The window's sidebar.
class PatientList : public QFrame {
  Q_OBJECT

 public:
  explicit PatientList(db::Database& database);

  /// Reads the list again, and chooses `patient`, or else the first.
  void reload(std::optional<db::PatientId> patient = {});
  void ask_for_new_patient();

 Q_SIGNALS:
  void chosen(const limn::db::Patient& patient);

 private:
  db::Database& database_;
  std::vector<db::Patient> patients_;
  QListWidget* list_;
};

}  // namespace limn::ui
