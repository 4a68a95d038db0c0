#include "studio/ui/history/history_page.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QTabWidget>

#include "studio/translations/titles.h"
#include "studio/ui/history/export_dialog.h"
#include "studio/ui/history/notes_view.h"
#include "studio/ui/history/summary_view.h"

namespace limn::ui {

using review::Figures;

HistoryPage::HistoryPage(const Context& context)
    : context_(context),
      visits_(new VisitList),
      empty_(
          label(tr("No visits yet. Start one from the plan, and it will be here with its results."),
                "hint", "no-sessions")),
      heading_(label({}, "heading", "chosen-visit")),
      summary_(new SummaryView),
      notes_(new NotesView(context)),
      measures_(column({})),
      export_(button(tr("Export…"), "export", [this] { ask_for_export(); })),
      visit_note_(button(
          tr("Visit note…"), "visit-note", [this] { make_visit_note(); }, "primary")) {
  using Kind = CorrectionDialog::Kind;
  const auto asking = [this](Kind kind) { return [this, kind] { ask_for_correction(kind); }; };
  // In the order of Kind.
  correct_ = menu_button(tr("Correct"), "correct",
                         {{tr("Move to another patient…"), "move-session", asking(Kind::kMove)},
                          {tr("Strike out…"), "strike-session", asking(Kind::kStrike)},
                          {tr("Put back…"), "reinstate-session", asking(Kind::kReinstate)}});
  QPushButton* replay = button(tr("Replay"), "replay", [this] {
    const std::vector<db::Session> kept = counted(selection().sessions);
    Q_EMIT replay_asked((kept.empty() ? selection().sessions : kept).front());
  });
  visit_note_->setToolTip(
      as_tip(tr("Copies the note as text, to paste into the clinic's record "
                "system, and saves it as a PDF.")));
  empty_->setAlignment(Qt::AlignCenter);
  QWidget* details = card(0, {row({{heading_, 1}, correct_}),
                              {tabs("history-tabs", {{tr("Summary"), scrolling({summary_, notes_})},
                                                     {tr("All measures"), scrolling({measures_})}}),
                               1},
                              row({{replay, 1}, {export_, 1}, {visit_note_, 1}})});
  for (QWidget* half : {static_cast<QWidget*>(visits_), details})
    half->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
  body_ = row({{visits_, 11}, {details, 9}}, 14);
  fill(this, row({{empty_, 1}, {body_, 1}}));
  show_selection();
  connect(visits_, &VisitList::chosen, this, &HistoryPage::show_selection);
  for (Worker* worker : {&lister_, &measurer_, &exporter_})
    connect(worker, &Worker::failed, &context_.banner, &Banner::show_problem);
}

void HistoryPage::show_patient(db::PatientId patient) {
  if (std::exchange(patient_, patient) != patient) visits_->show_visits({}, {});
  lister_.clear();
  lister_.run([this, patient] {
    app::Workspace workspace(context_.workspace.folder);
    const auto visits = db::list_visits(workspace.database, patient, db::Struck::kIncluded);
    VisitList::Scores scores;
    for (const db::Visit& visit : visits) {
      for (const db::Session& each : visit.sessions)
        scores[each.id] = Figures::score(
            each.tally, db::snapshot_of(workspace.database, each.id).exercise().task());
    }
    return [this, patient, visits, scores] {
      if (patient == patient_) visits_->show_visits(visits, scores);
    };
  });
}

void HistoryPage::show_selection() {
  const std::optional<VisitPart> chosen = visits_->selection();
  ++showing_;
  measurer_.clear();
  clear(measures_->layout());
  empty_->setVisible(!chosen);
  body_->setVisible(chosen.has_value());
  if (!chosen) return;

  const db::Session& first = chosen->sessions.front();
  const std::vector<db::Session> kept = counted(chosen->sessions);
  heading_->setText(chosen->sessions.size() == 1
                        ? translations::exercise_title(first.exercise_name, first.exercise_title) +
                              "  ·  " + day_and_time(first.started)
                        : tr("The visit of %1").arg(day_and_time(first.started)));
  for (int kind = 0; QAction * action : correct_->menu()->actions())
    action->setEnabled(
        !CorrectionDialog::eligible(CorrectionDialog::Kind{kind++}, chosen->sessions).empty());
  for (QPushButton* each : {export_, visit_note_}) each->setEnabled(!kept.empty());
  context_.attempt([&] { summary_->show_selection(context_.workspace.database, *chosen); });
  notes_->show_sessions(chosen->sessions);
  measurer_.run([this, kept, showing = showing_] {
    app::Workspace workspace(context_.workspace.folder);
    return [this, showing, glance = review::Glance::of(workspace.database, kept)] {
      if (showing != showing_) return;
      summary_->show_glance(glance);
      show_measures(glance);
    };
  });
}

void HistoryPage::show_measures(const review::Glance& glance) {
  const auto add = [this](QWidget* widget) { measures_->layout()->addWidget(widget); };
  const auto add_figures = [&](const std::vector<review::Figure>& figures) {
    for (const review::Figure& figure : figures) {
      QLabel* value = label(figure.value, "", figure.name);
      value->setWordWrap(false);
      QWidget* line = row({{label(figure.title, "hint"), 1}, value});
      line->setToolTip(as_tip(figure.meaning));
      add(line);
    }
  };

  if (glance.entries().empty()) add(label(tr("What is struck out is not measured."), "hint"));
  for (const review::Glance::Entry& entry : glance.entries()) {
    const auto& [session, results] = entry.now;
    add(label(translations::exercise_title(session.exercise_name, session.exercise_title),
              "heading"));
    add(label(Figures::ending(session.tally), "", "ending"));
    if (results.trials.empty()) {
      add(label(tr("No trial was finished."), "hint"));
      continue;
    }
    add_figures(Figures::of_session(results.session));
    if (session.tally.successes > 0) add(label(tr("A typical successful trial")));
    add_figures(Figures::of_typical_trial(results.trials));
  }
}

void HistoryPage::ask_for_correction(CorrectionDialog::Kind kind) {
  context_.attempt([&] {
    (new CorrectionDialog(this, context_.workspace.database, kind, selection(),
                          [this](const QString& outcome) {
                            context_.banner.show_notice(outcome);
                            Q_EMIT corrected();
                          }))
        ->open();
  });
}

void HistoryPage::ask_for_export() {
  std::vector<db::Session> all;
  for (const db::Visit& visit : visits_->visits())
    all.insert(all.end(), visit.sessions.begin(), visit.sessions.end());
  (new ExportDialog(this, counted(selection().sessions), counted(all),
                    [this](const exports::Request& request) {
                      context_.banner.show_notice(tr("Exporting…"));
                      write(request, tr("Exported to %1").arg(qt(request.out.string())));
                    }))
      ->open();
}

void HistoryPage::make_visit_note() {
  const db::Session session = counted(selection().sessions).front();
  // First, so that someone who wants only the text can cancel the file.
  exporter_.run([this, id = session.id] {
    app::Workspace workspace(context_.workspace.folder);
    return [this, text = qt(exports::visit_note_text(workspace, id))] {
      QGuiApplication::clipboard()->setText(text);
      context_.banner.show_notice(tr("The visit note is copied, ready to paste."));
    };
  });
  ask_for_new_file(
      this, tr("Save the visit note"), qt(ExportDialog::note_name(session) + ".pdf"),
      [this, id = session.id](const Path& file) {
        write(
            {.format = exports::Format::kNote, .sessions = {id}, .out = file},
            tr("The visit note is copied, ready to paste, and saved as %1").arg(qt(file.string())));
      });
}

void HistoryPage::write(const exports::Request& request, const QString& done) {
  exporter_.run([this, request, done] {
    app::Workspace workspace(context_.workspace.folder);
    exports::write(workspace, request);
    return [this, done] { context_.banner.show_notice(done); };
  });
}

}  // namespace limn::ui
