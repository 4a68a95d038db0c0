#pragma once

#include <QWidget>

#include "db/patients.h"
#include "studio/app/custody/erasure.h"
#include "studio/ui/common/context.h"

class QAction;
class QLabel;
class QTabWidget;

namespace limn::ui {

class Cautions;
class HistoryPage;
class PlanPage;
class ProgressPage;

/// One patient: who they are, their plan, their history and their progress.
class PatientPage : public QWidget {
  Q_OBJECT

 public:
  PatientPage(const Context& context, QWidget* headset);

  void show_patient(const db::Patient& patient);
  /// Reads all of theirs again.
  void refresh();
  void show_history();

  const db::Patient& patient() const { return patient_; }
  PlanPage& plan() { return *plan_; }
  HistoryPage& history() { return *history_; }

 Q_SIGNALS:
  /// Nothing if they are no longer to be shown.
  void details_changed(const std::optional<limn::db::PatientId>& patient);

 private:
  void toggle_archived();
  void ask_to_erase();
  void show_remains(const app::Remains& remains);

  Context context_;
  db::Patient patient_;
  QLabel* name_;
  QLabel* summary_;
  Cautions* cautions_;
  QAction* archive_;
  PlanPage* plan_;
  HistoryPage* history_;
  ProgressPage* progress_;
  QTabWidget* tabs_;
  Worker worker_;
};

}  // namespace limn::ui
