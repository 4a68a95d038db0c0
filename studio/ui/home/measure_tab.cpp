#include "studio/ui/home/measure_tab.h"

#include <QDoubleSpinBox>

#include "shared/base/error.h"
#include "shared/model/scan.h"
#include "studio/app/home_edits.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

MeasureTab::MeasureTab(DocumentOf<v1::Exercise>& document, HomeMarks& with_marks)
    : HomeTab(document, with_marks),
      distance_(label({}, "figure", "distance")),
      parts_(label({}, "hint", "distance-parts")),
      true_length_(spin_box(tr("Its true length"), "true-length")),
      correction_(column(
          {label(tr("Do you know this length?"), "heading"),
           label(tr("Enter what a tape measure gave, and the whole home is scaled to agree. A long "
                    "length corrects it best."),
                 "hint"),
           row({{true_length_, 1},
                button(tr("Correct the scale"), "correct-scale", [this] { correct_scale(); })})})) {
  true_length_->setRange(1, 10'000);
  true_length_->setDecimals(1);
  true_length_->setSuffix(tr(" cm"));
  fill(this, scrolling({column({distance_, parts_}, 0),
                        label(tr("A distance is only as true as the scan. Zoom in before you "
                                 "click, and check what matters with a tape measure."),
                              "well"),
                        correction_}));
}

void MeasureTab::refresh() {
  if (std::exchange(measured_asset_, scan().asset()) != scan().asset()) ends_.clear();
  const std::vector<glm::vec3> before = std::exchange(marks.ruler, {});
  for (const glm::vec3 end : ends_)
    marks.ruler.push_back(glm::mat3(model::home_from_scan(scan())) * end);
  correction_->setVisible(ends_.size() == 2);
  if (ends_.size() < 2) {
    distance_->setText(tr("– cm"));
    parts_->setText(tr("Between two points, such as the sides of a doorway"));
    return;
  }
  const glm::vec3 span = marks.ruler[1] - marks.ruler[0];
  distance_->setText(centimetres(glm::length(span)));
  parts_->setText(tr("%1 on the level, and %2 up or down")
                      .arg(centimetres(level_length(span)), centimetres(std::abs(span.y))));
  if (marks.ruler != before) true_length_->setValue(100 * glm::length(span));
}

QString MeasureTab::prompt() const {
  return ends_.size() == 1 ? tr("Now click the other end.")
                           : tr("Click one end of what you want to measure.");
}

void MeasureTab::click(glm::vec3 point) {
  if (ends_.size() == 2) ends_.clear();
  ends_.push_back(glm::inverse(glm::mat3(model::home_from_scan(scan()))) * point);
}

void MeasureTab::correct_scale() {
  true_length_->interpretText();
  edit([this](v1::Scan& changed) {
    const float units = glm::distance(ends_.at(0), ends_.at(1));
    if (units == 0) fail("both ends are on the same point; measure again");
    app::set_unit(changed, static_cast<float>(true_length_->value() / 100) / units);
  });
}

}  // namespace limn::ui
