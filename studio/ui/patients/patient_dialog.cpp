#include "studio/ui/patients/patient_dialog.h"

#include <QLineEdit>
#include <QPlainTextEdit>

#include "studio/ui/common/date_field.h"
#include "studio/ui/common/patient_words.h"
#include "studio/ui/plan/plan_words.h"

namespace limn::ui {

PatientDialog::PatientDialog(QWidget* parent, const Context& context,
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
  auto* born = new DateField(tr("Date of birth"), "birth-date", before.birth_date);
  QComboBox* side = options(tr("Affected side"), "affected-side", PatientWords::affected_sides(),
                            number(before.affected_side));
  QComboBox* field = options(tr("Visual field"), "visual-field", PatientWords::visual_fields(),
                             number(before.field_loss));
  QComboBox* neglect =
      options(tr("Neglect"), "neglect", PatientWords::neglects(), number(before.neglect));
  auto* notes = new QPlainTextEdit(qt(before.notes));
  notes->setObjectName("notes");
  notes->setAccessibleName(tr("Precautions"));
  notes->setPlaceholderText(tr("Shown above their plan, and during each visit"));
  notes->setTabChangesFocus(true);
  notes->setFixedHeight(90);

  complete({label(tr("Names and precautions never reach the VR computer."), "hint"),
            labelled({code, given, family, born, side, neglect, field, notes})},
           known ? tr("Save") : tr("Add patient"), [=] {
             const db::Patient patient{before.id,
                                       code->text().toStdString(),
                                       given->text().toStdString(),
                                       family->text().toStdString(),
                                       born->date(),
                                       db::AffectedSide{side->currentIndex()},
                                       db::Deficit{neglect->currentIndex()},
                                       db::Deficit{field->currentIndex()},
                                       notes->toPlainText().toStdString(),
                                       before.archived};
             if (!known) return saved(db::add_patient(context.workspace.database, patient));
             const QString changes =
                 PlanWords::carried(app::update_patient(context.workspace, patient), patient);
             if (!changes.isEmpty()) context.banner.show_notice(changes);
             saved(patient.id);
           });
}

}  // namespace limn::ui
