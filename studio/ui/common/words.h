#pragma once

#include <QString>
#include <string>

#include "shared/base/units.h"

/// Text on its way to the screen.
namespace limn::ui {

inline QString qt(const std::string& text) { return QString::fromStdString(text); }

/// Words that come as data, such as a preset's title or a parameter's help. They are translated in
/// the context "content", and shown as they are if they have no translation.
QString content(const std::string& text);
/// A layer's name, which is in lower case in files.
QString layer_title(const std::string& name);
/// An Error's message with a capital and a full stop.
QString sentence(const std::string& text);

/// "3:07"
QString minutes_and_seconds(Seconds time);
/// From ISO 8601 in UTC, to the user's own time and language.
QString day_and_time(const std::string& utc);
/// Text for a tooltip, which would otherwise be taken for rich text if it looked like it.
QString as_tip(const QString& text);

}  // namespace limn::ui
