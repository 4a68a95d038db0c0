#pragma once

#include <QWidget>

#include "db/sessions.h"
#include "studio/app/workspace.h"
#include "studio/ui/common/worker.h"

class QLabel;
class QPushButton;
class QTreeWidget;

namespace limn::ui {

class Banner;

/// A patient's sessions, newest first.
class HistoryPage : public QWidget {
  Q_OBJECT

 public:
  HistoryPage(app::Workspace& workspace, Banner& banner);

  void show_patient(db::PatientId patient);

 private:
  void show_sessions(const std::vector<db::Session>& sessions);
  void export_chosen(const Path& parent);

  Path data_;
  Banner& banner_;
  QTreeWidget* table_;
  QLabel* hint_;
  QPushButton* export_;
  Worker worker_;
};

}  // namespace limn::ui
