#pragma once

#include <utility>

#include "shared/render/frame.h"

namespace limn::runtime {

/// What a frame shows. It is a copy, so that a session can go on or end while a driver has it.
struct Picture {
  model::Looks looks;
  model::LooksRevision looks_revision{};
  model::SceneState scene;
  model::Overlay overlay;
  Seconds time{0};

  void assign(const render::Frame& frame) {
    if (std::exchange(looks_revision, frame.looks_revision) != frame.looks_revision ||
        looks_revision == model::LooksRevision::kUnknown)
      looks = frame.looks;
    scene = frame.scene;
    overlay = *frame.overlay;
    time = frame.time;
  }
  render::Frame seen_by(const Viewer& viewer) const {
    return {viewer, looks, scene, &overlay, time, {}, looks_revision};
  }
};

}  // namespace limn::runtime
