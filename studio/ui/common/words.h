#pragma once

#include "studio/review/words.h"

/// Text on its way to the screen.
namespace limn::ui {

using review::content;
using review::day_and_time;
using review::minutes_and_seconds;
using review::qt;

/// A layer's name, which is in lower case in files.
QString layer_title(const std::string& name);
/// An Error's message with a capital and a full stop.
QString sentence(const std::string& text);
/// Text for a tooltip, which would otherwise be taken for rich text if it looked like it.
QString as_tip(const QString& text);

}  // namespace limn::ui
