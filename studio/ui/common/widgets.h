#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <functional>
#include <string>

#include "shared/base/files.h"
#include "shared/base/units.h"

/// Controls as the studio uses them. A `kind` is a selector in style.qss, and a `name` is the
/// object name by which tests find a control.
namespace limn::ui {

inline QString qt(const std::string& text) { return QString::fromStdString(text); }
QString capitalised(const std::string& text);
/// An Error's message with a capital and a full stop.
QString sentence(const std::string& text);
/// "3:07"
QString minutes_and_seconds(Seconds time);

/// Shows its text as it is, never as rich text.
QLabel* label(const QString& text, const char* kind = "", const QString& name = {});
QPushButton* button(const QString& text, const QString& name, const char* kind = "");
QComboBox* choice(const QString& accessible_name, const QString& name);
/// Side by side, in equal widths.
QWidget* row(std::initializer_list<QWidget*> widgets);
/// One under another, with a scroll bar if they do not fit.
QWidget* scrolling(std::initializer_list<QWidget*> widgets);
/// A white panel of a fixed width beside a picture. Returns its layout.
QVBoxLayout* add_side_card(QHBoxLayout* page);
void set_kind(QWidget* widget, const char* kind);
void clear(QLayout* layout);

/// Each opens a dialog, returns at once, and calls back only if something is chosen.
void ask_for_file(QWidget* parent, const QString& title, const QString& filter,
                  const std::function<void(Path)>& chosen);
void ask_for_folder(QWidget* parent, const QString& title, const std::function<void(Path)>& chosen);

}  // namespace limn::ui
