#pragma once

#include <QImage>
#include <memory>

namespace limn::render {
struct Patch;
}

namespace limn::ui {

struct KeptStills;

/// One or more stills side by side, for a view to show. Cheap to copy.
struct Picture {
  static Picture of(const QImage& image) { return {.size = image.size(), .image = image}; }
  bool is_null() const { return size.isEmpty(); }

  QSize size;
  /// Either it is still on the device,
  std::shared_ptr<const KeptStills> kept;
  /// or it has been read back, with all the surfaces of the first still if it had any.
  QImage image;
  std::shared_ptr<const render::Patch> surfaces;
};

}  // namespace limn::ui
