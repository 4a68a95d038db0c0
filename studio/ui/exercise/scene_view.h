#pragma once

#include "limn/v1/exercise.pb.h"
#include "studio/ui/common/document.h"
#include "studio/ui/common/easel.h"
#include "studio/ui/common/orbit_view.h"

namespace limn::ui {

/// An exercise's room, in which a click chooses an object and a drag changes it.
class SceneView : public OrbitView {
  Q_OBJECT

 public:
  enum class Tool { kMove, kLift, kTurn, kResize };

  SceneView(Easel& easel, DocumentOf<v1::Exercise>& document);

  void use_tool(Tool tool) { tool_ = tool; }
  /// -1 for none.
  void select(int object);
  void redraw();

  /// Its own, or else that of its model as it was last drawn.
  glm::vec3 size_of(int object) const;
  /// Where an object's middle is seen, if it is.
  std::optional<QPointF> point_of_object(int object) const;

 Q_SIGNALS:
  void picked(int object);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  /// -1 for none.
  int object_in(const Probe& probed) const;
  /// Changes `before` by a step across the level, up, a turn and a factor.
  void change(const v1::Object& before, glm::vec3 shift_m, float turn_deg, float factor);

  Easel& easel_;
  DocumentOf<v1::Exercise>& document_;
  Tool tool_ = Tool::kMove;
  int selected_ = -1;
  std::map<std::string, glm::vec3> drawn_sizes_m_;

  QPointF pressed_at_;
  int pressed_on_ = -1;
  bool has_moved_ = false;
  /// The selected object as it was when the drag began, if it is what is being dragged.
  std::optional<v1::Object> dragged_;
};

}  // namespace limn::ui
