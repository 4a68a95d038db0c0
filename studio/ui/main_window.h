#pragma once

#include <QMainWindow>
#include <memory>

#include "db/patients.h"
#include "shared/base/address.h"
#include "studio/app/workspace.h"

class QComboBox;
class QLabel;
class QStackedWidget;
class QTabWidget;

namespace limn::ui {

class Banner;
class HistoryPage;
class LivePage;
class PatientList;
class PlanPage;
class StationLink;

/// Puts the screens together, and moves between them.
class MainWindow : public QMainWindow {
  Q_OBJECT

 public:
  /// Without `station`, it runs a local one.
  MainWindow(const Path& folder, const std::optional<Address>& station);
  ~MainWindow() override;

 protected:
  void closeEvent(QCloseEvent* event) override;

 private:
  QWidget* make_welcome();
  void show_patient(const db::Patient& patient);
  void start_session();
  void finish_session(const QString& problem);

  app::Workspace workspace_;
  std::unique_ptr<StationLink> link_;
  std::optional<db::PatientId> patient_;

  Banner* banner_;
  QLabel* title_;
  QComboBox* headset_;
  PatientList* patients_;
  PlanPage* plan_;
  HistoryPage* history_;
  LivePage* live_;
  QTabWidget* tabs_;
  QStackedWidget* pages_;
};

}  // namespace limn::ui
