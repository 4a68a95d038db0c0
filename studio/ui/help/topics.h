#pragma once

#include <QUrl>

class QWidget;

namespace limn::ui {

/// The therapist's guide, among the manual's pages.
inline const QString kGuide = "studio.md";

/// The part of the manual that explains what `window` is showing.
QUrl topic_for(const QWidget& window);

}  // namespace limn::ui
