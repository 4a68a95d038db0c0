#pragma once

#include <string>
#include <vector>

#include "shared/model/skeleton.h"

namespace limn::model {

struct HandFigure {
  Side side;
  Skeleton skeleton;
  /// A hand is solid at 1, and casts a shadow only then.
  float opacity = 1;
  glm::vec3 colour{0.81F, 0.83F, 0.87F};
};

/// A sign that hangs in the air.
struct Mark {
  /// A ring lies across its pose's Z, and an arrow points along -Z.
  enum class Shape { kBead, kRing, kArrow };

  Shape shape;
  Pose pose;
  float size_m;
  /// sRGB, and opacity.
  glm::vec4 colour;
};

/// A panel of text that faces along its pose's +Z.
struct Caption {
  std::string text;
  Pose pose;
  float opacity = 0;
};

/// What the patient sees above the scene's layers. No preset styles it.
struct Overlay {
  static constexpr std::size_t kMaxHands = 3;
  static constexpr std::size_t kMaxMarks = 128;

  std::vector<HandFigure> hands;
  std::vector<Mark> marks;
  Caption caption;
  /// At 1, all is dark.
  float veil = 0;
};

}  // namespace limn::model
