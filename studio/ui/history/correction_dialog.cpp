#include "studio/ui/history/correction_dialog.h"

#include <QLineEdit>

#include "db/corrections.h"
#include "shared/base/error.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/patient_words.h"

namespace limn::ui {

std::vector<db::SessionId> CorrectionDialog::eligible(Kind kind,
                                                      const std::vector<db::Session>& sessions) {
  std::vector<db::SessionId> ids;
  for (const db::Session& each : sessions) {
    if (kind == Kind::kMove || each.struck.has_value() == (kind == Kind::kReinstate))
      ids.push_back(each.id);
  }
  return ids;
}

QString CorrectionDialog::title_for(Kind kind) {
  return QStringList{tr("Move to another patient"), tr("Strike out"), tr("Put back")}.at(
      number(kind));
}

QComboBox* CorrectionDialog::other_patients(db::Database& database, db::PatientId but) {
  QComboBox* box = choice(tr("To"), "right-patient");
  box->addItem(tr("Choose the patient"));
  for (const db::Patient& patient : db::list_patients(database)) {
    if (patient.id == but) continue;
    // Two patients may have one name.
    QStringList parts{PatientWords::name(patient), qt(patient.code)};
    parts.removeDuplicates();
    if (patient.birth_date) parts << review::day(*patient.birth_date);
    if (patient.archived) parts << tr("Archived");
    box->addItem(parts.join("  ·  "), qlonglong{number(patient.id)});
  }
  return box;
}

CorrectionDialog::CorrectionDialog(QWidget* parent, db::Database& database, Kind kind,
                                   const VisitPart& selection,
                                   const std::function<void(QString)>& done)
    : Dialog(parent, title_for(kind)) {
  const db::Session& first = selection.sessions.front();
  QComboBox* scope = choice(tr("What"), "correction-scope");
  std::vector<std::vector<db::SessionId>> scopes;
  if (selection.sessions.size() < selection.visit.sessions.size()) {
    scope->addItem(tr("Only “%1”, %2")
                       .arg(translations::exercise_title(first.exercise_name, first.exercise_title),
                            day_and_time(first.started)));
    scopes.push_back({first.id});
  }
  scope->addItem(tr("The whole visit of %1").arg(day_and_time(selection.visit.first().started)));
  scopes.push_back(eligible(kind, selection.visit.sessions));

  QComboBox* patient = kind == Kind::kMove ? other_patients(database, first.patient) : nullptr;
  QLineEdit* reason = line_edit(tr("Reason"), "reason");
  std::vector<QWidget*> fields{scope, patient, reason};
  std::erase(fields, nullptr);
  const QStringList effects{
      tr("Its results and notes go along, and leave this patient's history."),
      tr("It stays in the history, but no longer counts in progress, reports or exports. It can be "
         "put back."),
      tr("It counts in progress, reports and exports again.")};

  complete({label(effects.at(number(kind))), labelled(fields),
            label(tr("The reason is kept in the audit trail."), "hint")},
           kind == Kind::kMove ? tr("Move") : title_for(kind), [=, &database] {
             if (patient != nullptr && patient->currentIndex() == 0)
               throw Error(tr("Choose the patient whose visit this was.").toStdString());
             const std::string why = reason->text().trimmed().toStdString();
             if (why.empty()) throw Error(tr("Give a reason.").toStdString());
             const std::vector<db::SessionId>& ids = scopes.at(scope->currentIndex());
             if (patient != nullptr) {
               db::move_sessions(database, ids, db::PatientId{patient->currentData().toLongLong()},
                                 why);
               done(tr("Moved to %1").arg(patient->currentText()));
             } else if (kind == Kind::kStrike) {
               db::strike_sessions(database, ids, why);
               done(tr("Struck out. It no longer counts."));
             } else {
               db::reinstate_sessions(database, ids, why);
               done(tr("Put back. It counts again."));
             }
           });
  fields.at(1)->setFocus();
}

}  // namespace limn::ui
