#pragma once

#include <string>

#include "shared/base/space.h"

/// A scan of a bare room, and of the passage behind its one doorway. It is in metres, with Z up.
namespace limn::test::room_scan {

/// The far wall of the room is at Y = `kDoorWallY`, and the passage fills the rest.
constexpr Box kBounds{{0, 0, 0}, {4, 4, 2.4F}};
constexpr float kDoorWallY = 3;
constexpr float kDoorLeftX = 1.6F;
constexpr float kDoorRightX = 2.42F;

/// As a binary PLY file.
std::string ply(float spacing_m);

}  // namespace limn::test::room_scan
