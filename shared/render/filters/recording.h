#pragma once

#include "shared/gpu/resources.h"
#include "shared/gpu/timer.h"
#include "shared/render/resolutions.h"

namespace limn::render {

/// One frame's commands, while the passes add to them.
struct Recording {
  gpu::Slot slot;
  /// Of the part of each image that is drawn.
  Extent size;
  Resolutions resolutions;
  gpu::ImageRef output;
  gpu::Timer* timer = nullptr;
  bool times_each_pass = false;

  void lap_for_pacing(std::string_view name) const {
    if (timer != nullptr) timer->lap(slot, name);
  }
  void lap(std::string_view name) const {
    if (times_each_pass) lap_for_pacing(name);
  }
};

}  // namespace limn::render
