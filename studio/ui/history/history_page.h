#pragma once

#include <QWidget>

#include "db/notes.h"
#include "studio/review/results.h"
#include "studio/ui/common/context.h"

class QLabel;
class QPushButton;
class QTreeWidget;

namespace limn::ui {

/// A patient's sessions, and the results and notes of the one that is chosen.
class HistoryPage : public QWidget {
  Q_OBJECT

 public:
  explicit HistoryPage(const Context& context);

  void show_patient(db::PatientId patient);

 Q_SIGNALS:
  void replay_asked(const limn::db::Session& session);

 private:
  const db::Session* chosen() const;
  void show_sessions(std::vector<db::Session> sessions, const QStringList& scores);
  void read_results();
  void show_results(const db::Session& session, const review::Results& results,
                    const std::vector<db::Note>& notes);
  void ask_for_export();

  Context context_;
  std::vector<db::Session> sessions_;
  QTreeWidget* table_;
  QLabel* empty_;
  QWidget* details_;
  QWidget* figures_;
  Worker lister_;
  Worker measurer_;
  Worker exporter_;
};

}  // namespace limn::ui
