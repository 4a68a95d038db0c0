#pragma once

#include <QWidget>

#include "studio/review/trends.h"
#include "studio/ui/common/context.h"

namespace limn::ui {

/// A patient's goals and outside scores, to read and change. It is hidden while there are none.
class MilestonesView : public QWidget {
  Q_OBJECT

 public:
  explicit MilestonesView(const Context& context);

  void show_patient(db::PatientId patient);
  const review::Milestones& milestones() const { return milestones_; }

  void add_goal();
  /// Of the test that was taken last.
  void add_score();

 Q_SIGNALS:
  void changed();

 private:
  template <typename Milestone>
  void edit(const Milestone& milestone);
  QWidget* row_for(int place, const db::Goal& goal);
  QWidget* row_for(const std::vector<db::Score>& scores);

  Context context_;
  db::PatientId patient_{};
  review::Milestones milestones_;
};

}  // namespace limn::ui
