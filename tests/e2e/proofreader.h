#pragma once

#include <QStringList>

class QWidget;

/// Reads what a window shows. Each fault names its widget and its text.
namespace limn::test {

/// Text with a word in plain letters, which the pseudo-language has none of.
QStringList untranslated_text(const QWidget& window);
/// Text that has too little room, or lies beyond the edge of what holds it.
QStringList cut_off_text(const QWidget& window);

}  // namespace limn::test
