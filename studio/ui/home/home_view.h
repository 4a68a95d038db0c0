#pragma once

#include "limn/v1/exercise.pb.h"
#include "studio/ui/common/easel.h"
#include "studio/ui/common/orbit_view.h"
#include "studio/ui/home/home_marks.h"

namespace limn::ui {

/// A scanned home to look around in, and to point at. All here is in the home's space, so the home
/// stays still when the patient is moved.
class HomeView : public OrbitView {
  Q_OBJECT

 public:
  enum class Camera { kAbove, kEyes };

  /// Where a click fell.
  struct Spot {
    /// Nothing in a gap of the scan, or on one of the exercise's objects.
    std::optional<glm::vec3> on_scan;
    /// Where it would have met the patient's floor.
    std::optional<glm::vec3> on_floor;
  };

  explicit HomeView(Easel& easel);

  /// The scene must have a scan.
  void show_home(const v1::Scene& scene, const HomeMarks& marks);
  void use_camera(Camera camera);
  /// Brings a box and all viewpoints into the view from above.
  void take_in(Box box);
  /// The view from above leaves out all that is higher than this over the floor.
  void cut_at(float height_m);
  float cut_m() const { return cut_m_; }

  using OrbitView::point_of;

 Q_SIGNALS:
  void clicked(const limn::ui::HomeView::Spot& spot);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void redraw();
  void look_from_eyes();
  const v1::Viewpoint& viewpoint() const { return scene_.scan().viewpoints(marks_.viewpoint); }
  void click_at(QPointF point);
  /// Answers, perhaps later, with the place on the scan that is seen at a point.
  void find_on_scan(QPointF point, const std::function<void(std::optional<glm::vec3>)>& answer);
  /// From above, what is at that point stays there.
  void zoom_at(QPointF point, float factor);
  QPointF crosshair() const;

  Easel& easel_;
  v1::Scene scene_;
  HomeMarks marks_;
  Camera camera_ = Camera::kAbove;
  /// Kept while the view is from the eyes.
  Orbit above_;
  float cut_m_ = 1.8F;

  /// The eye that saw the last picture.
  Eye drawn_from_;

  QPointF pressed_at_;
  bool has_moved_ = false;
  /// The keyboard's pointer, as a fraction of the picture. It shows from the first key on.
  std::optional<glm::vec2> crosshair_;
};

}  // namespace limn::ui
