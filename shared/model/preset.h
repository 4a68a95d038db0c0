#pragma once

#include "limn/v1/preset.pb.h"
#include "shared/model/parameter.h"

/// What follows from the declarations in preset.proto. Nothing here knows an effect by name.
namespace limn::model {

/// Fails with the name of the first field that is out of range.
void validate(const v1::Preset& preset);

/// The same look with every effect and parameter present. Effects that were absent have strength 0.
v1::Preset completed(const v1::Preset& preset);

/// Whether any effect of a completed preset has strength.
bool has_effect(const v1::Preset& preset);

/// Sets `out` a fraction `t` of the way between two completed presets. An effect that only one of
/// them has keeps its parameters and fades. `out` may be either of them.
void blend(const v1::Preset& from, const v1::Preset& to, float t, v1::Preset& out);

}  // namespace limn::model
