#pragma once

#include <string>

#include "limn/v1/exercise.pb.h"
#include "shared/base/space.h"

/// Changes to a scene that keep it whole.
namespace limn::app {

/// The largest thing that is put on the work surface.
constexpr glm::vec3 kRoomOnTableM{1.0F, 0.8F, 0.5F};

/// Gives the object a name that is free and a place that suits its size: on the work surface if it
/// is small, and otherwise on the floor beside it.
void add_object(v1::Scene& scene, v1::Object object);
void duplicate_object(v1::Scene& scene, int index);

void add_layer(v1::Scene& scene, const std::string& name);
void rename_layer(v1::Scene& scene, int index, const std::string& name);
/// Its objects, and a scan, go to the layer next to it.
void remove_layer(v1::Scene& scene, int index);
void move_layer(v1::Scene& scene, int from, int to);

/// A box, tray or button of a size for the hand.
v1::Object plain_shape(v1::Shape::Kind kind);

}  // namespace limn::app
