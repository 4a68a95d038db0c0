#pragma once

#include <QCoreApplication>

#include "studio/app/plans.h"

namespace limn::ui {

class PlanWords {
  Q_DECLARE_TR_FUNCTIONS(limn::ui::PlanWords)

 public:
  /// A line for each: its exercise, hand and look.
  static QStringList steps(app::Workspace& workspace, db::PatientId patient, const db::Plan& plan);
  /// What has followed from correcting the patient's side. Empty if nothing has.
  static QString carried(const app::Carried& carried, const db::Patient& patient);
};

}  // namespace limn::ui
