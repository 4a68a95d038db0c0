#include "studio/ui/live/lean_view.h"

#include <QMouseEvent>
#include <QPainter>

#include "shared/gpu/device.h"
#include "shared/render/stills/vantage.h"
#include "studio/review/picture.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

struct LeanView::Graphics {
  gpu::Device device;
  std::optional<render::Vantage> vantage;
};

LeanView::LeanView()
    : PictureView("live-view", tr("The middle of the patient's view")),
      alarm_(label({}, "alarm", "link-lost")) {
  alarm_->setParent(this);
  alarm_->setAlignment(Qt::AlignCenter);
  alarm_->hide();
  setAccessibleDescription(tr("The arrow keys peek around things, and Home goes back."));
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

void LeanView::raise_alarm(const QString& message) {
  if (alarm_->text() == message) return;
  alarm_->setText(message);
  alarm_->setVisible(!message.isEmpty());
  place_alarm();
  update();
}

void LeanView::place_alarm() {
  const int wide = frame().width() * 5 / 6;
  alarm_->resize(wide, alarm_->heightForWidth(wide));
  alarm_->move(frame().center() - alarm_->rect().center());
}

void LeanView::resizeEvent(QResizeEvent* /*event*/) { place_alarm(); }

void LeanView::paintEvent(QPaintEvent* event) {
  PictureView::paintEvent(event);
  if (alarm_->isHidden()) return;
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  painter.setBrush(QColor(20, 20, 20, 200));
  painter.drawRoundedRect(frame(), 10, 10);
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
