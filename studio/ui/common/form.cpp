#include "studio/ui/common/form.h"

#include <QCheckBox>
#include <QColorDialog>
#include <QDoubleSpinBox>
#include <QEvent>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSlider>
#include <cmath>

#include "studio/ui/common/widgets.h"

namespace limn::ui {
namespace {

int decimals_of(const Form::Range& range) {
  return std::max(0, static_cast<int>(std::ceil(-std::log10(range.step) - 1e-6)));
}

QString with_unit(const Form::Range& range) {
  return range.unit.isEmpty() || range.unit == "°" ? range.unit : " " + range.unit;
}

/// A box would keep Undo and Redo to itself even when nothing is being typed in it.
bool is_for_the_page(QObject* control, QEvent* event) {
  if (event->type() != QEvent::ShortcutOverride) return false;
  const auto* keys = static_cast<QKeyEvent*>(event);
  const QLineEdit* edit = qobject_cast<QLineEdit*>(control);
  if (edit == nullptr) edit = control->findChild<QLineEdit*>();
  return (keys->matches(QKeySequence::Undo) || keys->matches(QKeySequence::Redo)) &&
         edit != nullptr && !edit->isModified();
}

}  // namespace

Form::Form() : rows_(new QFormLayout(this)) {
  rows_->setContentsMargins({});
  // The titles have a margin instead, since Qt leaves this out when it decides what to wrap.
  rows_->setHorizontalSpacing(0);
  rows_->setVerticalSpacing(7);
  rows_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
  rows_->setRowWrapPolicy(QFormLayout::WrapLongRows);
  rows_->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
}

void Form::heading(const QString& text) { add(label(text, "heading")); }
void Form::add(QWidget* widget) { rows_->addRow(widget); }

void Form::add_row(const Control& control, QWidget* field) {
  QLabel* title = label(control.title);
  title->setWordWrap(false);
  title->setContentsMargins(0, 0, 10, 0);
  title->setToolTip(as_tip(control.help));
  rows_->addRow(title, field);
}

void Form::explain(QWidget* widget, const Control& control) {
  widget->setObjectName(control.name);
  widget->setAccessibleName(control.title);
  widget->setAccessibleDescription(control.help);
  widget->setToolTip(as_tip(control.help));
  widget->installEventFilter(this);
}

bool Form::eventFilter(QObject* watched, QEvent* event) {
  if (event->type() == QEvent::FocusIn || event->type() == QEvent::Enter)
    Q_EMIT explained(qobject_cast<QWidget*>(watched)->accessibleDescription());
  if (is_for_the_page(watched, event)) return true;
  if (event->type() != QEvent::Wheel || qobject_cast<QSlider*>(watched) == nullptr) return false;
  event->ignore();  // It scrolls the page instead.
  return true;
}

QWidget* Form::make_number(const Control& control, const Range& range,
                           const Binding<double>& value) {
  QDoubleSpinBox* box = spin_box(control.title, control.name);
  explain(box, control);
  box->setDecimals(decimals_of(range));
  box->setRange(range.least, range.most);
  box->setSingleStep(range.step);
  box->setSuffix(with_unit(range));
  box->setSpecialValueText(range.none);
  connect(box, &QDoubleSpinBox::valueChanged, this,
          [=](double shown) { value.set(shown / range.factor); });
  refreshers_.emplace_back([=] {
    const QSignalBlocker quiet(box);
    box->setValue(value.get() * range.factor);
    box->findChild<QLineEdit*>()->setModified(false);
  });
  return box;
}

void Form::number(const Control& control, const Range& range, const Binding<double>& value) {
  add_row(control, make_number(control, range, value));
}

void Form::numbers(const Control& control, const Range& range,
                   const std::array<Binding<double>, 3>& values) {
  const QStringList titles{tr("%1, across"), tr("%1, up"), tr("%1, along")};
  std::vector<Cell> boxes;
  boxes.reserve(values.size());
  for (int i = 0; i < 3; ++i)
    boxes.emplace_back(
        make_number({titles[i].arg(control.title), control.name + "-" + "xyz"[i], control.help},
                    range, values[i]),
        1);
  add(column({label(control.title), row(boxes, 4)}, 3));
}

void Form::slider(const Control& control, const Range& range, const Binding<double>& value,
                  Follow follow) {
  auto* slider = new QSlider(Qt::Horizontal);
  explain(slider, control);
  slider->setRange(0, qRound((range.most - range.least) / range.step));
  slider->setPageStep(std::max(slider->maximum() / 10, 1));
  slider->setTracking(follow == Follow::kDrag);
  QLabel* figure = label({}, "hint");
  figure->setWordWrap(false);
  // Or the slider would change its length under the pointer, with the figure's.
  figure->ensurePolished();
  const QString longest =
      locale().toString(-range.most, 'f', decimals_of(range)) + with_unit(range);
  figure->setMinimumWidth(std::max({44, figure->fontMetrics().horizontalAdvance(longest),
                                    figure->fontMetrics().horizontalAdvance(range.none)}));
  figure->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
  add_row(control, row({{slider, 1}, figure}, 4));

  const auto at = [range](int position) {
    return std::min(range.least + position * range.step, range.most);
  };
  const auto show = [=, this](double shown) {
    figure->setText(shown == range.least && !range.none.isEmpty()
                        ? range.none
                        : locale().toString(shown, 'f', decimals_of(range)) + with_unit(range));
  };
  connect(slider, &QSlider::sliderMoved, this, [=](int position) { show(at(position)); });
  connect(slider, &QSlider::valueChanged, this,
          [=](int position) { value.set(at(position) / range.factor); });
  refreshers_.emplace_back([=] {
    const QSignalBlocker quiet(slider);
    if (!slider->isSliderDown())
      slider->setValue(qRound((value.get() * range.factor - range.least) / range.step));
    show(value.get() * range.factor);
  });
}

void Form::toggle(const Control& control, const Binding<double>& value, const char* kind) {
  auto* box = new QCheckBox(QString(control.title).replace("&", "&&"));
  explain(box, control);
  set_kind(box, kind);
  add(box);
  connect(box, &QCheckBox::clicked, this, [=](bool on) { value.set(on ? 1 : 0); });
  refreshers_.emplace_back([=] { box->setChecked(value.get() != 0); });
}

void Form::choice(const Control& control, const QStringList& options,
                  const Binding<double>& value) {
  Options numbered;
  for (const QString& option : options)
    numbered.emplace_back(option, std::to_string(numbered.size()));
  choice(control, [numbered] { return numbered; },
         {[value] { return std::to_string(qRound(value.get())); },
          [value](const std::string& index) { value.set(std::stoi(index)); }});
  // So that it goes under its title where the two do not fit side by side.
  constexpr int kArrowAndMarginsPx = 48;
  constexpr int kWidestPx = 270;
  QWidget* box = rows_->itemAt(rows_->rowCount() - 1, QFormLayout::FieldRole)->widget();
  box->ensurePolished();
  int text_px = 0;
  for (const QString& option : options)
    text_px = std::max(text_px, box->fontMetrics().horizontalAdvance(option));
  box->setMinimumWidth(std::min(text_px + kArrowAndMarginsPx, kWidestPx));
}

void Form::choice(const Control& control, const std::function<Options()>& options,
                  const Binding<std::string>& value) {
  QComboBox* box = ui::choice(control.title, control.name);
  explain(box, control);
  add_row(control, box);
  connect(box, &QComboBox::activated, this,
          [=] { value.set(box->currentData().toString().toStdString()); });
  refreshers_.emplace_back([=, shown = Options()]() mutable {
    if (const Options now = options(); std::exchange(shown, now) != now) {
      box->clear();
      for (const auto& [title, stands_for] : now) box->addItem(title, qt(stands_for));
    }
    box->setCurrentIndex(box->findData(qt(value.get())));
  });
}

void Form::text(const Control& control, const Binding<std::string>& value, const QString& hint) {
  QLineEdit* edit = line_edit(control.title, control.name, hint);
  explain(edit, control);
  add_row(control, edit);
  connect(edit, &QLineEdit::editingFinished, this, [=] {
    if (!edit->isModified()) return;
    edit->setModified(false);
    value.set(edit->text().trimmed().toStdString());
  });
  refreshers_.emplace_back([=] {
    if (edit->isModified()) return;
    edit->setText(qt(value.get()));
    edit->setCursorPosition(0);
  });
}

void Form::colour(const Control& control, const Binding<std::string>& value) {
  QPushButton* swatch = button(tr("Choose…"), control.name, [=, this] {
    auto* dialog = new QColorDialog(QColor(qt(value.get())), this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QColorDialog::colorSelected, this,
            [=](const QColor& chosen) { value.set(chosen.name().toStdString()); });
    dialog->open();
  });
  explain(swatch, control);
  add_row(control, swatch);
  refreshers_.emplace_back([=] {
    QPixmap patch(32, 32);
    patch.fill(QColor(qt(value.get())));
    swatch->setIcon(patch);
  });
}

// Not by setRowVisible(): in Qt 6.4 a hidden row keeps its old place in the layout, and takes away
// the height of whichever row has that place now.
void Form::only_if(const std::function<bool()>& test) {
  const int index = rows_->rowCount() - 1;
  const auto govern = [&](QFormLayout::ItemRole role) {
    refreshers_.emplace_back([=, this, cell = rows_->itemAt(index, role)->widget()] {
      const bool is_wanted = test();
      if (!is_wanted) rows_->removeWidget(cell);
      if (is_wanted && rows_->indexOf(cell) < 0) rows_->setWidget(index, role, cell);
      cell->setVisible(is_wanted);
    });
  };
  if (rows_->itemAt(index, QFormLayout::SpanningRole) != nullptr)
    return govern(QFormLayout::SpanningRole);
  govern(QFormLayout::LabelRole);
  govern(QFormLayout::FieldRole);
}

void Form::refresh() {
  for (const std::function<void()>& refresher : refreshers_) refresher();
}

}  // namespace limn::ui
