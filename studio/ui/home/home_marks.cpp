#include "studio/ui/home/home_marks.h"

#include <QCoreApplication>
#include <QLocale>
#include <QPainter>

#include "shared/model/convert.h"
#include "shared/model/scan.h"
#include "studio/ui/common/words.h"

namespace limn::ui {
namespace {

constexpr QRgb kHazard = 0xff8a33;
constexpr QRgb kTarget = 0x7cc6f0;
constexpr QRgb kPatient = 0x3ddcae;
constexpr QRgb kOtherViewpoint = 0xe6ecee;
constexpr QRgb kRuler = 0xf0e442;

using Segments = std::vector<std::pair<glm::vec3, glm::vec3>>;

/// With a dark border, to be seen on any wall.
void stroke(QPainter& painter, const QList<QLineF>& lines, QRgb colour, double width) {
  for (const QPen& pen : {QPen(QColor(0, 0, 0, 130), width + 2, Qt::SolidLine, Qt::RoundCap),
                          QPen(QColor(colour), width, Qt::SolidLine, Qt::RoundCap)}) {
    painter.setPen(pen);
    painter.drawLines(lines);
  }
}

struct Brush {
  void lines(const Pose& pose, const Segments& segments, QRgb colour, bool is_chosen) const {
    QList<QLineF> seen;
    for (const auto& [start, end] : segments) {
      const auto from = project(pose * start);
      const auto to = project(pose * end);
      if (from && to) seen << QLineF(*from, *to);
    }
    stroke(painter, seen, colour, is_chosen ? 2.5 : 1.2);
  }

  /// Over a point, or under it.
  void label(glm::vec3 place, double rise, const QString& text, QRgb colour) const {
    const std::optional<QPointF> point = project(place);
    if (!point) return;
    const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight, 180);
    QRectF box({}, painter.fontMetrics().size(Qt::TextSingleLine, shown) + QSize(14, 4));
    box.moveCenter(*point - QPointF(0, rise));
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(colour));
    painter.drawRoundedRect(box, 5, 5);
    painter.setPen(QColor(0x101618));
    painter.drawText(box, Qt::AlignCenter, shown);
  }

  QPainter& painter;
  const Projection& project;
};

void paint(const Brush& brush, const v1::Viewpoint& viewpoint, bool is_chosen) {
  constexpr float kRadiusM = 0.25F;
  constexpr int kSides = 24;
  const glm::vec3 tip = kAhead * 0.65F;
  Segments shape{{kAhead * kRadiusM, tip},
                 {tip, tip * 0.8F + kRight * 0.1F},
                 {tip, tip * 0.8F - kRight * 0.1F}};
  const auto on_ring = [](int side) {
    return toward_bearing(360.0F * static_cast<float>(side) / kSides) * kRadiusM;
  };
  shape.reserve(shape.size() + kSides);
  for (int side = 0; side < kSides; ++side) shape.emplace_back(on_ring(side), on_ring(side + 1));
  const Pose pose = model::pose_of(viewpoint);
  const QRgb colour = is_chosen ? kPatient : kOtherViewpoint;
  brush.lines(pose, shape, colour, is_chosen);
  brush.label(pose * (-kAhead * 0.5F), 0, qt(viewpoint.name()), colour);
}

void paint(const Brush& brush, const v1::Place& place, bool is_chosen) {
  const glm::vec3 half = model::to_glm(place.size_m()) / 2.0F;
  const std::array corners = Box{-half, half}.corners();
  Segments edges;
  for (int i = 0; i < 8; ++i) {
    for (const int axis : {1, 2, 4}) {
      if ((i & axis) == 0) edges.emplace_back(corners[i], corners[i | axis]);
    }
  }
  const Pose pose = model::pose_of(place);
  const bool is_hazard = place.kind() == v1::Place::HAZARD;
  brush.lines(pose, edges, is_hazard ? kHazard : kTarget, is_chosen);
  const auto height_on_screen = [&](glm::vec3 corner) {
    return brush.project(pose * corner).value_or(QPointF(0, 1e9)).y();
  };
  const glm::vec3 top = std::ranges::min(corners, {}, height_on_screen);
  const double middle = height_on_screen({});
  brush.label(pose.position, middle - height_on_screen(top) + 14,
              (is_hazard ? "▲ " : "● ") + qt(place.name()), is_hazard ? kHazard : kTarget);
}

void paint(const Brush& brush, const std::vector<glm::vec3>& ruler) {
  if (ruler.size() == 2) {
    brush.lines({}, {{ruler[0], ruler[1]}}, kRuler, true);
    brush.label((ruler[0] + ruler[1]) / 2.0F, 18, centimetres(glm::distance(ruler[0], ruler[1])),
                kRuler);
  }
  brush.painter.setPen(QPen(QColor(0, 0, 0, 160), 1));
  brush.painter.setBrush(QColor(kRuler));
  for (const glm::vec3 end : ruler) {
    if (const std::optional<QPointF> point = brush.project(end))
      brush.painter.drawEllipse(*point, 3.5, 3.5);
  }
}

}  // namespace

void paint_marks(QPainter& painter, const Projection& project, const v1::Scan& scan,
                 const HomeMarks& marks) {
  QFont font = painter.font();
  font.setPixelSize(12);
  font.setWeight(QFont::DemiBold);
  painter.setFont(font);
  const Brush brush{painter, project};
  for (int i = 0; i < scan.places_size(); ++i) paint(brush, scan.places(i), i == marks.place);
  for (int i = 0; i < scan.viewpoints_size(); ++i) {
    if (i != marks.viewpoint) paint(brush, scan.viewpoints(i), false);
  }
  paint(brush, scan.viewpoints(marks.viewpoint), true);
  paint(brush, marks.ruler);
}

void paint_crosshair(QPainter& painter, QPointF at) {
  QList<QLineF> arms;
  for (const QPointF way : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)})
    arms << QLineF(at + way * 4, at + way * 13);
  stroke(painter, arms, 0xffffff, 1.5);
}

QString centimetres(float length_m) {
  return QCoreApplication::translate("HomeMarks", "%1 cm")
      .arg(QLocale().toString(qRound(100 * length_m)));
}

}  // namespace limn::ui
