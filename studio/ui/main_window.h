#pragma once

#include <QMainWindow>
#include <QTimer>

#include "studio/ui/common/context.h"
#include "studio/ui/live/station_link.h"

class QComboBox;
class QStackedWidget;

namespace limn::ui {

class ExerciseEditor;
class HelpWindow;
class LivePage;
class LookEditor;
class PatientList;
class PatientPage;
class ReplayPage;
class SettingsPage;
class Visit;

/// Puts the screens together, and moves between them.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  /// `station` is offered first, before this computer's own and those that are paired.
  MainWindow(const Path& folder, const std::optional<Address>& station);
  ~MainWindow() override;

  /// Whether a picture is still being drawn.
  bool is_drawing() const { return !easel_.is_idle(); }

 protected:
  void closeEvent(QCloseEvent* event) override;
  /// Catches Esc and F1 in every window, dialog and menu, where this one's shortcuts are blocked.
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  QWidget* make_sidebar();
  QWidget* make_welcome();
  void connect_pages();
  /// Makes a page on first use, so that the window opens sooner, and shows it.
  template <typename Page>
  Page& open(Page*& page);
  void show_page(QWidget* page);
  void go_home();
  void open_help();

  void list_stations();
  void start(std::vector<app::SessionRequest> requests);
  void try_simulation();
  void keep_house();

  app::Workspace workspace_;
  std::optional<Address> given_station_;
  std::vector<StationChoice> stations_;
  Easel easel_;
  StationLink link_;
  Banner* banner_;
  Context context_;

  QComboBox* headset_;
  PatientList* patients_;
  QWidget* sidebar_;
  /// Offers Help while the sidebar is hidden.
  QWidget* footer_;
  QWidget* welcome_;
  PatientPage* patient_;
  LivePage* live_;
  /// The welcome, or the patient.
  QWidget* home_;
  LookEditor* looks_ = nullptr;
  ExerciseEditor* exercises_ = nullptr;
  ReplayPage* replay_ = nullptr;
  SettingsPage* settings_ = nullptr;
  QStackedWidget* pages_;
  std::unique_ptr<Visit> visit_;
  std::unique_ptr<HelpWindow> help_;
  bool may_close_ = false;
  QTimer backup_timer_;
  Worker backups_;
};

}  // namespace limn::ui
