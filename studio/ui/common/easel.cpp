#include "studio/ui/common/easel.h"

#include <QEvent>
#include <QTimer>
#include <QWidget>

#include "studio/app/preview.h"
#include "studio/ui/common/graphics.h"

namespace limn::ui {
namespace {

/// A canvas grows by quarters of its least size, since each size needs a renderer of its own.
constexpr int kWholeCanvas = 4;

render::Settings least_settings(Easel::Canvas canvas) {
  const std::array<render::Settings, 3> settings{
      {{.eye = {880, 660}, .views = 1}, {.eye = {560, 588}}, {.eye = {400, 300}, .views = 1}}};
  return settings.at(number(canvas));
}

/// How large a canvas must be for its picture to fill the asker without being stretched.
int quarters_for(const QObject* asker, Easel::Canvas canvas) {
  const auto* view = qobject_cast<const QWidget*>(asker);
  if (view == nullptr || canvas == Easel::Canvas::kSmall) return kWholeCanvas;
  const render::Settings least = least_settings(canvas);
  const QSizeF room = QSizeF(view->size()) * view->devicePixelRatio();
  const double times =
      std::min(room.width() / least.eye.width / least.views, room.height() / least.eye.height);
  return std::clamp(static_cast<int>(std::ceil(times * kWholeCanvas)), kWholeCanvas,
                    3 * kWholeCanvas);
}

/// A view's last order, which is given again when the view outgrows its picture.
class StandingOrder final : public QObject {
 public:
  static void keep(QObject* view, Easel::Canvas canvas, std::function<void()> again) {
    StandingOrder* kept = nullptr;
    for (QObject* child : view->children()) {
      if (auto* found = dynamic_cast<StandingOrder*>(child)) kept = found;
    }
    if (kept == nullptr) view->installEventFilter(kept = new StandingOrder(view));
    kept->canvas_ = canvas;
    kept->quarters_ = quarters_for(view, canvas);
    kept->again_ = std::move(again);
  }

  bool eventFilter(QObject* view, QEvent* event) override {
    const bool has_new_pixels =
        event->type() == QEvent::Resize || event->type() == QEvent::ScreenChangeInternal;
    if (has_new_pixels && quarters_for(view, canvas_) > quarters_) std::exchange(again_, {})();
    return false;
  }

 private:
  explicit StandingOrder(QObject* view) : QObject(view) {}

  Easel::Canvas canvas_{};
  int quarters_ = kWholeCanvas;
  std::function<void()> again_;
};

}  // namespace

struct Easel::Canvases {
  explicit Canvases(std::shared_ptr<const gpu::Device> on) : device(std::move(on)) {}

  app::Preview& preview(Canvas canvas, int quarters, const assets::Store& store) {
    if (!device->is_software() && canvas != Canvas::kSmall)
      quarters = std::max(quarters, 2 * kWholeCanvas);
    auto& [made_for, made] = previews.at(number(canvas));
    // One that is a little too large will do, so that pages of like sizes share it.
    if (made && made_for >= quarters && made_for <= quarters + 1) return *made;

    render::Settings chosen = least_settings(canvas);
    chosen.eye = {chosen.eye.width * quarters / kWholeCanvas,
                  chosen.eye.height * quarters / kWholeCanvas};
    // A preview must be quick, and three of them must fit in memory together.
    chosen.scan = {.cpu_bytes = 64 * kMebibyte,
                   .gpu_bytes = 36 * kMebibyte,
                   .still_points = 12 * chosen.eye.area()};
    made_for = quarters;
    return made.emplace(*device, store, chosen);
  }

  std::shared_ptr<const gpu::Device> device;
  std::array<std::pair<int, std::optional<app::Preview>>, 3> previews;
};

Easel::Easel(assets::Store store)
    : store_(std::move(store)), graphics_(std::make_unique<Graphics>()) {
  connect(graphics_.get(), &Graphics::failed, this, [this](const QString& problem) {
    Q_EMIT failed(problem);
    start_next();
  });
}

// The last job may still be running, and uses the graphics through this pointer.
Easel::~Easel() { graphics_->finish(); }

void Easel::draw(QObject* asker, Canvas canvas, Job job, int slot) {
  if (canvas != Canvas::kSmall) {
    StandingOrder::keep(asker, canvas, [=, this] {
      // A larger renderer takes a while to make, so the old picture is first fitted to the view.
      if (!std::exchange(is_busy_, true))
        QTimer::singleShot(std::chrono::milliseconds(100), this, &Easel::start_next);
      draw(asker, canvas, job, slot);
    });
  }
  std::erase_if(orders_,
                [&](const Order& order) { return order.asker == asker && order.slot == slot; });
  orders_.push_back({asker, slot, canvas, std::move(job)});
  if (!is_busy_) start_next();
}

Picture Easel::picture_of(std::vector<render::Still> stills) {
  return graphics_->picture_of(std::move(stills));
}

void Easel::cancel(const QObject* asker) {
  std::erase_if(orders_, [&](const Order& order) { return order.asker == asker; });
}

void Easel::start_next() {
  cancel(nullptr);
  is_busy_ = !orders_.empty();
  if (!is_busy_) return;
  const auto next = std::ranges::min_element(orders_, {}, &Order::canvas);
  const int quarters = quarters_for(next->asker, next->canvas);
  graphics_->run([this, quarters, order = std::move(*next)] {
    if (!canvases_ || canvases_->device != graphics_->device())
      canvases_ = std::make_unique<Canvases>(graphics_->device());
    return [this, asker = order.asker,
            then = order.job(canvases_->preview(order.canvas, quarters, store_))] {
      if (asker) then();
      start_next();
    };
  });
  orders_.erase(next);
}

}  // namespace limn::ui
