#pragma once

#include <QRectF>
#include <memory>
#include <span>

class QWindow;

namespace limn::gpu {
class Device;
}

namespace limn::render {
class Still;
}

namespace limn::ui {

/// A Vulkan device for the renderer, with QRhi on it to show its stills in windows. Like the device
/// it is for one thread at a time, which it keeps waiting. Whatever cannot be done throws.
class Presenter {
 public:
  /// A still with premultiplied alpha, and where it goes, in fractions of the window.
  struct Sheet {
    const render::Still* still;
    QRectF place;
  };

  /// Whether there is any point in making one.
  static bool suits_display();

  Presenter();
  ~Presenter();

  const gpu::Device& device() const;

  /// For the GUI thread, before the window is created. The window must be destroyed before this is.
  void prepare(QWindow& window) const;
  /// Draws each sheet over those before it.
  void present(QWindow& window, std::span<const Sheet> sheets);
  /// Lets go of a window, which only then may be destroyed.
  void forget(QWindow& window);

 private:
  class Rhi;
  std::unique_ptr<Rhi> rhi_;
};

}  // namespace limn::ui
