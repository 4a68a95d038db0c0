#include "studio/ui/common/graphics.h"

#include <QPainter>

#include "studio/review/picture.h"
#include "studio/ui/common/presenter.h"

namespace limn::ui {
namespace {

constexpr int kBetweenStillsPx = 10;

/// Stills that are shown together are of one size.
QRect place_of(std::span<const render::Still> stills, std::size_t index) {
  const Extent size = stills[index].size();
  return {static_cast<int>(index) * (size.width + kBetweenStillsPx), 0, size.width, size.height};
}

QSize size_of_all(std::span<const render::Still> stills) {
  return place_of(stills, 0).united(place_of(stills, stills.size() - 1)).size();
}

}  // namespace

Graphics::Graphics() : presents_(Presenter::suits_display()) {
  connect(&worker_, &Worker::failed, this, &Graphics::failed);
}

void Graphics::run(const Job& job) {
  worker_.run([=, this] { return perform(job); });
}

void Graphics::attempt(const Job& job, const Worker::Then& otherwise) {
  worker_.run([=, this] {
    try {
      return perform(job);
    } catch (const std::exception& error) {
      stop_presenting(error);
      return otherwise;
    }
  });
}

Worker::Then Graphics::perform(const Job& job) {
  std::erase_if(lent_, [](const auto& each) { return each.use_count() == 1; });
  try {
    return job();
  } catch (const gpu::DeviceLost& lost) {
    stop_presenting(lost);
    presenter_.reset();
    if (device_) lent_.push_back(std::exchange(device_, nullptr));
    throw;
  }
}

void Graphics::stop_presenting(const std::exception& cause) {
  if (presents_.exchange(false)) qInfo("Pictures are read back from now on: %s", cause.what());
}

const std::shared_ptr<const gpu::Device>& Graphics::device() {
  if (!device_ && presents_) {
    try {
      presenter_ = std::make_shared<Presenter>();
      device_ = {presenter_, &presenter_->device()};
    } catch (const Error& error) {
      stop_presenting(error);
    }
  }
  if (!device_) device_ = std::make_shared<gpu::Device>();
  return device_;
}

Picture Graphics::picture_of(std::vector<render::Still> stills) {
  if (!presents_) return read_back(stills);
  const QSize size = size_of_all(stills);
  const QTransform to_fractions = QTransform::fromScale(1.0 / size.width(), 1.0 / size.height());
  std::vector<QRectF> places(stills.size());
  for (std::size_t i = 0; i < stills.size(); ++i)
    places[i] = to_fractions.mapRect(QRectF(place_of(stills, i)));
  const auto kept = std::make_shared<KeptStills>(
      KeptStills{*this, presenter_, std::move(stills), std::move(places)});
  lent_.push_back(kept);
  return {.size = size, .kept = kept};
}

Picture Graphics::picture_of(render::Still still) {
  std::vector<render::Still> stills;
  stills.push_back(std::move(still));
  return picture_of(std::move(stills));
}

Picture Graphics::read_back(std::span<const render::Still> stills) {
  const render::Still& first = stills.front();
  Picture picture{.size = size_of_all(stills),
                  .surfaces = std::make_shared<render::Patch>(
                      first.read_surfaces(gpu::Rect::of(first.size())))};
  if (stills.size() == 1) {
    picture.image = to_qt(first.read_colour());
  } else {
    picture.image = QImage(picture.size, QImage::Format_ARGB32_Premultiplied);
    picture.image.fill(Qt::transparent);
    QPainter painter(&picture.image);
    for (std::size_t i = 0; i < stills.size(); ++i)
      painter.drawImage(place_of(stills, i), to_qt(stills[i].read_colour()));
  }
  return picture;
}

}  // namespace limn::ui
