#pragma once

#include <vector>

#include "shared/assets/model.h"
#include "shared/assets/store.h"
#include "shared/model/exercise.h"
#include "shared/model/strategy.h"

namespace limn::assets {

/// Longer sides of a texture are halved until they fit.
constexpr int kMaxTextureSide = 2048;
constexpr int kPictureSide = 512;

/// A scene with everything read and decoded, so that a renderer needs no disk to take it in.
struct SceneContent {
  struct Drawable {
    std::vector<Part> parts;
    std::vector<Image> images;
    Box bounds;
  };
  struct Placement {
    std::size_t drawable = 0;
    /// Stands the model on the object's origin, at the object's size.
    glm::mat4 fit{1};
  };

  struct Picture {
    std::string hash;
    /// Stretched to a square of `kPictureSide`.
    Image image;
    float height_over_width = 1;
  };

  v1::Scene scene;
  std::vector<Drawable> drawables;
  /// One for each of the scene's objects.
  std::vector<Placement> placements;
  /// What presets may tile over surfaces.
  std::vector<Picture> pictures;
  /// A scan is too large for that, so its points are read from here as they come into view.
  std::optional<Store> scan_store;
};

/// The scene must be valid, and its furniture already turned into assets.
SceneContent load_scene(const v1::Scene& scene, const Store& store);

std::vector<SceneContent::Picture> load_pictures(const std::set<std::string>& hashes,
                                                 const Store& store);

}  // namespace limn::assets
