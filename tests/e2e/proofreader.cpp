#include "tests/e2e/proofreader.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QRegularExpression>
#include <QScrollArea>
#include <QStyleOptionComboBox>
#include <QTabBar>

namespace limn::test {
namespace {

QList<const QWidget*> shown_in(const QWidget& window) {
  QList<const QWidget*> shown{&window};
  for (const QWidget* widget : window.findChildren<QWidget*>()) {
    if (widget->isVisible() && widget->window() == &window) shown << widget;
  }
  return shown;
}

QString fault_of(const QWidget& widget, const QString& text) {
  return QString("%1 %2: %3").arg(widget.metaObject()->className(), widget.objectName(), text);
}

void add_cells(const QAbstractItemModel& model, const QModelIndex& parent, QStringList& texts) {
  for (int row = 0; row < model.rowCount(parent); ++row) {
    for (int column = 0; column < model.columnCount(parent); ++column) {
      const QModelIndex cell = model.index(row, column, parent);
      texts << cell.data().toString() << cell.data(Qt::ToolTipRole).toString();
      add_cells(model, cell, texts);
    }
  }
}

QStringList texts_of(const QWidget& widget) {
  QStringList texts{widget.toolTip(), widget.accessibleName(), widget.accessibleDescription(),
                    widget.windowTitle()};
  for (const char* property : {"text", "title", "placeholderText"})
    texts << widget.property(property).toString();
  for (const QMenu* menu : widget.findChildren<QMenu*>(Qt::FindDirectChildrenOnly)) {
    for (const QAction* action : menu->actions()) texts << action->text();
  }
  if (const auto* bar = qobject_cast<const QTabBar*>(&widget)) {
    for (int i = 0; i < bar->count(); ++i) texts << bar->tabText(i);
  } else if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
    for (int i = 0; i < box->count(); ++i) texts << box->itemText(i);
  } else if (const auto* header = qobject_cast<const QHeaderView*>(&widget)) {
    for (int i = 0; i < header->count(); ++i)
      texts << header->model()->headerData(i, header->orientation()).toString();
  } else if (widget.inherits("QTreeView")) {
    add_cells(*qobject_cast<const QAbstractItemView*>(&widget)->model(), {}, texts);
  } else if (const auto* list = qobject_cast<const QAbstractItemView*>(&widget)) {
    for (int row = 0; row < list->model()->rowCount(); ++row) {
      const QModelIndex item = list->model()->index(row, 0);
      texts << item.data().toString() << item.data(Qt::ToolTipRole).toString();
    }
  }
  return texts;
}

/// Above and below, a scroll area is meant to hide things.
bool sticks_out(const QWidget& widget) {
  bool scrolls = false;
  for (const QWidget* inner = &widget; !inner->isWindow(); inner = inner->parentWidget()) {
    const QWidget* outer = inner->parentWidget();
    scrolls |= qobject_cast<const QScrollArea*>(outer->parentWidget()) != nullptr;
    const QRect place(widget.mapTo(outer, QPoint()), widget.size());
    if (place.left() < 0 || place.right() >= outer->width()) return true;
    if (!scrolls && (place.top() < 0 || place.bottom() >= outer->height())) return true;
  }
  return false;
}

bool has_room(const QAbstractButton& button) {
  if (button.inherits("QCheckBox")) return button.width() >= button.sizeHint().width();
  if (button.objectName().startsWith("strategy-")) {
    // A look's button wraps its title, in smaller letters.
    QFont small = button.font();
    small.setPixelSize(12);
    return button.width() >= QFontMetrics(small).size(0, button.text().replace(' ', '\n')).width();
  }
  // One that shortens its own text keeps the whole of it as its accessible name.
  const QString whole = button.accessibleName();
  if (button.text().endsWith(u'…') && !whole.isEmpty() &&
      whole.startsWith(button.text().chopped(1)) && whole.size() >= button.text().size() &&
      whole != button.text())
    return false;
  QStyleOptionButton option;
  option.initFrom(&button);
  const QRect inside =
      button.style()->subElementRect(QStyle::SE_PushButtonContents, &option, &button);
  // A number under a face is drawn across the whole button.
  const int room = button.text().size() <= 2 ? button.width() : inside.width();
  return room >= button.fontMetrics().size(Qt::TextShowMnemonic, button.text()).width();
}

/// The text that does not fit, if any.
QString squeezed_in(const QWidget& widget) {
  const auto width_of = [&](const QString& text) {
    return widget.fontMetrics().size(0, text).width();
  };
  if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
    const bool fits =
        label->width() >= label->minimumSizeHint().width() &&
        (!label->wordWrap() || label->height() >= label->heightForWidth(label->width()));
    return fits && !sticks_out(widget) ? QString() : label->text();
  }
  if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
    return has_room(*button) && !sticks_out(widget) ? QString() : button->text();
  }
  if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
    QStyleOptionComboBox option;
    option.initFrom(box);
    const QRect field = box->style()->subControlRect(QStyle::CC_ComboBox, &option,
                                                     QStyle::SC_ComboBoxEditField, box);
    return field.width() < width_of(box->currentText()) || sticks_out(widget) ? box->currentText()
                                                                              : QString();
  }
  if (const auto* bar = qobject_cast<const QTabBar*>(&widget))
    return bar->width() < bar->sizeHint().width() ? bar->tabText(bar->count() - 1) : QString();
  if (const auto* header = qobject_cast<const QHeaderView*>(&widget)) {
    for (int i = 0; i < header->count(); ++i) {
      QString title = header->model()->headerData(i, header->orientation()).toString();
      if (!header->isSectionHidden(i) && header->sectionSize(i) < width_of(title)) return title;
    }
  }
  return {};
}

}  // namespace

QStringList untranslated_text(const QWidget& window) {
  // Tags, paths, colours and the program's name are the same in every language.
  static const QRegularExpression neutral(
      R"(<[^>]*>|&\w+;|\S*/\S+/\S*|#[[:xdigit:]]{6}|Limn|UTC|Ctrl\+\S+)");
  static const QRegularExpression word("[A-Za-z]{3}");
  QStringList faults;
  for (const QWidget* widget : shown_in(window)) {
    for (const QString& text : texts_of(*widget)) {
      if (QString(text).remove(neutral).contains(word)) faults << fault_of(*widget, text);
    }
  }
  return faults;
}

QStringList cut_off_text(const QWidget& window) {
  QStringList faults;
  for (const QWidget* widget : shown_in(window)) {
    if (const QString text = squeezed_in(*widget); !text.isEmpty())
      faults << fault_of(*widget, text);
  }
  return faults;
}

}  // namespace limn::test
