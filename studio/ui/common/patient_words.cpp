#include "studio/ui/common/patient_words.h"

#include "studio/ui/common/words.h"

namespace limn::ui {

QString PatientWords::name(const db::Patient& patient) {
  const QString name = qt(patient.given_name + " " + patient.family_name).trimmed();
  return name.isEmpty() ? qt(patient.code) : name;
}

QString PatientWords::listed_code(const db::Patient& patient) {
  return patient.archived ? tr("%1 (archived)").arg(qt(patient.code)) : qt(patient.code);
}

QString PatientWords::summary(const db::Patient& patient) {
  QStringList parts;
  if (name(patient) != qt(patient.code)) parts << qt(patient.code);
  if (patient.birth_date) parts << tr("Born %1").arg(review::day(*patient.birth_date));
  if (patient.affected_side != db::AffectedSide::kUnknown)
    parts << affected_sides().value(number(patient.affected_side));
  if (patient.neglect != db::Deficit::kUnknown) parts << neglects().value(number(patient.neglect));
  if (patient.field_loss != db::Deficit::kUnknown)
    parts << visual_fields().value(number(patient.field_loss));
  if (patient.archived) parts << tr("Archived");
  return parts.join("  ·  ");
}

QStringList PatientWords::affected_sides() {
  return {tr("Not recorded"), tr("Left side affected"), tr("Right side affected"),
          tr("Both sides affected")};
}

QStringList PatientWords::neglects() {
  return {tr("Not recorded"), tr("No neglect"), tr("Left neglect"), tr("Right neglect")};
}

QStringList PatientWords::visual_fields() {
  return {tr("Not recorded"), tr("Full visual field"), tr("Left field loss"),
          tr("Right field loss")};
}

}  // namespace limn::ui
