#include "studio/ui/plan/preview_view.h"

#include "studio/app/preview.h"

namespace limn::ui {
namespace {

constexpr Extent kSize{1200, 900};

}  // namespace

struct PreviewView::Graphics {
  explicit Graphics(const assets::Store& store)
      : preview(device, store, {.eye = kSize, .views = 1}) {}

  gpu::Device device;
  app::Preview preview;
};

PreviewView::PreviewView(assets::Store store)
    : PictureView("preview", tr("Preview: the middle of what the patient will see")),
      store_(std::move(store)) {
  show_message(tr("Preparing the room…"));
  connect(&worker_, &Worker::failed, this, &PreviewView::show_message);
}

PreviewView::~PreviewView() { worker_.clear(); }

void PreviewView::draw(const v1::Exercise& exercise, const v1::Strategy& strategy,
                       const v1::Fit& fit) {
  worker_.clear();
  worker_.run([=, this] {
    if (!graphics_) graphics_ = std::make_unique<Graphics>(store_);
    const auto captures =
        graphics_->preview.draw(exercise, strategy, app::screen_viewer(exercise, fit), fit);
    const QImage pixels(&captures.front().colour.pixels.front().r, kSize.width, kSize.height,
                        QImage::Format_RGBX8888);
    return
        [this, picture = pixels.convertToFormat(QImage::Format_RGB32)] { show_picture(picture); };
  });
}

}  // namespace limn::ui
