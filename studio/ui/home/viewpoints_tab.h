#pragma once

#include "studio/ui/home/home_tab.h"

class QListWidget;

namespace limn::ui {

class Form;

/// Where the patient can be put, and which way they face there.
class ViewpointsTab : public HomeTab {
  Q_OBJECT

 public:
  ViewpointsTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks);

  void refresh() override;
  QString prompt() const override;
  void click(glm::vec3 point) override;
  bool takes_gaps() const override { return true; }

 private:
  void add_settings();
  void edit_and_choose(int next, const std::function<void(v1::Scan&)>& change);

  QListWidget* list_;
  Form* form_;
  QPushButton* face_tool_;
  QPushButton* start_here_;
  QPushButton* remove_;
};

}  // namespace limn::ui
