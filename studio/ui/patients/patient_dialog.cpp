#include "studio/ui/patients/patient_dialog.h"

#include <QFormLayout>
#include <QLineEdit>

#include "studio/ui/common/widgets.h"

namespace limn::ui {

PatientDialog::PatientDialog(db::Database& database, QWidget* parent)
    : QDialog(parent), database_(database), problem_(label({}, "mistake", "patient-problem")) {
  setWindowTitle(tr("Add a patient"));
  setAttribute(Qt::WA_DeleteOnClose);
  setMinimumWidth(460);

  auto* form = new QFormLayout;
  form->setSpacing(10);
  const auto field = [&](const QString& title, const char* name, const QString& hint) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(title);
    edit->setPlaceholderText(hint);
    form->addRow(title, edit);
    return edit;
  };
  code_ = field(tr("Code"), "code", tr("Your clinic's reference"));
  given_name_ = field(tr("Given name"), "given-name", tr("Optional"));
  family_name_ = field(tr("Family name"), "family-name", tr("Optional"));
  birth_date_ = field(tr("Date of birth"), "birth-date", tr("Optional, as in 1950-03-28"));

  QPushButton* cancel = button(tr("Cancel"), "cancel");
  QPushButton* add = button(tr("Add patient"), "save-patient", "primary");
  connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
  connect(add, &QPushButton::clicked, this, &PatientDialog::save);
  auto* buttons = new QHBoxLayout;
  buttons->addStretch();
  buttons->addWidget(cancel);
  buttons->addWidget(add);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(24, 20, 24, 20);
  column->setSpacing(12);
  column->addWidget(label(windowTitle(), "title"));
  column->addWidget(label(tr("Names stay on this computer. Exports carry only the code."), "hint"));
  column->addLayout(form);
  column->addWidget(problem_);
  column->addLayout(buttons);
  add->setDefault(true);
}

void PatientDialog::save() {
  try {
    db::Patient patient{.code = code_->text().toStdString(),
                        .given_name = given_name_->text().toStdString(),
                        .family_name = family_name_->text().toStdString()};
    const QString born = birth_date_->text().trimmed();
    if (!born.isEmpty()) patient.birth_date = db::parse_date(born.toStdString());
    patient.id = db::add_patient(database_, patient);
    Q_EMIT added(patient);
    accept();
  } catch (const std::exception& error) {
    problem_->setText(sentence(error.what()));
  }
}

}  // namespace limn::ui
