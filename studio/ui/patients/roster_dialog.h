#pragma once

#include "studio/roster/roster.h"
#include "studio/ui/common/dialogs.h"
#include "studio/ui/common/worker.h"

namespace limn::ui {

/// Shows what a file's columns are taken to mean, and what would come of importing it.
class RosterDialog : public Dialog {
  Q_OBJECT

 public:
  RosterDialog(QWidget* parent, Path data, Path file);

 Q_SIGNALS:
  void imported(int added, int already_there);

 private:
  /// Off the GUI thread. A doubt becomes a question.
  void work(const std::function<Worker::Then()>& job);
  void ask(const roster::Doubt& doubt);
  void read();
  void show_columns();
  void interpret();
  void show_patients();
  void add_all();

  Path data_;
  Path file_;
  std::shared_ptr<const roster::Table> table_;
  roster::Mapping mapping_;
  std::shared_ptr<const std::vector<db::Patient>> patients_;

  QWidget* columns_;
  QComboBox* encoding_;
  QLabel* question_;
  QComboBox* date_order_;
  QLabel* count_;
  QTreeWidget* preview_;
  QPushButton* confirm_;
  Worker worker_;
};

}  // namespace limn::ui
