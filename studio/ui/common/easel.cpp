#include "studio/ui/common/easel.h"

#include "studio/app/preview.h"

namespace limn::ui {

struct Easel::Graphics {
  app::Preview& preview(Canvas canvas, const assets::Store& store) {
    const int scale = device.is_software() ? 1 : 2;
    const std::array<render::Settings, 3> settings{{{.eye = {880 * scale, 660 * scale}, .views = 1},
                                                    {.eye = {560 * scale, 588 * scale}},
                                                    {.eye = {400, 300}, .views = 1}}};
    render::Settings chosen = settings.at(number(canvas));
    // A preview must be quick, and three of them must fit in memory together.
    chosen.scan = {.cpu_bytes = 64 * kMebibyte,
                   .gpu_bytes = 36 * kMebibyte,
                   .still_points = 12 * chosen.eye.area()};
    std::optional<app::Preview>& made = previews.at(number(canvas));
    return made ? *made : made.emplace(device, store, chosen);
  }

  gpu::Device device;
  std::array<std::optional<app::Preview>, 3> previews;
};

Easel::Easel(assets::Store store) : store_(std::move(store)) {
  connect(&worker_, &Worker::failed, this, [this](const QString& problem) {
    Q_EMIT failed(problem);
    start_next();
  });
}

Easel::~Easel() = default;

void Easel::draw(QObject* asker, Canvas canvas, Job job, int slot) {
  std::erase_if(orders_,
                [&](const Order& order) { return order.asker == asker && order.slot == slot; });
  orders_.push_back({asker, slot, canvas, std::move(job)});
  if (!is_busy_) start_next();
}

void Easel::cancel(const QObject* asker) {
  std::erase_if(orders_, [&](const Order& order) { return order.asker == asker; });
}

void Easel::start_next() {
  cancel(nullptr);
  is_busy_ = !orders_.empty();
  if (!is_busy_) return;
  const auto next = std::ranges::min_element(orders_, {}, &Order::canvas);
  worker_.run([this, order = std::move(*next)]() -> Worker::Then {
    try {
      if (!graphics_) graphics_ = std::make_unique<Graphics>();
      return
          [this, asker = order.asker, then = order.job(graphics_->preview(order.canvas, store_))] {
            if (asker) then();
            start_next();
          };
    } catch (const gpu::DeviceLost&) {
      graphics_.reset();
      throw;
    }
  });
  orders_.erase(next);
}

}  // namespace limn::ui
