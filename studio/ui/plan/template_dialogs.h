#pragma once

#include "db/plans.h"
#include "studio/ui/common/context.h"
#include "studio/ui/common/dialogs.h"

namespace limn::ui {

/// Asks what to call a template that is made from a patient's plan.
class SaveTemplateDialog : public Dialog {
  Q_OBJECT

 public:
  SaveTemplateDialog(QWidget* parent, const Context& context, const db::Patient& patient,
                     const db::Plan& plan);
};

/// Shows what each template would be for a patient, to use or delete one.
class UseTemplateDialog : public Dialog {
  Q_OBJECT

 public:
  UseTemplateDialog(QWidget* parent, const Context& context, db::Patient patient,
                    const std::function<void(const db::Plan&)>& chosen);

 private:
  std::string title() const;
  void list_titles();
  void show_steps();
  void ask_to_delete();

  Context context_;
  db::Patient patient_;
  QListWidget* titles_;
  QListWidget* steps_;
  QPushButton* delete_;
  QPushButton* confirm_;
};

}  // namespace limn::ui
