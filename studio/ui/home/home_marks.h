#pragma once

#include <QPointF>
#include <QString>
#include <functional>
#include <optional>
#include <vector>

#include "limn/v1/scan.pb.h"
#include "shared/base/space.h"

class QPainter;

/// What is drawn over the picture of a home.
namespace limn::ui {

struct HomeMarks {
  /// The ones that are chosen. The place is -1 for none.
  int viewpoint = 0;
  int place = -1;
  /// None, one or both ends of a measure, in the home's space.
  std::vector<glm::vec3> ruler;
};

/// Where a point of the home is in the picture, unless it is behind the camera.
using Projection = std::function<std::optional<QPointF>(glm::vec3)>;

/// Viewpoints as rings with an arrow, places as boxes, and the ruler, each with its label.
void paint_marks(QPainter& painter, const Projection& project, const v1::Scan& scan,
                 const HomeMarks& marks);
void paint_crosshair(QPainter& painter, QPointF at);

/// "82 cm"
QString centimetres(float length_m);

}  // namespace limn::ui
