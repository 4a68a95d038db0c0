#pragma once

#include <QWidget>

#include "studio/app/session_run.h"

class QLabel;
class QPushButton;
class QTabWidget;

namespace limn::ui {

class FitPanel;
class PictureView;
class StationLink;
class StrategyButtons;

/// The patient's view while a session runs, and the controls that act on it.
class LivePage : public QWidget {
  Q_OBJECT

 public:
  LivePage(StationLink& link, app::Workspace& workspace);

  /// Clears the last session, and waits for this one to start.
  void expect(const app::SessionRequest& request);

 private:
  QWidget* make_fit_tab();
  void show_progress(const app::Progress& progress);
  void show_fit();

  StationLink& link_;
  app::Workspace& workspace_;
  app::SessionRequest request_;
  app::Progress progress_;

  PictureView* view_;
  QLabel* status_;
  QWidget* controls_;
  QLabel* title_;
  QLabel* simulated_;
  QLabel* time_;
  QLabel* score_;
  QTabWidget* tabs_;
  StrategyButtons* strategies_;
  FitPanel* fit_;
  std::array<QPushButton*, 2> measure_{};
  QPushButton* pause_;
};

}  // namespace limn::ui
