#include "studio/ui/patients/patient_list.h"

#include <QListWidget>

#include "studio/ui/common/widgets.h"
#include "studio/ui/patients/patient_dialog.h"

namespace limn::ui {

QString display_name(const db::Patient& patient) {
  const QString name = qt(patient.given_name + " " + patient.family_name).trimmed();
  return name.isEmpty() ? qt(patient.code) : name;
}

PatientList::PatientList(db::Database& database) : database_(database), list_(new QListWidget) {
  setObjectName("sidebar");
  setFixedWidth(220);
  list_->setObjectName("patients");
  list_->setAccessibleName(tr("Patients"));
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  connect(list_, &QListWidget::currentRowChanged, this, [this](int row) {
    if (row >= 0) Q_EMIT chosen(patients_[row]);
  });
  QPushButton* add = button(tr("Add a patient…"), "add-patient");
  connect(add, &QPushButton::clicked, this, &PatientList::ask_for_new_patient);

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(16, 18, 16, 18);
  column->setSpacing(10);
  column->addWidget(label("Limn", "title"));
  column->addSpacing(8);
  column->addWidget(label(tr("Patients"), "heading"));
  column->addWidget(list_, 1);
  column->addWidget(add);
  column->addWidget(label(tr("Not a certified medical device."), "hint"));
}

void PatientList::reload(std::optional<db::PatientId> patient) {
  list_->clear();
  patients_ = db::list_patients(database_);
  int row = 0;
  for (const db::Patient& each : patients_) {
    if (each.id == patient) row = list_->count();
    const QString name = display_name(each);
    list_->addItem(name == qt(each.code) ? name : name + "\n" + qt(each.code));
  }
  list_->setCurrentRow(row);
}

void PatientList::ask_for_new_patient() {
  auto* dialog = new PatientDialog(database_, window());
  connect(dialog, &PatientDialog::added, this,
          [this](const db::Patient& patient) { reload(patient.id); });
  dialog->open();
}

}  // namespace limn::ui
