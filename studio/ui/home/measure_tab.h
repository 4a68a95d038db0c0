#pragma once

#include "studio/ui/home/home_tab.h"

class QDoubleSpinBox;
class QLabel;

namespace limn::ui {

/// The distance between two points of the scan, which can also correct its scale.
class MeasureTab : public HomeTab {
  Q_OBJECT

 public:
  MeasureTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks);

  void refresh() override;
  QString prompt() const override;
  void click(glm::vec3 point) override;

 private:
  void correct_scale();

  /// In the scan's own space, so that they stay on their points whatever its unit and up axis.
  std::vector<glm::vec3> ends_;
  std::string measured_asset_;
  QLabel* distance_;
  QLabel* parts_;
  QDoubleSpinBox* true_length_;
  QWidget* correction_;
};

}  // namespace limn::ui
