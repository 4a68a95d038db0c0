#include "studio/ui/common/picture_view.h"

#include <QPainter>

namespace limn::ui {

PictureView::PictureView(const QString& name, const QString& caption) {
  setObjectName(name);
  setAccessibleName(caption);
  setMinimumSize(360, 300);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PictureView::show_picture(QImage picture) {
  picture_ = std::move(picture);
  update();
}

void PictureView::show_message(const QString& message) {
  message_ = message;
  show_picture({});
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
  constexpr int kCaptionHeight = 30;
  const QSize fitted = QSize(4, 3).scaled(width(), height() - kCaptionHeight, Qt::KeepAspectRatio);
  const QRect frame({(width() - fitted.width()) / 2, 0}, fitted);

  QBrush fill(QColor(0xe3e9ea));
  if (!picture_.isNull()) {
    fill = picture_.scaled(fitted * devicePixelRatio(), Qt::IgnoreAspectRatio,
                           Qt::SmoothTransformation);
    fill.setTransform(QTransform::fromTranslate(frame.x(), 0)
                          .scale(1 / devicePixelRatio(), 1 / devicePixelRatio()));
  }
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  painter.setBrush(fill);
  painter.drawRoundedRect(frame, 10, 10);

  painter.setPen(QColor(0x5b6a70));
  if (picture_.isNull())
    painter.drawText(frame.adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
  painter.drawText(QRect(frame.bottomLeft(), QSize(frame.width(), kCaptionHeight)), Qt::AlignBottom,
                   accessibleName());
}

}  // namespace limn::ui
