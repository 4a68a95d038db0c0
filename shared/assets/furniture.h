#pragma once

#include <string>

#include "limn/v1/exercise.pb.h"
#include "shared/assets/store.h"

namespace limn::assets {

/// A piece from the installed sweethome3d-furniture package, such as "scopia/maceta", as an
/// encoded Model at its catalogue size. It is simplified on first use, and cached.
std::string furniture_model(const std::string& id);

/// The same scene with each piece of furniture put in the store and referred to by its hash.
v1::Scene with_furniture_stored(v1::Scene scene, const Store& store);

}  // namespace limn::assets
