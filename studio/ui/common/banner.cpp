#include "studio/ui/common/banner.h"

#include "studio/ui/common/widgets.h"

namespace limn::ui {

Banner::Banner() : text_(label({}, "", "message")) {
  QPushButton* dismiss = button(
      tr("Dismiss"), "dismiss", [this] { hide(); }, "quiet");
  text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(14, 6, 8, 6);
  row->addWidget(text_, 1);
  row->addWidget(dismiss);
  hide();
}

bool Banner::attempt(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const std::exception& error) {
    show_problem(sentence(error.what()));
    return false;
  }
}

void Banner::present(const QString& text, const char* kind) {
  text_->setText(text);
  set_kind(this, kind);
  show();
}

}  // namespace limn::ui
