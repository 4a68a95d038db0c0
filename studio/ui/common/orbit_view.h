#pragma once

#include <optional>

#include "shared/base/space.h"
#include "studio/ui/common/picture_view.h"

namespace limn::ui {

/// A picture of a scene, from the patient's head or from a camera that the user turns about a
/// point. Dragging turns it, with Shift it slides, and the wheel brings it nearer. So do Ctrl with
/// the arrow keys, and with Page Up and Down.
class OrbitView : public PictureView {
  Q_OBJECT

 public:
  OrbitView(const QString& name, const QString& title);

  /// Puts the free camera behind and above a patient whose head is there.
  void stand_behind(const Pose& head);
  /// Nothing frees the camera.
  void look_through(const std::optional<Pose>& head);
  Viewer viewer() const;

 Q_SIGNALS:
  void camera_moved();

 protected:
  struct Orbit {
    glm::vec3 pivot{0};
    /// To the left, and upward.
    glm::vec2 turn_deg{0};
    float distance_m = 1;
    /// How far the user can take it.
    float nearest_m = 0.3F;
    float furthest_m = 15;
    float highest_deg = 20;
    /// Of its lens.
    float magnification = 1;
  };

  /// Through a point of an eye's picture, from (0, 0) at the top left to (1, 1). It is 1 m deep.
  static glm::vec3 ray_of(const Eye& eye, glm::vec2 fraction);
  /// Both are in the widget's pixels. A place behind the camera has no point.
  std::optional<QPointF> point_of(glm::vec3 place) const;
  glm::vec3 ray_through(QPointF point) const;

  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

  Orbit orbit;

 private:
  void turn(glm::vec2 by_deg, float zoom);

  std::optional<Pose> head_;
  QPointF last_point_;
};

}  // namespace limn::ui
