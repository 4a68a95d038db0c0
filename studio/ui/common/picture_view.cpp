#include "studio/ui/common/picture_view.h"

#include <QApplication>
#include <QPainter>
#include <QPointer>
#include <QStyle>
#include <QtMath>

#include <glm/common.hpp>

#include "studio/ui/common/graphics.h"
#include "studio/ui/common/pane.h"

namespace limn::ui {
namespace {

constexpr int kFrameCornerPx = 10;

}  // namespace

PictureView::PictureView(const QString& name, const QString& title, Qt::Alignment place)
    : place_(place) {
  setObjectName(name);
  setAccessibleName(title);
  setMinimumSize(200, 150);
  setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
  soon_.setSingleShot(true);
  connect(&soon_, &QTimer::timeout, this, &PictureView::present);
}

PictureView::~PictureView() { retire_pane(); }

void PictureView::show_picture(Picture picture) {
  const bool only_pane_changes = pane_ != nullptr && picture.kept && picture.size == picture_.size;
  picture_ = std::move(picture);
  fitted_ = {};
  // At once, so that it goes to the device ahead of the next picture to be drawn.
  if (picture_.kept) present();
  if (!only_pane_changes) update();
}

void PictureView::show_message(const QString& message) {
  message_ = message;
  show_picture({});
}

QRect PictureView::frame() const {
  const QSize fitted =
      (has_picture() ? picture_.size : QSize(4, 3)).scaled(size(), Qt::KeepAspectRatio);
  return QStyle::alignedRect(Qt::LeftToRight, place_, fitted, rect());
}

glm::vec2 PictureView::fraction_at(QPointF point) const {
  const QPointF within = point - frame().topLeft();
  return {within.x() / frame().width(), within.y() / frame().height()};
}

QPointF PictureView::point_at(glm::vec2 fraction) const {
  return QPointF(frame().width() * double{fraction.x}, frame().height() * double{fraction.y}) +
         frame().topLeft();
}

void PictureView::probe(QPointF point, const std::function<void(const Probe&)>& answer) {
  const glm::vec2 size(picture_.size.width(), picture_.size.height());
  const glm::ivec2 aim = glm::min(fraction_at(point) * size, size - 1.0F);
  const int reach = picture_.size.width() / 200;
  const auto answer_with = [=](const render::Patch& patch) { answer({patch, aim, reach, size}); };
  if (!QRectF(frame()).contains(point)) return answer_with({});
  if (const auto all = picture_.surfaces) return answer_with(*all);
  if (!picture_.kept) return answer_with({});

  ++open_probes_;
  const auto close_with = [answer_with, view = QPointer(this)](const render::Patch& patch) {
    return [=] {
      if (!view) return;
      --view->open_probes_;
      answer_with(patch);
      if (view) view->release_mouse();
    };
  };
  picture_.kept->graphics.attempt(
      [=, kept = picture_.kept] {
        return close_with(kept->stills.front().read_surfaces(
            {aim.x - reach, aim.y - reach, aim.x + reach + 1, aim.y + reach + 1}));
      },
      close_with({}));
}

void PictureView::release_mouse() {
  while (open_probes_ == 0 && !held_back_.empty()) {
    const std::unique_ptr<QEvent> next = std::move(held_back_.front());
    held_back_.pop_front();
    QWidget::event(next.get());
  }
}

bool PictureView::event(QEvent* event) {
  switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
    case QEvent::MouseMove:
      if (open_probes_ == 0) break;
      held_back_.emplace_back(event->clone());
      return true;
    case QEvent::Hide: retire_pane(); break;
    default: break;
  }
  return QWidget::event(event);
}

void PictureView::retire_pane() {
  if (pane_ != nullptr) std::exchange(pane_, nullptr)->retire();
}

void PictureView::present() {
  soon_.stop();
  if (!picture_.kept || !isVisible()) return retire_pane();
  if (!picture_.kept->graphics.presents()) return read_back();
  if (pane_ == nullptr) pane_ = new Pane(*this, *picture_.kept, [this] { soon_.start(); });
  pane_->present(picture_.kept, frame(), trace());
}

void PictureView::read_back() {
  retire_pane();
  const auto replace_with = [view = QPointer(this), kept = picture_.kept](const Picture& picture) {
    return [=] {
      if (view && view->picture_.kept == kept) view->show_picture(picture);
    };
  };
  picture_.kept->graphics.attempt(
      [=, kept = picture_.kept] { return replace_with(Graphics::read_back(kept->stills)); },
      replace_with({}));
}

QImage PictureView::trace() {
  QImage marks(frame().size() * devicePixelRatio(), QImage::Format_ARGB32_Premultiplied);
  marks.setDevicePixelRatio(devicePixelRatio());
  marks.fill(QApplication::palette().window().color());
  is_tracing_ = true;
  window()->render(&marks, {}, frame().translated(mapTo(window(), QPoint())));
  is_tracing_ = false;
  return marks;
}

void PictureView::cut_holes(QPainter& painter) const {
  painter.setCompositionMode(QPainter::CompositionMode_Clear);
  painter.setBrush(Qt::black);
  for (const QRectF& place : picture_.kept->places) {
    // A hole ends within its still, so that nothing shows beside it.
    constexpr double kRoundingPx = 1e-6;
    const int left = qCeil(place.left() * frame().width() - kRoundingPx);
    const int right = qFloor(place.right() * frame().width() + kRoundingPx);
    painter.setClipRect(frame().x() + left, frame().y(), right - left, frame().height());
    painter.drawRoundedRect(frame(), kFrameCornerPx, kFrameCornerPx);
  }
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setPen(Qt::NoPen);
  if (is_tracing_) return cut_holes(painter);
  if (picture_.kept || pane_ != nullptr) soon_.start();

  const QSize pixels = frame().size() * devicePixelRatio();
  QBrush fill = QApplication::palette().alternateBase();
  if (!picture().isNull()) {
    if (fitted_.size() != pixels)
      fitted_ = picture().scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    fill = fitted_;
    fill.setTransform(QTransform::fromTranslate(frame().x(), frame().y())
                          .scale(1 / devicePixelRatio(), 1 / devicePixelRatio()));
  }
  painter.setBrush(fill);
  painter.drawRoundedRect(frame(), kFrameCornerPx, kFrameCornerPx);
  painter.setPen(QApplication::palette().placeholderText().color());
  if (!has_picture())
    painter.drawText(frame().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, message_);
}

}  // namespace limn::ui
