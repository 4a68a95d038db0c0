#pragma once

#include "studio/review/trends.h"
#include "studio/ui/common/date_field.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {

/// Records, changes or removes a goal or an outside score. One that has no id is new.
class MilestoneDialog : public Dialog {
  Q_OBJECT

 public:
  struct Owner {
    db::Database& database;
    db::PatientId patient;
    /// Those so far, whose tests are offered again.
    review::Milestones milestones;
    Action changed;
  };

  MilestoneDialog(QWidget* parent, Owner owner, const db::Goal& goal);
  MilestoneDialog(QWidget* parent, Owner owner, const db::Score& score);

 private:
  /// Makes the three fields that say which test, and what score. With `none`, that is a choice too.
  void make_score_fields(const std::string& scale, const QString& title, const QString& none = {});
  /// Each of these fails, in the user's words, for what cannot be right.
  std::string scale() const;
  double score() const;
  static db::Date date_in(const DateField* field);

  QWidget* remove_button(const QString& question, const QString& what, const Action& remove);

  Owner owner_;
  QComboBox* scale_ = nullptr;
  QLineEdit* scale_name_ = nullptr;
  QLineEdit* score_ = nullptr;
};

}  // namespace limn::ui
