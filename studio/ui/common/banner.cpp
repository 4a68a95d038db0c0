#include "studio/ui/common/banner.h"

#include <QEvent>
#include <QPlainTextEdit>

#include "studio/ui/common/dialogs.h"

namespace limn::ui {

Banner::Banner()
    : text_(label({}, "", "message")),
      read_all_(button(
          tr("Read it all…"), "read-message", [this] { show_whole(); }, "quiet")) {
  QPushButton* dismiss = button(
      tr("Dismiss"), "dismiss", [this] { hide(); }, "quiet");
  text_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
  text_->ensurePolished();
  text_->setFixedHeight(text_->fontMetrics().boundingRect({}, 0, "1\n2").height());
  text_->installEventFilter(this);
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins(14, 0, 8, 0);
  row->addWidget(text_, 1);
  row->addWidget(read_all_);
  row->addWidget(dismiss);
  setFixedHeight(text_->height() + 4);
  keep_room_for(read_all_);
  keep_room_for(this);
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
  fit_text();
}

bool Banner::eventFilter(QObject* /*watched*/, QEvent* event) {
  if (event->type() == QEvent::Resize) fit_text();
  return false;
}

void Banner::fit_text() {
  const QRect needed =
      text_->fontMetrics().boundingRect(text_->rect(), Qt::TextWordWrap, text_->text());
  const bool fits = needed.width() <= text_->width() && needed.height() <= text_->height();
  text_->setAlignment(Qt::AlignLeft | (fits ? Qt::AlignVCenter : Qt::AlignTop));
  read_all_->setVisible(!fits);
}

void Banner::show_whole() {
  auto* dialog = new Dialog(this, tr("The whole message"));
  auto* whole = new QPlainTextEdit(text_->text());
  whole->setObjectName("whole-message");
  whole->setAccessibleName(dialog->windowTitle());
  whole->setReadOnly(true);
  whole->setMinimumSize(620, 240);
  dialog->complete({{whole, 1}});
  dialog->open();
}

}  // namespace limn::ui
