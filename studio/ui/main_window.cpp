#include "studio/ui/main_window.h"

#include <QApplication>
#include <QCloseEvent>
#include <QStackedWidget>

#include "db/library.h"
#include "studio/app/custody/copies.h"
#include "studio/app/custody/housekeeping.h"
#include "studio/app/library.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/exercise/exercise_editor.h"
#include "studio/ui/help/help_window.h"
#include "studio/ui/help/topics.h"
#include "studio/ui/history/history_page.h"
#include "studio/ui/history/replay_page.h"
#include "studio/ui/live/visit.h"
#include "studio/ui/live/waiting_dialog.h"
#include "studio/ui/look/look_editor.h"
#include "studio/ui/patients/patient_list.h"
#include "studio/ui/patients/patient_page.h"
#include "studio/ui/plan/plan_page.h"
#include "studio/ui/settings/settings_page.h"

namespace limn::ui {
namespace {

/// The theme comes before the first widget, which would otherwise keep the desktop's typeface.
Banner* make_themed_banner(db::Database& database) {
  apply_theme(saved_appearance(database));
  return new Banner;
}

QString key_of_paired(const QString& station) { return "paired " + station; }

}  // namespace

MainWindow::MainWindow(const Path& folder, const std::optional<Address>& station)
    : workspace_(folder),
      given_station_(station),
      easel_(workspace_.assets),
      link_(folder, station),
      banner_(make_themed_banner(workspace_.database)),
      context_{workspace_, *banner_, easel_},
      headset_(choice(tr("Headset"), "headset")),
      patients_(new PatientList(context_)),
      sidebar_(make_sidebar()),
      footer_(row({kGap, button(
                             tr("Help (F1)"), "help", [this] { open_help(); }, "quiet")})),
      welcome_(make_welcome()),
      patient_(new PatientPage(context_, headset_)),
      live_(new LivePage(context_, link_)),
      home_(new QWidget),
      pages_(new QStackedWidget),
      visit_(std::make_unique<Visit>(context_, link_, *live_)) {
  setWindowTitle("Limn");
  resize(1340, 700);
  for (QWidget* page : std::initializer_list<QWidget*>{home_, welcome_, patient_, live_})
    pages_->addWidget(page);
  QWidget* foot = row({{banner_, 1}, footer_});
  foot->setContentsMargins(20, 4, 20, 4);
  setCentralWidget(row({sidebar_, {column({{column({pages_}), 1}, foot}, 0), 1}}, 0));
  show_page(home_);
  qApp->installEventFilter(this);

  connect_pages();
  patient_->plan().put_start_after(patients_->list());
  list_stations();
  patients_->reload();
  connect(&backup_timer_, &QTimer::timeout, this, &MainWindow::keep_house);
  backup_timer_.start(std::chrono::minutes(15));
  keep_house();
  if (const auto warning = workspace_.warning()) banner_->show_problem(sentence(*warning));
}

// The pages use the workspace, the easel and the link, so they must go first.
MainWindow::~MainWindow() {
  qApp->removeEventFilter(this);
  visit_.reset();
  delete takeCentralWidget();
  qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
}

template <typename Page>
Page& MainWindow::open(Page*& page) {
  if (page == nullptr) {
    pages_->addWidget(page = new Page(context_));
    connect(page, &Page::closed, this, &MainWindow::go_home);
    if constexpr (std::is_same_v<Page, LookEditor>) {
      connect(page, &LookEditor::used, this, [this](const v1::Strategy& strategy) {
        go_home();
        patient_->plan().use_strategy(strategy);
      });
    } else if constexpr (std::is_same_v<Page, SettingsPage>) {
      connect(page, &SettingsPage::stations_changed, this, &MainWindow::list_stations);
      connect(page, &SettingsPage::paired, this, [this](const QString& name) {
        headset_->setCurrentIndex(headset_->findData(key_of_paired(name)));
      });
      connect(page, &SettingsPage::restored, this, [this] { patients_->reload(); });
    }
  }
  banner_->hide();
  show_page(page);
  return *page;
}

void MainWindow::connect_pages() {
  const auto come_home_to = [this](QWidget* page) {
    if (std::exchange(home_, page) == pages_->currentWidget()) show_page(page);
  };
  connect(patients_, &PatientList::emptied, this, [=, this] { come_home_to(welcome_); });
  connect(patients_, &PatientList::chosen, this, [=, this](const db::Patient& patient) {
    patient_->show_patient(patient);
    come_home_to(patient_);
  });
  connect(patient_, &PatientPage::details_changed, patients_, &PatientList::reload);
  connect(&patient_->plan(), &PlanPage::start_asked, this, &MainWindow::start);
  connect(&patient_->plan(), &PlanPage::check_asked, this, [this] {
    auto* dialog = new WaitingDialog(this, context_, link_, stations_.at(headset_->currentIndex()),
                                     patient_->patient().id);
    connect(dialog, &QDialog::finished, this, [this](int result) {
      patient_->refresh();
      if (result == QDialog::Accepted) patient_->plan().start();
    });
    dialog->open();
  });
  connect(&patient_->plan(), &PlanPage::look_editor_asked, this,
          [this](const v1::Exercise& exercise, const v1::Strategy& strategy) {
            context_.attempt(
                [&] { open(looks_).open(exercise, strategy, LookEditor::Purpose::kPlan); });
          });
  connect(&patient_->plan(), &PlanPage::exercise_editor_asked, this,
          [this](const std::string& name) {
            context_.attempt([&] { open(exercises_).open(name, patient_->patient().id); });
          });
  connect(&patient_->history(), &HistoryPage::replay_asked, this,
          [this](const db::Session& session) { open(replay_).open(session); });

  connect(visit_.get(), &Visit::began, this, [this] { show_page(live_); });
  connect(visit_.get(), &Visit::ended, this, [this](bool has_results) {
    go_home();
    if (has_results) patient_->show_history();
    keep_house();
  });
  connect(visit_.get(), &Visit::amended, patient_, &PatientPage::refresh);
  connect(&link_, &StationLink::synced, patient_, &PatientPage::refresh);
  connect(&link_, &StationLink::failed, banner_, &Banner::show_problem);
  connect(&link_, &StationLink::warned, banner_, &Banner::show_notice);
  connect(&link_, &StationLink::found_unattended, this,
          [this](const db::Session& session, const Address& station) {
            if (pages_->currentWidget() != home_ || findChild<QDialog*>() != nullptr) return;
            context_.attempt([&] {
              patients_->reload(session.patient);
              visit_->take_up(session, db::find_patient(workspace_.database, session.patient),
                              station);
            });
          });
  connect(&easel_, &Easel::failed, banner_, &Banner::show_problem);
  connect(&backups_, &Worker::failed, banner_, &Banner::show_problem);
}

QWidget* MainWindow::make_sidebar() {
  const auto link = [this](const QString& text, const char* name, const Action& work) {
    return button(
        text, name, [this, work] { context_.attempt(work); }, "quiet");
  };
  auto* sidebar = new QWidget;
  sidebar->setObjectName("navigation");  // A file dialog has a "sidebar" of its own.
  sidebar->setFixedWidth(230);
  fill(sidebar,
       column({label("Limn", "title"),
               {patients_, 1},
               column({link(tr("Exercises"), "exercises", [this] { open(exercises_).open({}); }),
                       link(tr("Looks"), "looks",
                            [this] {
                              const v1::Exercise first =
                                  app::list<v1::Exercise>(workspace_).front();
                              open(looks_).open(first, app::find<v1::Strategy>(workspace_, "focus"),
                                                LookEditor::Purpose::kLibrary);
                            }),
                       link(tr("Settings"), "settings", [this] { open(settings_).refresh(); }),
                       link(tr("Help (F1)"), "help", [this] { open_help(); })},
                      0),
               label(tr("Not a certified medical device."), "hint")},
              10),
       {14, 14, 14, 14});
  return sidebar;
}

QWidget* MainWindow::make_welcome() {
  QLabel* title = label(tr("Welcome to Limn"), "title");
  QLabel* text = label(
      tr("Choose an exercise and how it is drawn, then change the look while your patient works.\n"
         "No headset yet? A simulated patient lets you try everything."));
  for (QLabel* line : {title, text}) line->setAlignment(Qt::AlignCenter);
  return column(
      {{nullptr, 2},
       title,
       text,
       row({kGap,
            button(
                tr("Try a simulated session"), "try", [this] { try_simulation(); }, "primary"),
            button(tr("Add a patient…"), "first-patient",
                   [this] { patients_->ask_for_new_patient(); }),
            button(tr("Import a list…"), "first-roster", [this] { patients_->ask_for_roster(); }),
            kGap}),
       {nullptr, 3}},
      16);
}

void MainWindow::show_page(QWidget* page) {
  if (page != home_) sidebar_->hide();
  footer_->setVisible(page != home_);
  pages_->parentWidget()->setContentsMargins(20, 14, 20, 2);
  pages_->setCurrentWidget(page);
  // Or the stack would be as wide as its widest page, with the sidebar beside it.
  for (int i = 0; i < pages_->count(); ++i) {
    const auto policy = pages_->widget(i) == page ? QSizePolicy::Preferred : QSizePolicy::Ignored;
    pages_->widget(i)->setSizePolicy(policy, policy);
  }
  // The layouts must forget the last page first, or the window would grow to hold that as well.
  QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
  sidebar_->setVisible(page == home_);
}

void MainWindow::go_home() {
  show_page(home_);
  if (home_ == patient_) patient_->refresh();
}

void MainWindow::open_help() {
  if (!help_) help_ = std::make_unique<HelpWindow>(manual_folder());
  help_->open(topic_for(*this));
}

bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
  const bool is_press = event->type() == QEvent::KeyPress;
  if (is_press || event->type() == QEvent::ShortcutOverride) {
    const auto& key = *static_cast<QKeyEvent*>(event);
    // It is seen before any shortcut can take it, and goes on to close a dialog or a menu.
    if (key.key() == Qt::Key_Escape && !key.isAutoRepeat()) visit_->report_unwell();
    if (key.key() == Qt::Key_F1 && is_press) {
      open_help();
      return true;
    }
  }
  return QMainWindow::eventFilter(watched, event);
}

