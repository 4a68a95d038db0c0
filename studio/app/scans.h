#pragma once

#include <optional>
#include <string>
#include <vector>

#include "limn/v1/exercise.pb.h"
#include "shared/assets/store.h"
#include "shared/base/progress.h"

namespace limn::app {

/// A scan that has been put in the store, and is not yet in any scene.
struct StoredScan {
  /// With a guess at its up axis, its unit, and one viewpoint.
  v1::Scan scan;
  std::uint64_t points = 0;
  std::vector<std::string> warnings;
};

/// What the user says of a scan, in place of a guess.
struct KnownOfScan {
  std::optional<v1::Scan::Up> up;
  std::optional<float> metres_per_unit;
};

StoredScan store_scan(const assets::Store& store, const Path& file, const OnProgress& progress = {},
                      const KnownOfScan& known = {});

/// Guesses the floor and a viewpoint anew, for a scan whose up axis or unit has been changed.
v1::Viewpoint guess_viewpoint(const assets::Store& store, const v1::Scan& scan);

/// Makes a scan the scene's lowest layer, in place of any other scan, and of the room with its
/// furniture. The work surface stays, with all that is on it.
void set_scan(v1::Scene& scene, v1::Scan scan);

}  // namespace limn::app
