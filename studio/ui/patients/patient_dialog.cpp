#include "studio/ui/patients/patient_dialog.h"

#include <QLineEdit>
#include <QPlainTextEdit>

#include "studio/ui/patients/patient_words.h"

namespace limn::ui {

PatientDialog::PatientDialog(QWidget* parent, db::Database& database,
                             const std::optional<db::Patient>& known,
                             const std::function<void(db::PatientId)>& saved)
    : Dialog(parent, known ? tr("Patient's details") : tr("Add a patient")) {
  const db::Patient before = known.value_or(db::Patient());
  const auto line = [](const QString& title, const char* name, const std::string& value,
                       const QString& hint) {
    QLineEdit* edit = line_edit(title, name, hint);
    edit->setText(qt(value));
    return edit;
  };
  const auto options = [](const QString& title, const char* name, const QStringList& texts,
                          int index) {
    QComboBox* box = choice(title, name);
    box->addItems(texts);
    box->setCurrentIndex(index);
    return box;
  };
  QLineEdit* code = line(tr("Code"), "code", before.code, tr("Your clinic's reference"));
  QLineEdit* given = line(tr("Given name"), "given-name", before.given_name, tr("Optional"));
  QLineEdit* family = line(tr("Family name"), "family-name", before.family_name, tr("Optional"));
  QLineEdit* born = line(tr("Date of birth"), "birth-date",
                         before.birth_date ? db::format_date(*before.birth_date) : "",
                         tr("Optional, as in 1950-03-28"));
  QComboBox* side = options(tr("Affected side"), "affected-side", PatientWords::affected_sides(),
                            number(before.affected_side));
  QComboBox* field = options(tr("Visual field"), "visual-field", PatientWords::visual_fields(),
                             number(before.field_loss));
  QComboBox* neglect =
      options(tr("Neglect"), "neglect", PatientWords::neglects(), number(before.neglect));
  auto* notes = new QPlainTextEdit(qt(before.notes));
  notes->setObjectName("notes");
  notes->setAccessibleName(tr("Notes"));
  notes->setTabChangesFocus(true);
  notes->setFixedHeight(90);

  complete({label(tr("Names and notes never reach the VR computer."), "hint"),
            labelled({code, given, family, born, side, neglect, field, notes})},
           known ? tr("Save") : tr("Add patient"), [=, &database] {
             db::Patient patient{before.id,
                                 code->text().toStdString(),
                                 given->text().toStdString(),
                                 family->text().toStdString(),
                                 std::nullopt,
                                 db::AffectedSide{side->currentIndex()},
                                 db::Deficit{neglect->currentIndex()},
                                 db::Deficit{field->currentIndex()},
                                 notes->toPlainText().toStdString(),
                                 before.archived};
             if (const QString date = born->text().trimmed(); !date.isEmpty())
               patient.birth_date = db::parse_date(date.toStdString());
             if (known) db::update_patient(database, patient);
             saved(known ? patient.id : db::add_patient(database, patient));
           });
}

}  // namespace limn::ui
