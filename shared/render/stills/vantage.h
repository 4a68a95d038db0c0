#pragma once

#include <memory>

#include "shared/assets/view.h"
#include "shared/render/stills/still.h"

namespace limn::render {

/// The eye of someone who leans `by_m` to the right of and above a view's own, and goes on looking
/// at what is in the middle of it.
Eye leaned(const assets::View& view, glm::vec2 by_m);

/// Warps views of one size that have come from a station.
class Vantage {
 public:
  Vantage(const gpu::Device& device, Extent size);
  ~Vantage();

  Extent size() const;
  /// The view must have its surfaces. Waits for the device.
  Still seen_from(const assets::View& view, const Eye& eye);

 private:
  struct WarpPass;
  std::unique_ptr<WarpPass> pass_;
};

}  // namespace limn::render
