#pragma once

#include <QScrollArea>

#include "db/patients.h"

class QLabel;

namespace limn::ui {

/// What to know before a patient puts the headset on: what went badly at their last visit, and the
/// whole of their precautions. It is as tall as they need, and scrolls past a quarter of the
/// window.
class Cautions : public QScrollArea {
  Q_OBJECT

 public:
  Cautions();

  void show_patient(db::Database& database, const db::Patient& patient);

 protected:
  bool event(QEvent* event) override;

 private:
  static QString trouble_at_last_visit(db::Database& database, db::PatientId patient);
  void fit_height();

  QLabel* trouble_;
  QLabel* precautions_;
};

}  // namespace limn::ui
