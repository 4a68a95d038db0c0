#include "studio/ui/patients/patient_page.h"

#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTabWidget>

#include "studio/app/custody/erasure.h"
#include "studio/ui/common/patient_words.h"
#include "studio/ui/history/history_page.h"
#include "studio/ui/history/progress_page.h"
#include "studio/ui/patients/cautions.h"
#include "studio/ui/patients/patient_dialog.h"
#include "studio/ui/plan/plan_page.h"

namespace limn::ui {

PatientPage::PatientPage(const Context& context, QWidget* headset)
    : context_(context),
      name_(label({}, "title", "patient-name")),
      summary_(label({}, "hint", "patient-summary")),
      cautions_(new Cautions),
      plan_(new PlanPage(context, headset)),
      history_(new HistoryPage(context)),
      progress_(new ProgressPage(context)),
      tabs_(tabs("tabs",
                 {{tr("Plan"), plan_}, {tr("History"), history_}, {tr("Progress"), progress_}})) {
  QPushButton* details = button(tr("Details…"), "details", [this] {
    (new PatientDialog(this, context_, patient_, [this](db::PatientId id) {
      Q_EMIT details_changed(id);
    }))->open();
  });
  QPushButton* more = menu_button(tr("More"), "patient-more",
                                  {{{}, "archive", [this] { toggle_archived(); }},
                                   {tr("Erase…"), "erase", [this] { ask_to_erase(); }}});
  archive_ = more->menu()->actions().front();
  for (QLabel* line : {name_, summary_}) line->setMinimumWidth(1);  // However long a word is.
  fill(this,
       column({row({{column({name_, summary_}, 0), 1}, details, more}), cautions_, {tabs_, 1}}, 6));
  connect(history_, &HistoryPage::corrected, this, &PatientPage::refresh);
  connect(&worker_, &Worker::failed, &context_.banner, &Banner::show_problem);
}

void PatientPage::show_patient(const db::Patient& patient) {
  if (std::exchange(patient_, patient).id != patient.id) tabs_->setCurrentWidget(plan_);
  name_->setText(PatientWords::name(patient));
  summary_->setText(PatientWords::summary(patient));
  archive_->setText(patient.archived ? tr("Bring back from the archive") : tr("Archive"));
  refresh();
}

void PatientPage::refresh() {
  if (patient_.code.empty()) return;
  context_.attempt([this] { cautions_->show_patient(context_.workspace.database, patient_); });
  plan_->show_patient(patient_);
  history_->show_patient(patient_.id);
  progress_->show_patient(patient_.id);
}

void PatientPage::show_history() { tabs_->setCurrentWidget(history_); }

void PatientPage::toggle_archived() {
  context_.attempt([this] {
    db::Patient changed = patient_;
    changed.archived = !changed.archived;
    app::update_patient(context_.workspace, changed);
    if (changed.archived)
      context_.banner.show_notice(
          tr("%1 is archived. A search still finds them.").arg(PatientWords::name(changed)));
    Q_EMIT details_changed(changed.archived ? std::nullopt : std::optional(changed.id));
  });
}

void PatientPage::show_remains(const app::Remains& remains) {
  QStringList lines;
  for (const Path& copy : remains.holding)
    lines << tr("The backup %1 still holds them.").arg(qt(copy.string()));
  for (const Path& copy : remains.unreachable)
    lines << tr("The backup %1 could not be checked.").arg(qt(copy.string()));
  for (const std::string& station : remains.stations)
    lines << tr("“%1” will erase what it has when Limn next reaches it.").arg(qt(station));
  for (const std::string& other : remains.others) lines << sentence(other);
  if (lines.empty())
    return context_.banner.show_notice(tr("The patient is erased, and no backup holds them."));

  context_.banner.show_notice(tr("The patient is erased."));
  QListWidget* list = list_widget(tr("What is left"), "remains");
  list->setWordWrap(true);
  list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  list->setMinimumSize(620, 240);
  list->addItems(lines);
  auto* dialog = new Dialog(window(), tr("The patient is erased"));
  dialog->complete({label(tr("This is what is left of them:")), {list, 1}});
  dialog->open();
}

void PatientPage::ask_to_erase() {
  auto* dialog = new Dialog(this, tr("Erase %1?").arg(PatientWords::name(patient_)));
  QLineEdit* code = line_edit(tr("The patient's code"), "erase-code");
  const auto erase = [this, patient = patient_.id] {
    app::Workspace workspace(context_.workspace.folder);
    return [this, remains = app::erase_patient(workspace, patient)] {
      show_remains(remains);
      patient_ = {};
      Q_EMIT details_changed(std::nullopt);
    };
  };
  dialog->complete(
      {label(tr("Their details, plan, sessions, notes and home are deleted for good. To be sure, "
                "type their code, %1.")
                 .arg(qt(patient_.code))),
       code},
      tr("Erase"),
      [=, this] {
        if (code->text().trimmed().compare(qt(patient_.code), Qt::CaseInsensitive) != 0)
          throw Error(tr("That is not their code.").toStdString());
        worker_.run(erase);
      },
      "stop");
  dialog->open();
}

}  // namespace limn::ui
