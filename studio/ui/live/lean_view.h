#pragma once

#include <memory>

#include <glm/vec2.hpp>

#include "studio/ui/common/graphics.h"
#include "studio/ui/common/picture_view.h"

class QLabel;

namespace limn::assets {
struct View;
}

namespace limn::ui {

/// The patient's view, around which the therapist can peek by dragging or with the arrow keys. The
/// last view that came is warped on this computer, so the station does nothing more for it.
class LeanView : public PictureView {
  Q_OBJECT

 public:
  LeanView();
  ~LeanView() override;

  void show_view(std::shared_ptr<const assets::View> view);
  /// Also forgets the last view.
  void wait_with(const QString& message);
  /// Dims the picture, which is no longer live, under this message. An empty one ends that.
  void raise_alarm(const QString& message);
  /// To the right, and up.
  void lean_to(glm::vec2 lean_m);

 Q_SIGNALS:
  void leaned(bool is_leaning);
  void failed(const QString& problem);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  struct Warp;

  bool is_leaning() const;
  bool needs_device() const;
  Picture draw(const assets::View& view, std::optional<glm::vec2> lean_m);
  void redraw();
  void place_alarm();

  QLabel* alarm_;
  std::shared_ptr<const assets::View> view_;
  glm::vec2 lean_m_{0};
  QPointF last_point_;
  bool is_drawing_ = false;
  bool is_stale_ = false;
  /// Made at the first lean, and used only by jobs.
  std::unique_ptr<Warp> warp_;
  /// Not the easel's, where the patient's view would wait for scenes to load.
  Graphics graphics_;
};

}  // namespace limn::ui
