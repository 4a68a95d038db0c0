#include "studio/ui/live/lean_view.h"

#include <QMouseEvent>
#include <QPainter>

#include "shared/render/stills/vantage.h"
#include "studio/review/picture.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

struct LeanView::Warp {
  Warp(std::shared_ptr<const gpu::Device> on, Extent size)
      : device(std::move(on)), vantage(*device, size) {}

  std::shared_ptr<const gpu::Device> device;
  render::Vantage vantage;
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
  connect(&graphics_, &Graphics::failed, this, [this](const QString& problem) {
    is_drawing_ = false;
    lean_to({0, 0});
    Q_EMIT failed(problem);
  });
}

LeanView::~LeanView() {
  retire_pane();
  show_picture({});
}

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
  // An alarm must be seen even if this computer's graphics have hung.
  if (view_ && !alarm_->isHidden() && picture().isNull())
    show_picture(Picture::of(to_qt(view_->colour)));
  redraw();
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

bool LeanView::needs_device() const {
  return is_leaning() || (view_ && graphics_.presents() && alarm_->isHidden());
}

void LeanView::redraw() {
  is_stale_ = is_drawing_;
  if (view_ && !needs_device()) show_picture(Picture::of(to_qt(view_->colour)));
  if (!needs_device() || std::exchange(is_drawing_, true)) return;
  const std::optional<glm::vec2> lean_m = is_leaning() ? std::optional(lean_m_) : std::nullopt;
  const auto job = [this, view = view_, lean_m] {
    return [this, picture = draw(*view, lean_m)] {
      is_drawing_ = false;
      if (needs_device()) show_picture(picture);
      if (is_stale_ || !needs_device()) redraw();
    };
  };
  if (lean_m) return graphics_.run(job);
  // The patient's own view can be shown without a device, so a failure is not worth a message.
  graphics_.attempt(job, [this] {
    is_drawing_ = false;
    redraw();
  });
}

Picture LeanView::draw(const assets::View& view, std::optional<glm::vec2> lean_m) {
  const std::shared_ptr<const gpu::Device> device = graphics_.device();
  const Extent extent = view.colour.size;
  if (!lean_m) return graphics_.picture_of(render::Still(*device, extent, view.colour.pixels));
  if (!warp_ || warp_->device != device || warp_->vantage.size() != extent)
    warp_ = std::make_unique<Warp>(device, extent);
  return graphics_.picture_of(warp_->vantage.seen_from(view, render::leaned(view, *lean_m)));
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
