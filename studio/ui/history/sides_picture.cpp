#include "studio/ui/history/sides_picture.h"

#include <QApplication>
#include <QPainter>

#include "studio/review/figures.h"

namespace limn::ui {

SidesPicture::SidesPicture() {
  setObjectName("sides");
  setAccessibleName(tr("Success on each side"));
  setToolTip(tr("Success on each side, seen from above"));
  setMinimumSize(220, 140);
  setMaximumHeight(260);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void SidesPicture::show_sides(const std::array<measures::Count, 3>& sides) {
  sides_ = sides;
  setAccessibleDescription(QStringList{caption(0), caption(1), caption(2)}.join("; ").simplified());
  update();
}

QString SidesPicture::caption(int side) const {
  const measures::Count count = sides_.at(side);
  return QStringList{tr("Left"), tr("Ahead"), tr("Right")}.at(side) + '\n' +
         (count.whole == 0 ? QString("–") : review::Figures::out_of(count));
}

void SidesPicture::paintEvent(QPaintEvent* /*event*/) {
  const QPalette colours = QApplication::palette();
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  QFont small = font();
  small.setPixelSize(13);
  painter.setFont(small);
  const double words_px = 2.2 * painter.fontMetrics().height();
  const double radius = std::min(width() / 2.0, (height() - words_px) / 1.12) - 1;
  const double head = 0.12 * radius;
  const double inner = 1.8 * head;
  const QPointF seat(width() / 2.0, (height() - words_px + radius - head) / 2);
  const auto circle = [&](double of) { return QRectF(seat - QPointF(of, of), 2 * QSizeF(of, of)); };

  for (int side = 0; side < 3; ++side) {
    // In sixteenths of a degree, anticlockwise from the right.
    constexpr int kThird = 60 * 16;
    const double reached = std::lerp(inner, radius, sides_.at(side).share().value_or(0));
    painter.setPen(QPen(colours.base(), 3));
    painter.setOpacity(sides_.at(side).whole == 0 ? 0.35 : 1);
    painter.setBrush(colours.alternateBase());
    painter.drawPie(circle(radius), (2 - side) * kThird, kThird);
    painter.setOpacity(1);
    painter.setBrush(colours.highlight());
    painter.drawPie(circle(reached), (2 - side) * kThird, kThird);
    painter.setPen(colours.text().color());
    painter.drawText(
        QRectF(seat.x() + (side - 1.5) * 0.7 * radius, seat.y() + head, 0.7 * radius, words_px),
        Qt::AlignCenter | Qt::TextDontClip, caption(side));
  }
  painter.setPen(Qt::NoPen);
  painter.setBrush(colours.base());
  painter.drawPie(circle(inner + 1), 0, 180 * 16);
  painter.setBrush(colours.placeholderText());
  painter.drawEllipse(seat + QPointF(0, 0.15 * head), 1.5 * head, 0.55 * head);
  painter.setPen(QPen(colours.base(), 1.5));
  painter.drawEllipse(seat - QPointF(0, 0.15 * head), 0.75 * head, 0.85 * head);
}

}  // namespace limn::ui
