#pragma once

#include <string>
#include <vector>

#include "limn/v1/exercise.pb.h"
#include "shared/base/progress.h"
#include "shared/base/space.h"
#include "studio/app/workspace.h"

namespace limn::app {

/// A model that has been put in the store, and is not yet in any scene.
struct StoredModel {
  /// Has its name, asset and size.
  v1::Object object;
  /// A missing texture, say.
  std::vector<std::string> warnings;
  /// How many times its true size the object is.
  float scale = 1;
  /// Upright, in the file's own units.
  glm::vec3 size_in_units{0};
  /// What the file declares, or else 1.
  float metres_per_unit = 1;
  /// Whether to ask the user what the unit is.
  bool size_is_doubtful = false;
};

/// Stores the model upright. Its object is scaled, if need be, to suit the work surface.
StoredModel store_model(const assets::Store& store, const Path& file,
                        const OnProgress& progress = {});

/// Stands the model in view, beside any that were added before, under a name that is free.
void add_model(v1::Exercise& exercise, const StoredModel& model, const std::string& layer);

}  // namespace limn::app
