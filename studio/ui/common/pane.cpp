#include "studio/ui/common/pane.h"

#include <QPlatformSurfaceEvent>
#include <QWidget>

#include "studio/ui/common/graphics.h"
#include "studio/ui/common/presenter.h"

namespace limn::ui {

Pane::Pane(QWidget& view, const KeptStills& first, std::function<void()> ask_again)
    : QWindow(view.window()->windowHandle()),
      view_(&view),
      graphics_(first.graphics),
      presenter_(first.presenter),
      ask_again_(std::move(ask_again)) {
  setObjectName(view.objectName() + "-pane");
  setFlags(flags() | Qt::WindowTransparentForInput | Qt::WindowDoesNotAcceptFocus);
  presenter_->prepare(*this);
  for (QWidget* each = &view; !each->isWindow(); each = each->parentWidget())
    each->installEventFilter(this);
}

// Its surface must go while there is still a presenter.
Pane::~Pane() { destroy(); }

void Pane::present(std::shared_ptr<const KeptStills> stills, QRect frame, QImage marks) {
  stills_ = std::move(stills);
  marks_ = std::move(marks);
  place_ = frame.translated(view_->mapTo(view_->window(), QPoint()));
  // Its size must not change under a swapchain that is being made, so the mask trims it till then.
  if (!is_sending_) size_sent_ = place_.size();
  const QRegion seen = (view_->visibleRegion() & frame).translated(-frame.topLeft());
  setGeometry({place_.topLeft(), size_sent_});
  setMask(seen);
  setVisible(!seen.isEmpty());
  send();
}

void Pane::send() {
  is_stale_ = is_sending_;
  if (!isVisible() || !graphics_.presents() || std::exchange(is_sending_, true)) return;
  size_sent_ = place_.size();
  setGeometry(place_);
  const auto done = [this] {
    is_sending_ = false;
    if (view_ == nullptr) return;
    if (!graphics_.presents()) ask_again_();
    if (is_stale_) send();
  };
  graphics_.attempt(
      [this, done, kept = stills_, painted = marks_] {
        const QImage bytes = painted.convertToFormat(QImage::Format_RGBA8888_Premultiplied);
        const Extent extent{bytes.width(), bytes.height()};
        const render::Still marks(
            presenter_->device(), extent,
            std::span(reinterpret_cast<const assets::Rgba*>(bytes.constBits()), extent.area()));
        std::vector<Presenter::Sheet> sheets;
        for (const render::Still& still : kept->stills)
          sheets.push_back({&still, kept->places[sheets.size()]});
        sheets.push_back({&marks, {0, 0, 1, 1}});
        presenter_->present(*this, sheets);
        return done;
      },
      done);
}

void Pane::retire() {
  view_ = nullptr;
  hide();
  // Or it would be destroyed with the window that it is in.
  setParent(nullptr);
  graphics_.hold(this);
  const auto end = [this] { delete this; };
  graphics_.attempt(
      [this, end] {
        presenter_->forget(*this);
        return end;
      },
      end);
}

// Qt hides a widget before it destroys its window, and a hidden view retires its pane. So this, the
// only wait for the device, is for a window that is taken away, as when its X screen goes.
void Pane::let_go_now() {
  graphics_.finish();
  presenter_->forget(*this);
}

bool Pane::event(QEvent* event) {
  // A program that quits closes all of its windows, and would destroy a retired one too soon.
  if (event->type() == QEvent::Close) return true;
  if (view_ != nullptr && event->type() == QEvent::Expose && isExposed()) send();
  if (view_ != nullptr && event->type() == QEvent::PlatformSurface &&
      static_cast<QPlatformSurfaceEvent*>(event)->surfaceEventType() ==
          QPlatformSurfaceEvent::SurfaceAboutToBeDestroyed)
    let_go_now();
  return QWindow::event(event);
}

bool Pane::eventFilter(QObject* /*ancestor*/, QEvent* event) {
  if (view_ != nullptr && (event->type() == QEvent::Move || event->type() == QEvent::Resize))
    ask_again_();
  return false;
}

}  // namespace limn::ui
