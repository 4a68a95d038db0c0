#include "studio/ui/history/history_page.h"

#include <QDateTime>
#include <QHeaderView>
#include <QTreeWidget>

#include "studio/export/csv.h"
#include "studio/ui/common/banner.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

/// Never one that exists, so that an export replaces nothing.
Path new_folder(const Path& parent, const std::string& name) {
  Path folder = parent / name;
  for (int copy = 2; std::filesystem::exists(folder); ++copy)
    folder = parent / fmt::format("{} ({})", name, copy);
  return folder;
}

}  // namespace

HistoryPage::HistoryPage(app::Workspace& workspace, Banner& banner)
    : data_(workspace.folder),
      banner_(banner),
      table_(new QTreeWidget),
      hint_(label({}, "hint")),
      export_(button(tr("Export as CSV…"), "export", "primary")) {
  table_->setObjectName("sessions");
  table_->setAccessibleName(tr("Sessions"));
  table_->setHeaderLabels(
      {tr("Started"), tr("Exercise"), tr("Length"), tr("Successful trials"), tr("Notes")});
  table_->setRootIsDecorated(false);
  table_->header()->setSectionResizeMode(QHeaderView::Stretch);

  auto* footer = new QHBoxLayout;
  footer->addWidget(hint_, 1);
  footer->addWidget(export_);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins({});
  column->setSpacing(14);
  column->addWidget(table_, 1);
  column->addLayout(footer);

  connect(&worker_, &Worker::failed, &banner_, &Banner::show_problem);
  connect(export_, &QPushButton::clicked, this, [this] {
    ask_for_folder(this, tr("Where should the export go?"),
                   [this](const Path& parent) { export_chosen(parent); });
  });
}

void HistoryPage::show_patient(db::PatientId patient) {
  show_sessions({});
  worker_.run([this, patient] {
    app::Workspace workspace(data_);
    return [this, sessions = db::list_sessions(workspace.database, patient)] {
      show_sessions(sessions);
    };
  });
}

void HistoryPage::show_sessions(const std::vector<db::Session>& sessions) {
  table_->clear();
  for (const db::Session& session : sessions) {
    const db::Tally& tally = session.tally;
    QStringList notes;
    if (session.simulated) notes << tr("Simulated");
    if (!tally.ending || tally.ending->reason() == v1::SessionEnded::INTERRUPTED)
      notes << tr("Interrupted");
    const QDateTime started = QDateTime::fromString(qt(session.started), Qt::ISODate).toLocalTime();
    auto* row = new QTreeWidgetItem(
        {locale().toString(started, "d MMM yyyy, HH:mm"), qt(session.exercise_title),
         minutes_and_seconds(tally.duration), tr("%1 of %2").arg(tally.successes).arg(tally.trials),
         notes.join(", ")});
    row->setData(0, Qt::UserRole, qlonglong{number(session.id)});
    table_->insertTopLevelItem(0, row);
  }
  table_->setCurrentItem(table_->topLevelItem(0));
  export_->setEnabled(!sessions.empty());
  hint_->setText(sessions.empty() ? tr("No sessions yet. Start one from the plan.")
                                  : tr("An export is a folder of tables for the chosen session: "
                                       "events, trials and movements."));
}

void HistoryPage::export_chosen(const Path& parent) {
  if (table_->currentItem() == nullptr) return;
  const db::SessionId session{table_->currentItem()->data(0, Qt::UserRole).toLongLong()};
  worker_.run([=, this] {
    app::Workspace workspace(data_);
    const bool simulated = db::find_session(workspace.database, session).simulated;
    const Path folder = new_folder(
        parent, fmt::format("limn-session-{}{}", number(session), simulated ? "-simulated" : ""));
    exports::write_csv(workspace.database, session, folder);
    return [this, folder] { banner_.show_notice(tr("Exported to %1").arg(qt(folder.string()))); };
  });
}

}  // namespace limn::ui
