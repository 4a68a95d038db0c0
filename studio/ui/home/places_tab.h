#pragma once

#include "studio/ui/home/home_tab.h"

class QListWidget;

namespace limn::ui {

class Form;

/// The home's hazards and targets.
class PlacesTab : public HomeTab {
  Q_OBJECT

 public:
  PlacesTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks);

  void refresh() override;
  QString prompt() const override;
  void click(glm::vec3 point) override;

 private:
  void add_settings();
  void add(v1::Place::Kind kind, glm::vec3 point);
  static QStringList kinds();

  QPushButton* hazard_tool_;
  QPushButton* target_tool_;
  QPushButton* move_tool_;
  QListWidget* list_;
  Form* form_;
};

}  // namespace limn::ui
