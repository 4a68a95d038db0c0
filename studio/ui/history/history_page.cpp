#include "studio/ui/history/history_page.h"

#include <QTreeWidget>

#include "studio/review/figures.h"
#include "studio/ui/history/export_dialog.h"

namespace limn::ui {

using review::Figures;

HistoryPage::HistoryPage(const Context& context)
    : context_(context),
      table_(table(tr("Sessions"), "sessions",
                   {tr("Started"), tr("Exercise"), tr("Length"), tr("Successes"), tr("Remarks")})),
      empty_(label(
          tr("No sessions yet. Start one from the plan, and it will be here with its results."),
          "hint", "no-sessions")),
      figures_(column({})) {
  empty_->setAlignment(Qt::AlignCenter);
  details_ = card(
      370, {{scrolling({figures_}), 1},
            row({{button(tr("Replay"), "replay", [this] { Q_EMIT replay_asked(*chosen()); }), 1},
                 {button(
                      tr("Export…"), "export", [this] { ask_for_export(); }, "primary"),
                  1}})});
  fill(this, row({{empty_, 1}, {table_, 1}, details_}, 18));
  show_sessions({}, {});
  connect(table_, &QTreeWidget::currentItemChanged, this, &HistoryPage::read_results);
  for (Worker* worker : {&lister_, &measurer_, &exporter_})
    connect(worker, &Worker::failed, &context_.banner, &Banner::show_problem);
}

void HistoryPage::show_patient(db::PatientId patient) {
  if (!sessions_.empty() && sessions_.front().patient != patient) show_sessions({}, {});
  lister_.clear();
  lister_.run([this, patient] {
    app::Workspace workspace(context_.workspace.folder);
    const std::vector<db::Session> sessions = db::list_sessions(workspace.database, patient);
    QStringList scores;
    for (const db::Session& each : sessions)
      scores << Figures::score(each.tally,
                               db::snapshot_of(workspace.database, each.id).exercise().task());
    return [this, sessions, scores] { show_sessions(sessions, scores); };
  });
}

const db::Session* HistoryPage::chosen() const {
  const int row = table_->indexOfTopLevelItem(table_->currentItem());
  return row < 0 ? nullptr : &sessions_.at(sessions_.size() - 1 - row);
}

void HistoryPage::show_sessions(std::vector<db::Session> sessions, const QStringList& scores) {
  table_->setCurrentItem(nullptr);
  table_->clear();
  sessions_ = std::move(sessions);
  for (const db::Session& session : sessions_) {
    const db::Tally& tally = session.tally;
    QStringList remarks;
    if (session.simulated) remarks << tr("Simulated");
    if (!tally.ending || tally.ending->reason() == v1::SessionEnded::INTERRUPTED)
      remarks << Figures::ending(tally);
    table_->insertTopLevelItem(
        0, new QTreeWidgetItem({day_and_time(session.started), content(session.exercise_title),
                                minutes_and_seconds(tally.duration),
                                scores.at(&session - sessions_.data()), remarks.join(", ")}));
  }
  table_->setCurrentItem(table_->topLevelItem(0));
  empty_->setVisible(sessions_.empty());
  table_->setVisible(!sessions_.empty());
  details_->setVisible(!sessions_.empty());
}

void HistoryPage::read_results() {
  clear(figures_->layout());
  measurer_.clear();
  if (chosen() == nullptr) return;
  measurer_.run([this, session = *chosen()] {
    app::Workspace workspace(context_.workspace.folder);
    return [this, session, results = review::results_of(workspace.database, session.id),
            notes = db::notes_of(workspace.database, session.id)] {
      if (chosen() != nullptr && chosen()->id == session.id) show_results(session, results, notes);
    };
  });
}

void HistoryPage::show_results(const db::Session& session, const review::Results& results,
                               const std::vector<db::Note>& notes) {
  clear(figures_->layout());
  const auto add = [this](QWidget* widget) { figures_->layout()->addWidget(widget); };
  const auto add_figures = [&](const std::vector<review::Figure>& figures) {
    for (const review::Figure& figure : figures) {
      QLabel* value = label(figure.value, "", figure.name);
      value->setWordWrap(false);
      QWidget* line = row({{label(figure.title, "hint"), 1}, value});
      line->setToolTip(as_tip(figure.meaning));
      add(line);
    }
  };

  add(label(content(session.exercise_title), "heading"));
  add(label(Figures::ending(session.tally), "", "ending"));
  if (session.tally.ending && !session.tally.ending->detail().empty())
    add(label(sentence(session.tally.ending->detail()), "badge"));
  if (session.before[db::Feeling::kSickness])
    add(label(tr("Sickness before: %1 of 20").arg(*session.before[db::Feeling::kSickness]), "",
              "sickness-before"));
  if (session.after[db::Feeling::kSickness])
    add(label(tr("Sickness after: %1 of 20").arg(*session.after[db::Feeling::kSickness]), "",
              "sickness-after"));
  for (const db::Note& note : notes)
    add(label(minutes_and_seconds(note.time) + "   " + qt(note.text), "well", "kept-note"));
  if (results.trials.empty()) return add(label(tr("No trial was finished."), "hint"));
  add_figures(Figures::of_session(results.session));
  if (session.tally.successes > 0) add(label(tr("A typical successful trial"), "heading"));
  add_figures(Figures::of_typical_trial(results.trials));
}

void HistoryPage::ask_for_export() {
  (new ExportDialog(this, *chosen(), sessions_, [this](const exports::Request& request) {
    context_.banner.show_notice(tr("Exporting…"));
    exporter_.run([this, request] {
      app::Workspace workspace(context_.workspace.folder);
      exports::write(workspace, request);
      return [this, request] {
        context_.banner.show_notice(tr("Exported to %1").arg(qt(request.out.string())));
      };
    });
  }))->open();
}

}  // namespace limn::ui
