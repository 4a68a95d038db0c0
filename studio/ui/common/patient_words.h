#pragma once

#include <QCoreApplication>

#include "db/patients.h"

namespace limn::ui {

class PatientWords {
  Q_DECLARE_TR_FUNCTIONS(limn::ui::PatientWords)

 public:
  /// The code, if they have no name.
  static QString name(const db::Patient& patient);
  static QString listed_code(const db::Patient& patient);
  /// What else is known of them, on one line.
  static QString summary(const db::Patient& patient);

  /// In the order of their enumerators.
  static QStringList affected_sides();
  static QStringList neglects();
  static QStringList visual_fields();
};

}  // namespace limn::ui
