#include "studio/ui/common/widgets.h"

#include <QFileDialog>
#include <QPainter>
#include <QScrollArea>
#include <QStyle>

#include "shared/base/text.h"

namespace limn::ui {
namespace {

/// A style sheet that restyles a combo box takes its arrow away, so it is drawn here.
class Choice final : public QComboBox {
 protected:
  void paintEvent(QPaintEvent* event) override {
    QComboBox::paintEvent(event);
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(palette().text(), 1.5, Qt::SolidLine, Qt::RoundCap));
    painter.translate(width() - 16, height() / 2.0);
    painter.drawPolyline(QPolygonF({{-4, -2}, {0, 2}, {4, -2}}));
  }
};

void open(QFileDialog* dialog, const std::function<void(Path)>& chosen) {
  dialog->setAttribute(Qt::WA_DeleteOnClose);
  QObject::connect(
      dialog, &QFileDialog::fileSelected, dialog->parent(),
      [chosen](const QString& path) { chosen(QFile::encodeName(path).toStdString()); });
  dialog->open();
}

}  // namespace

QString capitalised(const std::string& text) {
  return qt(text).left(1).toUpper() + qt(text).mid(1);
}

QString sentence(const std::string& text) { return qt(as_sentence(text)); }

QString minutes_and_seconds(Seconds time) {
  const auto seconds = static_cast<int>(time.count());
  return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QLabel* label(const QString& text, const char* kind, const QString& name) {
  auto* made = new QLabel(text);
  made->setTextFormat(Qt::PlainText);
  made->setWordWrap(true);
  made->setObjectName(name);
  set_kind(made, kind);
  return made;
}

QPushButton* button(const QString& text, const QString& name, const char* kind) {
  auto* made = new QPushButton(QString(text).replace("&", "&&"));
  made->setObjectName(name);
  set_kind(made, kind);
  return made;
}

QComboBox* choice(const QString& accessible_name, const QString& name) {
  auto* made = new Choice;
  made->setObjectName(name);
  made->setAccessibleName(accessible_name);
  made->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  made->setMinimumContentsLength(8);
  made->setMaxVisibleItems(24);
  return made;
}

QWidget* row(std::initializer_list<QWidget*> widgets) {
  auto* made = new QWidget;
  auto* layout = new QHBoxLayout(made);
  layout->setContentsMargins({});
  for (QWidget* widget : widgets) layout->addWidget(widget, 1);
  return made;
}

QWidget* scrolling(std::initializer_list<QWidget*> widgets) {
  auto* inside = new QWidget;
  auto* column = new QVBoxLayout(inside);
  column->setContentsMargins({});
  for (QWidget* widget : widgets) column->addWidget(widget);
  column->addStretch();
  auto* area = new QScrollArea;
  area->setWidget(inside);
  area->setWidgetResizable(true);
  area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  return area;
}

QVBoxLayout* add_side_card(QHBoxLayout* page) {
  auto* card = new QFrame;
  set_kind(card, "card");
  card->setFixedWidth(350);
  page->setContentsMargins({});
  page->setSpacing(18);
  page->addWidget(card);
  auto* inside = new QVBoxLayout(card);
  inside->setContentsMargins(18, 16, 18, 18);
  inside->setSpacing(8);
  return inside;
}

void set_kind(QWidget* widget, const char* kind) {
  widget->setProperty("kind", kind);
  if (widget->testAttribute(Qt::WA_WState_Polished)) widget->style()->polish(widget);
}

void clear(QLayout* layout) {
  while (const QLayoutItem* item = layout->takeAt(0)) {
    // Later, because one of them may be in the middle of telling us that it was clicked.
    item->widget()->hide();
    item->widget()->deleteLater();
    delete item;
  }
}

void ask_for_file(QWidget* parent, const QString& title, const QString& filter,
                  const std::function<void(Path)>& chosen) {
  auto* dialog = new QFileDialog(parent, title, {}, filter);
  dialog->setFileMode(QFileDialog::ExistingFile);
  open(dialog, chosen);
}

void ask_for_folder(QWidget* parent, const QString& title,
                    const std::function<void(Path)>& chosen) {
  auto* dialog = new QFileDialog(parent, title);
  dialog->setFileMode(QFileDialog::Directory);
  dialog->setOption(QFileDialog::ShowDirsOnly);
  open(dialog, chosen);
}

}  // namespace limn::ui
