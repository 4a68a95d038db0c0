#include "studio/ui/history/progress_page.h"

#include <QApplication>
#include <QPainter>

#include "studio/translations/titles.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/history/milestones_view.h"
#include "studio/ui/history/strategies_view.h"

namespace limn::ui {
namespace {

using review::Trends;

class ChartView final : public QWidget {
 public:
  explicit ChartView(review::Chart chart) : chart_(std::move(chart)) {
    QStringList values;
    for (int i = 0; i < chart_.labels.size(); ++i) {
      if (chart_.points[i])
        values << chart_.labels[i] + ": " +
                      locale().toString(chart_.points[i].value().value, 'g', 4);
    }
    for (const auto& goal : chart_.goals) values << goal.second;
    if (chart_.calendar) {
      for (const auto& [date, words] : chart_.calendar->events)
        values << review::day(review::to_date(date)) + ": " + words;
    }
    setObjectName("chart");
    setAccessibleName(chart_.title);
    setAccessibleDescription(values.join("; "));
    setToolTip(as_tip(chart_.title + '\n' + values.join('\n')).replace('\n', "<br>"));
    setMinimumHeight(160);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
  }

 protected:
  void paintEvent(QPaintEvent* /*event*/) override {
    const QPalette colours = QApplication::palette();
    QPainter painter(this);
    QFont small = font();
    small.setPixelSize(12);
    painter.setFont(small);
    chart_.draw(painter, rect(),
                {colours.text().color(), colours.placeholderText().color(),
                 colours.alternateBase().color(), colours.link().color()});
  }

 private:
  review::Chart chart_;
};

}  // namespace

ProgressPage::ProgressPage(const Context& context)
    : context_(context),
      empty_(label({}, "hint")),
      exercise_(choice(tr("Exercise"), "progress-exercise")),
      basis_(label({}, "hint", "basis")),
      milestones_(new MilestonesView(context)),
      strategies_(new StrategiesView) {
  auto* grid = new QWidget;
  charts_ = new QGridLayout(grid);
  charts_->setContentsMargins({});
  charts_->setSpacing(10);
  empty_->setAlignment(Qt::AlignCenter);
  exercise_->setMinimumWidth(240);
  QPushButton* add =
      menu_button(tr("Goals and scores"), "add-milestone",
                  {{tr("Add a goal…"), "add-goal", [this] { milestones_->add_goal(); }},
                   {tr("Add a test score…"), "add-score", [this] { milestones_->add_score(); }}});
  set_kind(add, "quiet");
  keep_room_for(exercise_);
  fill(this, column({row({exercise_, {basis_, 1}, add}, 14),
                     {scrolling({milestones_, {grid, 4}, {empty_, 1}, strategies_}), 1}},
                    10));
  connect(milestones_, &MilestonesView::changed, this, &ProgressPage::show_exercise);
  connect(exercise_, &QComboBox::activated, this, &ProgressPage::show_exercise);
  connect(&worker_, &Worker::failed, &context_.banner, &Banner::show_problem);
}

void ProgressPage::show_patient(db::PatientId patient) {
  unread_ = patient;
  if (isVisible()) read();
}

void ProgressPage::showEvent(QShowEvent* /*event*/) {
  if (unread_) read();
}

void ProgressPage::read() {
  const db::PatientId patient = std::exchange(unread_, std::nullopt).value();
  sessions_.clear();
  exercise_->clear();
  empty_->setText(tr("Working out the results…"));
  milestones_->show_patient(patient);
  show_exercise();
  worker_.clear();
  worker_.run([this, patient, reading = ++reading_] {
    app::Workspace workspace(context_.workspace.folder);
    std::vector<review::Measured> sessions;
    for (const db::Session& session : db::list_sessions(workspace.database, patient)) {
      if (session.tally.trials > 0)
        sessions.push_back({session, review::results_of(workspace.database, session.id)});
    }
    return [this, sessions, reading] {
      if (reading != reading_) return;
      sessions_ = sessions;
      std::for_each(sessions_.rbegin(), sessions_.rend(), [this](const auto& each) {
        if (exercise_->findData(qt(each.session.exercise_name)) < 0)
          exercise_->addItem(
              translations::exercise_title(each.session.exercise_name, each.session.exercise_title),
              qt(each.session.exercise_name));
      });
      empty_->setText(tr("Progress is shown here once some trials have been done."));
      show_exercise();
    };
  });
}

void ProgressPage::show_exercise() {
  std::vector<review::Measured> shown = sessions_;
  std::erase_if(shown, [this](const review::Measured& each) {
    return qt(each.session.exercise_name) != exercise_->currentData();
  });
  const bool has_real = std::ranges::any_of(
      shown, [](const review::Measured& each) { return !each.session.simulated; });
  if (has_real)
    std::erase_if(shown, [](const review::Measured& each) { return each.session.simulated; });
  basis_->setText(
      shown.empty() ? QString()
      : has_real ? tr("Sessions in a headset: %1. Times are those of a typical successful trial.")
                       .arg(shown.size())
                 : tr("Simulated sessions: %1. They are left out once there is a real one.")
                       .arg(shown.size()));
  exercise_->setVisible(!shown.empty());
  empty_->setVisible(shown.empty());

  constexpr std::size_t kMostOfSessions = 6;
  const review::Milestones& milestones = milestones_->milestones();
  std::vector<review::Chart> charts = Trends::across(shown, milestones);
  charts.resize(std::min(charts.size(), kMostOfSessions + milestones.by_scale().size()));
  clear(charts_);
  charts_->parentWidget()->setVisible(!charts.empty());
  for (int i = 0; const review::Chart& chart : charts) {
    charts_->addWidget(card(0, {new ChartView(chart)}), i / 3, i % 3);
    ++i;
  }
  strategies_->show_sessions(shown);
}

}  // namespace limn::ui
