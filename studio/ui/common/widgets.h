#pragma once

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <functional>

#include "studio/ui/common/words.h"

class QDoubleSpinBox;
class QLineEdit;
class QListWidget;
class QTabWidget;
class QTreeWidget;

/// Controls as the studio uses them. A `kind` is a selector in style.qss, a `name` is the object
/// name by which tests find a control, and a `title` is what a screen reader calls it.
namespace limn::ui {

using Action = std::function<void()>;

/// Shows its text as it is, never as rich text.
QLabel* label(const QString& text, const char* kind = "", const QString& name = {});
QPushButton* button(const QString& text, const QString& name, const Action& clicked,
                    const char* kind = "");
/// A small one that shortens its text to fit. A click only asks for something, so it is the caller
/// who checks it, once that has happened.
QPushButton* option_button(const QString& text, const QString& name, const QString& tip,
                           const Action& clicked);
/// Opens a menu. Each entry is a text, a name and what it does.
QPushButton* menu_button(const QString& text, const QString& name,
                         const std::vector<std::tuple<QString, QString, Action>>& entries);
/// Buttons of which one is down, at first the first.
QWidget* segments(const QStringList& texts, const QString& name,
                  const std::function<void(int)>& chosen);
QComboBox* choice(const QString& title, const QString& name);
QDoubleSpinBox* spin_box(const QString& title, const QString& name);
QLineEdit* line_edit(const QString& title, const QString& name, const QString& hint = {});
QListWidget* list_widget(const QString& title, const QString& name);
/// Pictures with captions, each of `size`.
QListWidget* gallery(const QString& title, const QString& name, QSize size);
QTreeWidget* table(const QString& title, const QString& name, const QStringList& columns);
QTabWidget* tabs(const QString& name, const std::vector<std::pair<QString, QWidget*>>& pages);

/// A widget in a row or column, and its share of the spare room. With no widget, it is empty room.
struct Cell {
  Cell(QWidget* of, int with = 0) : widget(of), stretch(with) {}
  QWidget* widget;
  int stretch;
};
inline const Cell kGap{nullptr, 1};

QWidget* row(const std::vector<Cell>& cells, int spacing = 8);
QWidget* column(const std::vector<Cell>& cells, int spacing = 8);
/// Controls in a column, each beside its accessible name.
QWidget* labelled(const std::vector<QWidget*>& controls);
/// A column with a scroll bar if it does not fit.
QWidget* scrolling(std::vector<Cell> cells);
/// A column on a panel. With a width of 0, it takes what there is.
QWidget* card(int width, const std::vector<Cell>& cells);
/// Makes `inside` all that `outer` shows.
void fill(QWidget* outer, QWidget* inside, const QMargins& margins = {});

/// Changes what a list shows, and which row is chosen (-1 for none), without a signal.
void show_rows(QListWidget* list, const QStringList& rows, int chosen);
void set_kind(QWidget* widget, const char* kind);
/// So that nothing moves when it is hidden or shown.
void keep_room_for(QWidget* widget);
void clear(QLayout* layout);

}  // namespace limn::ui
