#include "studio/ui/common/orbit_view.h"

#include <QMouseEvent>

namespace limn::ui {

OrbitView::OrbitView(const QString& name, const QString& title) : PictureView(name, title) {
  setFocusPolicy(Qt::StrongFocus);
  show_message(tr("Preparing the room…"));
}

void OrbitView::stand_behind(const Pose& head) {
  orbit = {.pivot = head.position + glm::vec3(0, -0.42F, -0.5F),
           .turn_deg = {-24, -26},
           .distance_m = 1.5F};
}

void OrbitView::look_through(const std::optional<Pose>& head) { head_ = head; }

Viewer OrbitView::viewer() const {
  if (head_) return {*head_, {{{*head_, screen_fov()}}}};
  const glm::quat turn = glm::angleAxis(glm::radians(orbit.turn_deg.x), kUp) *
                         glm::angleAxis(glm::radians(orbit.turn_deg.y), kRight);
  const Pose camera{orbit.pivot - turn * kAhead * orbit.distance_m, turn};
  const float across = std::atan(0.6F / orbit.magnification);
  const float up = std::atan(0.45F / orbit.magnification);
  return {camera, {{{camera, {-across, across, up, -up}}}}};
}

std::optional<QPointF> OrbitView::point_of(glm::vec3 place) const {
  const Eye eye = viewer().eyes[0];
  const glm::vec3 seen = eye.pose.inverse() * place;
  if (seen.z > -0.05F) return std::nullopt;
  const glm::vec4 sides = eye.fov.tangents();
  const glm::vec2 fraction = (glm::vec2(seen) / -seen.z - glm::vec2(sides.x, sides.z)) /
                             glm::vec2(sides.y - sides.x, sides.w - sides.z);
  return point_at(fraction);
}

glm::vec3 OrbitView::ray_through(QPointF point) const {
  return ray_of(viewer().eyes[0], fraction_at(point));
}

glm::vec3 OrbitView::ray_of(const Eye& eye, glm::vec2 fraction) {
  const glm::vec4 sides = eye.fov.tangents();
  return eye.pose.orientation *
         glm::vec3(glm::mix(glm::vec2(sides.x, sides.z), glm::vec2(sides.y, sides.w), fraction),
                   -1);
}

void OrbitView::mousePressEvent(QMouseEvent* event) { last_point_ = event->position(); }

void OrbitView::mouseMoveEvent(QMouseEvent* event) {
  constexpr float kDegreesPerPixel = 0.3F;
  const QPointF from = std::exchange(last_point_, event->position());
  if (event->modifiers().testFlag(Qt::ShiftModifier) ||
      event->buttons().testFlag(Qt::MiddleButton)) {
    orbit.pivot +=
        head_ ? glm::vec3(0) : (ray_through(from) - ray_through(last_point_)) * orbit.distance_m;
    turn({}, 1);
  } else {
    turn(-kDegreesPerPixel * glm::vec2(last_point_.x() - from.x(), last_point_.y() - from.y()), 1);
  }
}

void OrbitView::wheelEvent(QWheelEvent* event) {
  turn({}, std::pow(0.999F, static_cast<float>(event->angleDelta().y())));
}

void OrbitView::keyPressEvent(QKeyEvent* event) {
  constexpr float kStepDeg = 10;
  switch (event->modifiers().testFlag(Qt::ControlModifier) ? event->key() : 0) {
    case Qt::Key_Left: return turn({-kStepDeg, 0}, 1);
    case Qt::Key_Right: return turn({kStepDeg, 0}, 1);
    case Qt::Key_Up: return turn({0, -kStepDeg}, 1);
    case Qt::Key_Down: return turn({0, kStepDeg}, 1);
    case Qt::Key_PageUp: return turn({}, 0.8F);
    case Qt::Key_PageDown: return turn({}, 1.25F);
    default: PictureView::keyPressEvent(event);
  }
}

void OrbitView::turn(glm::vec2 by_deg, float zoom) {
  if (head_) return;
  by_deg /= orbit.magnification;
  orbit.turn_deg = {orbit.turn_deg.x + by_deg.x,
                    std::clamp(orbit.turn_deg.y + by_deg.y, -89.0F, orbit.highest_deg)};
  orbit.distance_m = std::clamp(orbit.distance_m * zoom, orbit.nearest_m, orbit.furthest_m);
  Q_EMIT camera_moved();
}

}  // namespace limn::ui