void MainWindow::list_stations() {
  const QSignalBlocker quiet(headset_);
  stations_.clear();
  headset_->clear();
  const auto add = [this](const QString& title, const QString& key, const StationChoice& station) {
    stations_.push_back(station);
    headset_->addItem(title, key);
  };
  if (given_station_) add(qt(given_station_->text()), {}, *given_station_);
  add(tr("Simulation"), "simulation", app::HeadsetKind::kSimulated);
  add(tr("Mouse and keyboard"), "window", app::HeadsetKind::kWindow);
  add(tr("VR headset"), "headset", app::HeadsetKind::kOpenXr);
  for (const db::Station& station : db::paired_stations(workspace_.database))
    add(qt(station.name), key_of_paired(qt(station.name)), station.address);
  if (!given_station_)
    headset_->setCurrentIndex(
        std::max(headset_->findData(qt(db::setting(workspace_.database, "headset"))), 0));
}

void MainWindow::start(std::vector<app::SessionRequest> requests) {
  for (app::SessionRequest& request : requests)
    request.unattended = saved_unattended_time(workspace_.database);
  db::set_setting(workspace_.database, "headset", headset_->currentData().toString().toStdString());
  visit_->start(requests, patient_->patient(), stations_.at(headset_->currentIndex()));
}

void MainWindow::try_simulation() {
  context_.attempt([this] {
    const db::Patient sample = app::sample_patient(workspace_);
    headset_->setCurrentIndex(headset_->findData("simulation"));
    patients_->reload(sample.id);
    patient_->show_patient(sample);
    patient_->plan().start();
  });
}

void MainWindow::keep_house() {
  if (visit_->is_running()) return;
  backups_.run([folder = workspace_.folder] {
    app::Workspace workspace(folder);
    app::keep_house(workspace, app::today());
    return Worker::Then();
  });
}

void MainWindow::closeEvent(QCloseEvent* event) {
  const auto close_now = [this] {
    may_close_ = true;
    QTimer::singleShot(0, this, &QWidget::close);
  };
  auto* editor = qobject_cast<Editor*>(pages_->currentWidget());
  event->setAccepted(may_close_ || (!visit_->is_running() &&
                                    (editor == nullptr || !editor->has_unsaved_changes())));
  if (event->isAccepted()) return;
  if (editor != nullptr) return editor->leave(close_now);
  ask_to_confirm(this, tr("A visit is under way"),
                 tr("Closing Limn stops it. What has been done so far is kept."),
                 tr("Stop and close"), close_now);
}

}  // namespace limn::ui
