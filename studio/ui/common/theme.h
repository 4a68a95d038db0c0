#pragma once

namespace limn::ui {

enum class Appearance { kSystem, kLight, kDark };

/// May be called again, to change it.
void apply_theme(Appearance appearance);

}  // namespace limn::ui
