#pragma once

#include <QDialog>

#include "db/patients.h"

class QLabel;
class QLineEdit;

namespace limn::ui {

/// Adds a patient. It stays open, with what was typed, until that succeeds or is cancelled.
class PatientDialog : public QDialog {
  Q_OBJECT

 public:
  PatientDialog(db::Database& database, QWidget* parent);

 Q_SIGNALS:
  void added(const limn::db::Patient& patient);

 private:
  void save();

  db::Database& database_;
  QLineEdit* code_;
  QLineEdit* given_name_;
  QLineEdit* family_name_;
  QLineEdit* birth_date_;
  QLabel* problem_;
};

}  // namespace limn::ui
