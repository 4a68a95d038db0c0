#include "studio/ui/fit/reach_chart.h"

#include <QPainter>

#include "shared/model/fit.h"

namespace limn::ui {
namespace {

constexpr double kShownM = 0.8;

}  // namespace

ReachChart::ReachChart() {
  setObjectName("reach");
  setAccessibleName(tr("Each arm's reach, seen from above"));
  setMinimumSize(260, 150);
}

void ReachChart::show_fit(const v1::Fit& fit) {
  fit_ = fit;
  update();
}

void ReachChart::paintEvent(QPaintEvent* /*event*/) {
  const double scale = std::min(width() / 1.9, height() - 24.0) / kShownM;
  const auto point = [&](float bearing, double metres) {
    const glm::vec3 toward = toward_bearing(bearing);
    return QPointF(toward.x, toward.z) * metres * scale;
  };
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(width() / 2.0, height() - 14.0);
  QFont small = font();
  small.setPixelSize(11);
  painter.setFont(small);

  for (int cm = 20; cm <= 80; cm += 20) {
    const double radius = scale * cm / 100;
    painter.setPen(palette().mid().color());
    painter.drawArc(QRectF(-radius, -radius, 2 * radius, 2 * radius), 24 * 16, 132 * 16);
    painter.setPen(palette().placeholderText().color());
    painter.drawText(point(68, cm / 100.0) + QPointF(-8, 12),
                     cm == 80 ? tr("%1 cm").arg(cm) : QString::number(cm));
  }
  painter.setBrush(palette().mid());
  painter.setPen(Qt::NoPen);
  painter.drawEllipse(QPointF(), 9, 10);

  for (const Side side : kSides) {
    const v1::Reach& reach = model::arm_of(fit_, side).reach();
    QPolygonF fan({QPointF()});
    for (int i = 0; i < reach.distance_m_size(); ++i)
      fan << point(model::kReachBearingsDeg.at(i), reach.distance_m(i));
    QColor colour(side == Side::kLeft ? 0xd55e00 : 0x2b8cbe);
    painter.setPen(QPen(colour, 2, side == Side::kLeft ? Qt::DashLine : Qt::SolidLine));
    if (fan.size() > 1) {
      const QRect corner(-width() / 2, 14 - height(), width(), 20);
      painter.drawText(corner, side == Side::kLeft ? Qt::AlignLeft : Qt::AlignRight,
                       side == Side::kLeft ? tr("Left arm (dashed)") : tr("Right arm"));
    }
    colour.setAlpha(40);
    painter.setBrush(colour);
    painter.drawPolygon(fan);
  }
}

}  // namespace limn::ui
