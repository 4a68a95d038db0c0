#include "studio/ui/common/widgets.h"

#include <QButtonGroup>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPainter>
#include <QScrollArea>
#include <QStyle>
#include <QTabWidget>
#include <QTreeWidget>
#include <QWheelEvent>

namespace limn::ui {
namespace {

/// A style sheet that restyles a box takes its arrows away, so they are drawn here. A wheel that is
/// only scrolling past it changes nothing.
template <typename Box>
class WithArrows final : public Box {
 public:
  WithArrows() { this->setFocusPolicy(Qt::StrongFocus); }

 protected:
  void paintEvent(QPaintEvent* event) override {
    Box::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(this->palette().text(), 1.4, Qt::SolidLine, Qt::RoundCap));
    painter.translate(this->width() - 12, this->height() / 2.0);
    if constexpr (std::is_same_v<Box, QComboBox>) {
      painter.drawPolyline(QPolygonF({{-6, -2}, {-2, 2}, {2, -2}}));
    } else {
      for (const double sign : {-1, 1})
        painter.drawPolyline(QPolygonF({{-2, 3 * sign}, {1, 6 * sign}, {4, 3 * sign}}));
    }
  }

  void wheelEvent(QWheelEvent* event) override {
    this->hasFocus() ? Box::wheelEvent(event) : event->ignore();
  }
};

class OptionButton final : public QPushButton {
 public:
  explicit OptionButton(QString text) : whole_(std::move(text)) {
    setCheckable(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  }

 protected:
  void nextCheckState() override {}

  void resizeEvent(QResizeEvent* /*event*/) override {
    constexpr int kBordersPx = 6;
    setText(
        fontMetrics().elidedText(whole_, Qt::ElideRight, width() - kBordersPx).replace("&", "&&"));
  }

 private:
  QString whole_;
};

template <typename Widget>
Widget* named(Widget* widget, const QString& title, const QString& name) {
  widget->setAccessibleName(title);
  widget->setObjectName(name);
  return widget;
}

QWidget* lay_out(QWidget* widget, QBoxLayout::Direction direction, const std::vector<Cell>& cells,
                 int spacing) {
  auto* layout = new QBoxLayout(direction, widget);
  layout->setContentsMargins({});
  layout->setSpacing(spacing);
  for (const auto& [cell, stretch] : cells)
    cell == nullptr ? layout->addStretch(stretch) : layout->addWidget(cell, stretch);
  return widget;
}

}  // namespace

QLabel* label(const QString& text, const char* kind, const QString& name) {
  auto* made = new QLabel(text);
  made->setTextFormat(Qt::PlainText);
  made->setWordWrap(true);
  made->setObjectName(name);
  set_kind(made, kind);
  return made;
}

QPushButton* button(const QString& text, const QString& name, const Action& clicked,
                    const char* kind) {
  QPushButton* made = named(new QPushButton(QString(text).replace("&", "&&")), {}, name);
  made->setAutoDefault(false);
  set_kind(made, kind);
  if (clicked) QObject::connect(made, &QPushButton::clicked, made, clicked);
  return made;
}

QPushButton* option_button(const QString& text, const QString& name, const QString& tip,
                           const Action& clicked) {
  QPushButton* made = named(new OptionButton(text), text, name);
  set_kind(made, "small");
  made->setToolTip(as_tip(tip));
  QObject::connect(made, &QPushButton::clicked, made, clicked);
  return made;
}

QPushButton* menu_button(const QString& text, const QString& name,
                         const std::vector<std::tuple<QString, QString, Action>>& entries) {
  QPushButton* made = button(text + "  ▾", name, {});
  made->setMenu(new QMenu(made));
  for (const auto& [entry, entry_name, action] : entries)
    made->menu()->addAction(entry, made, action)->setObjectName(entry_name);
  return made;
}

QWidget* segments(const QStringList& texts, const QString& name,
                  const std::function<void(int)>& chosen) {
  QWidget* made = row({}, 4);
  auto* group = new QButtonGroup(made);
  for (int i = 0; i < texts.size(); ++i) {
    QPushButton* added = button(texts[i], QString("%1-%2").arg(name).arg(i), [=] { chosen(i); });
    added->setCheckable(true);
    added->setChecked(i == 0);
    group->addButton(added);
    made->layout()->addWidget(added);
  }
  return made;
}

QComboBox* choice(const QString& title, const QString& name) {
  QComboBox* made = named(new WithArrows<QComboBox>, title, name);
  made->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  made->setMinimumContentsLength(6);
  made->setMaxVisibleItems(24);
  return made;
}

QDoubleSpinBox* spin_box(const QString& title, const QString& name) {
  QDoubleSpinBox* made = named(new WithArrows<QDoubleSpinBox>, title, name);
  made->setKeyboardTracking(false);
  made->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  made->setMinimumWidth(64);
  return made;
}

QLineEdit* line_edit(const QString& title, const QString& name, const QString& hint) {
  QLineEdit* made = named(new QLineEdit, title, name);
  made->setPlaceholderText(hint);
  return made;
}

QListWidget* list_widget(const QString& title, const QString& name) {
  QListWidget* made = named(new QListWidget, title, name);
  made->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  return made;
}

QListWidget* gallery(const QString& title, const QString& name, QSize size) {
  QListWidget* made = named(new QListWidget, title, name);
  set_kind(made, "gallery");
  made->setViewMode(QListView::IconMode);
  made->setMovement(QListView::Static);
  made->setResizeMode(QListView::Adjust);
  made->setUniformItemSizes(true);
  made->setIconSize(size);
  made->setGridSize(size + QSize(12, 30));
  made->setHorizontalScrollMode(QListView::ScrollPerPixel);
  made->setVerticalScrollMode(QListView::ScrollPerPixel);
  return made;
}

QTreeWidget* table(const QString& title, const QString& name, const QStringList& columns) {
  QTreeWidget* made = named(new QTreeWidget, title, name);
  set_kind(made, "table");
  made->setHeaderLabels(columns);
  made->setRootIsDecorated(false);
  made->setUniformRowHeights(true);
  made->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
  return made;
}

QTabWidget* tabs(const QString& name, const std::vector<std::pair<QString, QWidget*>>& pages) {
  QTabWidget* made = named(new QTabWidget, {}, name);
  made->tabBar()->setObjectName(name + "-bar");
  made->setUsesScrollButtons(false);
  for (const auto& [title, page] : pages) made->addTab(page, title);
  return made;
}

QWidget* row(const std::vector<Cell>& cells, int spacing) {
  return lay_out(new QWidget, QBoxLayout::LeftToRight, cells, spacing);
}

QWidget* column(const std::vector<Cell>& cells, int spacing) {
  return lay_out(new QWidget, QBoxLayout::TopToBottom, cells, spacing);
}

QWidget* labelled(const std::vector<QWidget*>& controls) {
  auto* made = new QWidget;
  auto* rows = new QFormLayout(made);
  rows->setContentsMargins({});
  rows->setHorizontalSpacing(10);
  for (QWidget* control : controls) rows->addRow(control->accessibleName(), control);
  return made;
}

QWidget* scrolling(std::vector<Cell> cells) {
  cells.push_back(kGap);
  auto* area = new QScrollArea;
  area->setWidget(column(cells));
  area->setWidgetResizable(true);
  area->setFocusPolicy(Qt::NoFocus);
  area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  return area;
}

QWidget* card(int width, const std::vector<Cell>& cells) {
  QWidget* made = lay_out(new QFrame, QBoxLayout::TopToBottom, cells, 8);
  set_kind(made, "card");
  made->layout()->setContentsMargins(14, 12, 14, 14);
  if (width == 0) return made;
  made->ensurePolished();  // A longer language may need more.
  made->setFixedWidth(std::max(width, made->minimumSizeHint().width()));
  return made;
}

void fill(QWidget* outer, QWidget* inside, const QMargins& margins) {
  lay_out(outer, QBoxLayout::TopToBottom, {inside}, 0)->layout()->setContentsMargins(margins);
}

void show_rows(QListWidget* list, const QStringList& rows, int chosen) {
  const QSignalBlocker quiet(list);
  // The items stay, because one of them may be in the middle of being clicked.
  while (list->count() > rows.size()) delete list->takeItem(list->count() - 1);
  while (list->count() < rows.size()) list->addItem(QString());
  for (int i = 0; i < rows.size(); ++i) list->item(i)->setText(rows[i]);
  list->setCurrentRow(chosen, QItemSelectionModel::ClearAndSelect);
}

void set_kind(QWidget* widget, const char* kind) {
  if (widget->property("kind") == kind) return;
  widget->setProperty("kind", kind);
  if (widget->testAttribute(Qt::WA_WState_Polished)) widget->style()->polish(widget);
}

void keep_room_for(QWidget* widget) {
  QSizePolicy policy = widget->sizePolicy();
  policy.setRetainSizeWhenHidden(true);
  widget->setSizePolicy(policy);
}

void clear(QLayout* layout) {
  while (const QLayoutItem* item = layout->takeAt(0)) {
    // Later, because one of them may be in the middle of telling us that it was clicked.
    item->widget()->hide();
    item->widget()->deleteLater();
    delete item;
  }
}

}  // namespace limn::ui
