#include "studio/ui/patients/patient_list.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListView>
#include <QShortcut>

#include "studio/ui/patients/patient_dialog.h"
#include "studio/ui/patients/roster_dialog.h"

namespace limn::ui {

PatientList::PatientList(const Context& context)
    : context_(context),
      search_(line_edit(tr("Search patients"), "search", tr("Search patients"))),
      list_(new QListView),
      nobody_(label(tr("Nobody matches."), "hint")),
      archived_(new QCheckBox(tr("Show archived"))) {
  list_->setObjectName("patients");
  list_->setAccessibleName(tr("Patients"));
  list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list_->setUniformItemSizes(true);
  list_->setLayoutMode(QListView::Batched);
  list_->setBatchSize(2000);
  list_->setModel(&model_);
  archived_->setObjectName("show-archived");
  fill(
      this,
      column({search_,
              nobody_,
              {list_, 1},
              archived_,
              row({{button(tr("Add…"), "add-patient", [this] { ask_for_new_patient(); }), 1},
                   {button(tr("Import…"), "import-patients", [this] { ask_for_roster(); }), 1}})}));
  nobody_->hide();
  archived_->hide();

  new QShortcut(QKeySequence::Find, this, [this] { search_->setFocus(); });
  connect(search_, &QLineEdit::textChanged, this, &PatientList::search);
  connect(archived_, &QCheckBox::toggled, this, &PatientList::search);
  connect(search_, &QLineEdit::returnPressed, this,
          [this] { list_->setCurrentIndex(model_.index(0)); });
  connect(&worker_, &Worker::failed, &context_.banner, &Banner::show_problem);
  connect(list_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
    const QModelIndexList rows = list_->selectionModel()->selectedRows();
    if (!rows.empty() && model_.patient_at(rows[0].row()) != chosen_)
      choose(model_.patient_at(rows[0].row()));
  });
}

void PatientList::reload(std::optional<db::PatientId> patient) {
  worker_.run([this, patient] {
    app::Workspace workspace(context_.workspace.folder);
    return [this, patient,
            entries = PatientModel::entries_for(db::list_patients(workspace.database))] {
      model_.show_entries(entries);
      chosen_ = patient;
      archived_->setVisible(model_.has_archived());
      search_->clear();
      search();
      if (patient) return choose(*patient);
      if (model_.rowCount({}) == 0) return Q_EMIT emptied();
      list_->setCurrentIndex(model_.index(0));
    };
  });
}

QWidget* PatientList::list() const { return list_; }

void PatientList::search() {
  model_.search(search_->text(), archived_->isChecked());
  nobody_->setVisible(model_.rowCount({}) == 0 && !search_->text().isEmpty());
  if (chosen_) list_->setCurrentIndex(model_.index_of(*chosen_));
}

void PatientList::choose(db::PatientId patient) {
  chosen_ = patient;
  context_.attempt([&] { Q_EMIT chosen(db::find_patient(context_.workspace.database, patient)); });
}

void PatientList::ask_for_new_patient() {
  (new PatientDialog(this, context_, {}, [this](db::PatientId patient) {
    reload(patient);
  }))->open();
}

void PatientList::ask_for_roster() {
  ask_for_file(
      this, tr("Import a list of patients"),
      tr("Spreadsheets (*.xlsx *.xlsm *.xls *.ods *.csv *.tsv *.txt)"), [this](const Path& file) {
        auto* dialog = new RosterDialog(this, context_.workspace.folder, file);
        connect(dialog, &RosterDialog::imported, this, [this](int added, int already_there) {
          context_.banner.show_notice(
              tr("Patients added: %1. Already here: %2.").arg(added).arg(already_there));
          reload(chosen_);
        });
        dialog->open();
      });
}

}  // namespace limn::ui
