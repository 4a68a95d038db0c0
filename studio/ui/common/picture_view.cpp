#include "studio/ui/common/picture_view.h"

#include <QApplication>
#include <QPainter>
#include <QStyle>

namespace limn::ui {

PictureView::PictureView(const QString& name, const QString& title, Qt::Alignment place)
    : place_(place) {
  setObjectName(name);
  setAccessibleName(title);
  setMinimumSize(200, 150);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void PictureView::show_picture(QImage picture) {
  picture_ = std::move(picture);
  fitted_ = {};
  update();
}

void PictureView::show_message(const QString& message) {
  message_ = message;
  show_picture({});
}

QRect PictureView::frame() const {
  const QSize fitted =
      (picture_.isNull() ? QSize(4, 3) : picture_.size()).scaled(size(), Qt::KeepAspectRatio);
  return QStyle::alignedRect(Qt::LeftToRight, place_, fitted, rect());
}

glm::vec2 PictureView::fraction_at(QPointF point) const {
  const QPointF within = point - frame().topLeft();
  return {within.x() / frame().width(), within.y() / frame().height()};
}

QPointF PictureView::point_at(glm::vec2 fraction) const {
  return QPointF(frame().width() * double{fraction.x}, frame().height() * double{fraction.y}) +
         frame().topLeft();
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
  const QSize pixels = frame().size() * devicePixelRatio();
  QBrush fill = QApplication::palette().alternateBase();
  if (!picture_.isNull()) {
    if (fitted_.size() != pixels)
      fitted_ = picture_.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    fill = fitted_;
    fill.setTransform(QTransform::fromTranslate(frame().x(), frame().y())
                          .scale(1 / devicePixelRatio(), 1 / devicePixelRatio()));
  }
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  painter.setBrush(fill);
  painter.drawRoundedRect(frame(), 10, 10);
  painter.setPen(QApplication::palette().placeholderText().color());
  if (picture_.isNull())
    painter.drawText(frame().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
}

}  // namespace limn::ui
