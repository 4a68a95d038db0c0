#pragma once

#include <QWidget>

#include "studio/review/trends.h"
#include "studio/ui/common/context.h"

class QComboBox;
class QGridLayout;
class QLabel;

namespace limn::ui {

class MilestonesView;
class StrategiesView;

/// One exercise across a patient's sessions, beside their goals and outside scores, and how each
/// strategy went in it.
class ProgressPage : public QWidget {
  Q_OBJECT

 public:
  explicit ProgressPage(const Context& context);

  /// The sessions are read when the page is next seen.
  void show_patient(db::PatientId patient);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  void read();
  void show_exercise();

  Context context_;
  std::optional<db::PatientId> unread_;
  /// Counts readings, so that one that comes too late is dropped.
  int reading_ = 0;
  std::vector<review::Measured> sessions_;
  QLabel* empty_;
  QComboBox* exercise_;
  QLabel* basis_;
  QGridLayout* charts_;
  MilestonesView* milestones_;
  StrategiesView* strategies_;
  Worker worker_;
};

}  // namespace limn::ui
