#include "studio/ui/live/lean_view.h"

#include <QMouseEvent>

#include "shared/gpu/device.h"
#include "shared/render/warp/vantage.h"
#include "studio/review/picture.h"

namespace limn::ui {

struct LeanView::Graphics {
  gpu::Device device;
  std::optional<render::Vantage> vantage;
};

LeanView::LeanView() : PictureView("live-view", tr("The middle of the patient's view")) {
  setAccessibleDescription(tr("The arrow keys lean around it, and Home goes back."));
  setFocusPolicy(Qt::StrongFocus);
  setCursor(Qt::OpenHandCursor);
  connect(&worker_, &Worker::failed, this, [this](const QString& problem) {
    is_drawing_ = false;
    graphics_.reset();
    lean_to({0, 0});
    Q_EMIT failed(problem);
  });
}

LeanView::~LeanView() = default;

void LeanView::show_view(std::shared_ptr<const assets::View> view) {
  view_ = std::move(view);
  redraw();
}

void LeanView::wait_with(const QString& message) {
  view_.reset();
  lean_to({0, 0});
  show_message(message);
}

void LeanView::lean_to(glm::vec2 lean_m) {
  // Any further, and most of what is seen was never drawn.
  constexpr float kFurthestM = 0.15F;
  lean_m_ = lean_m * (kFurthestM / std::max(glm::length(lean_m), kFurthestM));
  Q_EMIT leaned(is_leaning());
  redraw();
}

bool LeanView::is_leaning() const {
  return view_ && !view_->surfaces.pixels.empty() && glm::length(lean_m_) > 1e-3F;
}

void LeanView::redraw() {
  is_stale_ = is_drawing_;
  if (view_ && !is_leaning()) show_picture(to_qt(view_->colour));
  if (!is_leaning() || std::exchange(is_drawing_, true)) return;
  worker_.run([this, view = view_, lean_m = lean_m_] {
    if (!graphics_) graphics_ = std::make_unique<Graphics>();
    std::optional<render::Vantage>& vantage = graphics_->vantage;
    if (!vantage || vantage->size() != view->colour.size)
      vantage.emplace(graphics_->device, view->colour.size);
    return [this, picture = to_qt(vantage->seen_from(*view, render::leaned(*view, lean_m)))] {
      is_drawing_ = false;
      if (is_leaning()) show_picture(picture);
      if (is_stale_) redraw();
    };
  });
}

void LeanView::mousePressEvent(QMouseEvent* event) { last_point_ = event->position(); }

void LeanView::mouseMoveEvent(QMouseEvent* event) {
  constexpr float kMetresPerWidth = 0.6F;
  const QPointF moved =
      (event->position() - std::exchange(last_point_, event->position())) / frame().width();
  // What is near follows the pointer.
  lean_to(lean_m_ + glm::vec2(-moved.x(), moved.y()) * kMetresPerWidth);
}

void LeanView::keyPressEvent(QKeyEvent* event) {
  constexpr float kStepM = 0.025F;
  switch (event->key()) {
    case Qt::Key_Left: return lean_to(lean_m_ + glm::vec2(-kStepM, 0));
    case Qt::Key_Right: return lean_to(lean_m_ + glm::vec2(kStepM, 0));
    case Qt::Key_Up: return lean_to(lean_m_ + glm::vec2(0, kStepM));
    case Qt::Key_Down: return lean_to(lean_m_ + glm::vec2(0, -kStepM));
    case Qt::Key_Home: return lean_to({0, 0});
    default: PictureView::keyPressEvent(event);
  }
}

}  // namespace limn::ui
