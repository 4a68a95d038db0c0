#include "studio/ui/live/viewpoint_buttons.h"

#include "studio/ui/common/widgets.h"

namespace limn::ui {

ViewpointButtons::ViewpointButtons() {
  auto* buttons = new QWidget;
  grid_ = new QGridLayout(buttons);
  grid_->setContentsMargins({});
  grid_->setSpacing(5);
  QLabel* title = label(tr("Move the patient to"), "hint");
  title->setWordWrap(false);
  fill(this, row({title, {buttons, 1}}));
}

void ViewpointButtons::offer(const v1::Scan& scan) {
  constexpr int kColumns = 6;
  clear(grid_);
  for (int i = 0; const v1::Viewpoint& viewpoint : scan.viewpoints()) {
    QPushButton* added =
        option_button(qt(viewpoint.name()), QString("viewpoint-%1").arg(i),
                      tr("The view fades out, and comes back at “%1”.").arg(qt(viewpoint.name())),
                      [this, i] { Q_EMIT chosen(i); });
    grid_->addWidget(added, i / kColumns, i % kColumns);
    ++i;
  }
  setVisible(scan.viewpoints_size() > 1);
}

void ViewpointButtons::mark(int viewpoint) {
  for (int i = 0; i < grid_->count(); ++i)
    qobject_cast<QPushButton*>(grid_->itemAt(i)->widget())->setChecked(i == viewpoint);
}

}  // namespace limn::ui
