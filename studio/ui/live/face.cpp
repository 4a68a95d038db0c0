#include "studio/ui/live/face.h"

#include <QPainter>
#include <cmath>
#include <numbers>

// A face is drawn in a circle of radius 10 about the origin, with y downward.
namespace limn::ui {
namespace {

QColor complexion(db::Feeling feeling, double severity) {
  const QColor well(0xffe9a8);
  const QColor worst(feeling == db::Feeling::kSickness ? 0x7fb95a
                     : feeling == db::Feeling::kPain   ? 0xf0705a
                                                       : 0x93a8d8);
  const auto mix = [&](int from, int to) { return qRound(std::lerp(from, to, severity)); };
  return {mix(well.red(), worst.red()), mix(well.green(), worst.green()),
          mix(well.blue(), worst.blue())};
}

/// The one on the right. Pain screws it shut, and tiredness lowers its lid.
void draw_eye(QPainter& painter, db::Feeling feeling, double severity) {
  const bool is_tired = feeling == db::Feeling::kFatigue;
  if (severity < 0.75) {
    painter.drawEllipse(QPointF(3.6, -2), 0.7, is_tired ? 1 - severity : 1);
    if (is_tired && severity > 0.15)
      painter.drawLine(QLineF(1.8, 2 * severity - 3.9, 5.6, 2.6 * severity - 3.9));
  } else if (is_tired) {
    painter.drawArc(QRectF(1.6, -3.8, 4.2, 3), 200 * 16, 140 * 16);
  } else {
    painter.drawPolyline(QPolygonF({{5.4, -3.2}, {2.4, -1.8}, {5.4, -0.6}}));
  }
  if (!is_tired && severity > 0.25)
    painter.drawLine(QLineF(1.8, -5.2 - 1.6 * severity, 5.6, -5.6 + severity));
}

/// It turns down, wavers with sickness, and ends in a yawn or a cry.
void draw_mouth(QPainter& painter, db::Feeling feeling, double severity) {
  const bool is_sick = feeling == db::Feeling::kSickness;
  if (!is_sick && severity > 0.85) {
    const bool yawns = feeling == db::Feeling::kFatigue;
    return painter.drawEllipse(QPointF(0, 4.6), yawns ? 1.6 : 3.2, yawns ? 2.4 : 1.7);
  }
  constexpr int kSteps = 24;
  const double smile = std::lerp(2.8, -2.6, severity);
  const double waver = is_sick ? std::max(severity - 0.4, 0.0) * 1.4 : 0;
  QPolygonF line;
  for (int step = 0; step <= kSteps; ++step) {
    const double x = 2.0 * step / kSteps - 1;
    line << QPointF(4.6 * x,
                    4.2 + smile * (0.6 - x * x) + waver * std::cos(3 * std::numbers::pi * x));
  }
  painter.drawPolyline(line);
}

}  // namespace

void draw_face(QPainter& painter, const QRectF& square, db::Feeling feeling, double severity) {
  const QColor ink(0x2b2b2b);
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(square.center());
  painter.scale(square.width() / 21, square.width() / 21);
  painter.setPen(QPen(ink, 0.7));
  painter.setBrush(complexion(feeling, severity));
  painter.drawEllipse(QPointF(), 10, 10);
  painter.setPen(QPen(ink, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
  painter.setBrush(ink);
  draw_mouth(painter, feeling, severity);
  draw_eye(painter, feeling, severity);
  painter.scale(-1, 1);
  draw_eye(painter, feeling, severity);
  painter.restore();
}

}  // namespace limn::ui
