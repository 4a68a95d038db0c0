#include "studio/ui/main_window.h"

#include <QCloseEvent>
#include <QMessageBox>
#include <QStackedWidget>
#include <QTabWidget>

#include "studio/ui/common/banner.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/history/history_page.h"
#include "studio/ui/live/live_page.h"
#include "studio/ui/live/station_link.h"
#include "studio/ui/patients/patient_list.h"
#include "studio/ui/plan/plan_page.h"

namespace limn::ui {

MainWindow::MainWindow(const Path& folder, const std::optional<Address>& station)
    : workspace_(folder),
      link_(std::make_unique<StationLink>(folder, station)),
      banner_(new Banner),
      title_(label({}, "title", "patient-name")),
      headset_(choice(tr("Headset"), "headset")),
      patients_(new PatientList(workspace_.database)),
      plan_(new PlanPage(workspace_, *banner_, headset_)),
      history_(new HistoryPage(workspace_, *banner_)),
      live_(new LivePage(*link_, workspace_)),
      tabs_(new QTabWidget),
      pages_(new QStackedWidget) {
  setWindowTitle("Limn");
  resize(1340, 740);
  // In the order of HeadsetKind.
  headset_->addItems(
      station ? QStringList{qt(station->text())}
              : QStringList{tr("Simulation"), tr("Mouse and keyboard"), tr("VR headset")});
  headset_->setEnabled(!station);
  tabs_->setObjectName("tabs");
  tabs_->addTab(plan_, tr("Plan"));
  tabs_->addTab(history_, tr("History"));
  pages_->addWidget(make_welcome());
  pages_->addWidget(tabs_);
  pages_->addWidget(live_);

  auto* content = new QVBoxLayout;
  content->setContentsMargins(24, 18, 24, 18);
  content->setSpacing(10);
  content->addWidget(banner_);
  content->addWidget(title_);
  content->addWidget(pages_, 1);
  setCentralWidget(new QWidget);
  auto* row = new QHBoxLayout(centralWidget());
  row->setContentsMargins({});
  row->setSpacing(0);
  row->addWidget(patients_);
  row->addLayout(content, 1);

  connect(patients_, &PatientList::chosen, this, &MainWindow::show_patient);
  connect(plan_, &PlanPage::start_asked, this, &MainWindow::start_session);
  connect(link_.get(), &StationLink::finished, this, &MainWindow::finish_session);
  connect(link_.get(), &StationLink::failed, banner_, &Banner::show_problem);
  connect(link_.get(), &StationLink::warned, banner_, &Banner::show_notice);
  connect(link_.get(), &StationLink::synced, this, [this] {
    if (patient_) history_->show_patient(*patient_);
  });
  patients_->reload();
}

// The pages use the workspace and the link, so they must go first.
MainWindow::~MainWindow() { delete takeCentralWidget(); }

void MainWindow::closeEvent(QCloseEvent* event) {
  if (pages_->currentWidget() != live_) return;
  const auto answer = QMessageBox::question(this, tr("A session is running"),
                                            tr("Stop the session and close Limn?"));
  event->setAccepted(answer == QMessageBox::Yes);
}

QWidget* MainWindow::make_welcome() {
  QPushButton* add = button(tr("Add your first patient"), "first-patient", "primary");
  connect(add, &QPushButton::clicked, patients_, &PatientList::ask_for_new_patient);
  auto* welcome = new QWidget;
  auto* column = new QVBoxLayout(welcome);
  column->setSpacing(14);
  column->addStretch(2);
  for (QLabel* line : {label(tr("Welcome to Limn"), "title"),
                       label(tr("Choose an exercise and how it is drawn, then change the look "
                                "while your patient works.\n"
                                "No headset yet? A simulated patient lets you try everything."))}) {
    line->setAlignment(Qt::AlignCenter);
    column->addWidget(line);
  }
  column->addWidget(add, 0, Qt::AlignCenter);
  column->addStretch(3);
  return welcome;
}

void MainWindow::show_patient(const db::Patient& patient) {
  patient_ = patient.id;
  title_->setText(display_name(patient));
  plan_->show_patient(patient.id);
  history_->show_patient(patient.id);
  pages_->setCurrentWidget(tabs_);
}

void MainWindow::start_session() {
  banner_->hide();
  patients_->setEnabled(false);
  const app::SessionRequest request{patient_.value(), plan_->exercise(), plan_->strategy()};
  live_->expect(request);
  pages_->setCurrentWidget(live_);
  link_->start(request, app::HeadsetKind{headset_->currentIndex()});
}

void MainWindow::finish_session(const QString& problem) {
  patients_->setEnabled(true);
  plan_->show_patient(patient_.value());
  history_->show_patient(patient_.value());
  pages_->setCurrentWidget(tabs_);
  if (problem.isEmpty()) {
    tabs_->setCurrentWidget(history_);
  } else {
    banner_->show_problem(problem);
  }
}

}  // namespace limn::ui
