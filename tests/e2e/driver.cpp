#include "tests/e2e/driver.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>
#include <array>

#include "studio/ui/common/picture_view.h"
#include "studio/ui/common/words.h"

namespace limn::test {

QApplication* Driver::make_application() {
  static int count = 1;
  static std::string name = "studio";
  static std::array<char*, 2> arguments{name.data()};
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  QApplication::setEffectEnabled(Qt::UI_AnimateCombo, false);
  return new QApplication(count, arguments.data());
}

void Driver::wait_until(const std::string& what, const std::function<bool()>& done) {
  if (!QTest::qWaitFor(done, 40'000)) throw std::runtime_error("gave up waiting until " + what);
}

void Driver::open(const Path& data) {
  window.emplace(data, std::nullopt).show();
  clicks = 0;
}

QWidget* Driver::usable(const QString& name) {
  QWidget* found = nullptr;
  wait_until(name.toStdString() + " can be used", [&] {
    for (QWidget* widget : window->findChildren<QWidget*>(name)) {
      if (widget->isVisible() && widget->isEnabled()) found = widget;
    }
    return found != nullptr;
  });
  return found;
}

void Driver::wait_for_text(const QString& name, const QString& part) {
  wait_until((name + " says " + part).toStdString(), [&] { return text(name).contains(part); });
}

QImage Driver::picture(const QString& name) { return find<ui::PictureView>(name)->picture(); }

QImage Driver::still_picture(const QString& name) {
  wait_until(name.toStdString() + " is drawn",
             [&] { return !window->is_drawing() && find<ui::PictureView>(name)->has_picture(); });
  return picture(name);
}

void Driver::click_at(QWidget* widget, QPoint point) {
  ++clicks;
  QTest::mouseClick(widget, Qt::LeftButton, {}, point);
}

void Driver::click(const QString& name) {
  QWidget* widget = find(name);
  // A check box answers only on its box and its text.
  click_at(widget, {8, widget->height() / 2});
}

void Driver::click_row(const QString& list, const QString& part) {
  auto* view = find<QAbstractItemView>(list);
  QModelIndexList rows;
  wait_until((list + " lists " + part).toStdString(), [&] {
    rows = view->model()->match(view->model()->index(0, 0), Qt::DisplayRole, part, 1,
                                Qt::MatchContains | Qt::MatchRecursive);
    if (!rows.empty()) view->scrollTo(rows[0]);
    return !rows.empty() && view->visualRect(rows[0]).isValid();
  });
  click_at(view->viewport(), view->visualRect(rows[0]).center());
}

void Driver::open_tab(const QString& tabs, const QString& title) {
  auto* bar = find<QTabBar>(tabs + "-bar");
  int index = 0;
  while (index < bar->count() && !bar->tabText(index).contains(title)) ++index;
  if (index == bar->count()) throw std::runtime_error("no tab " + title.toStdString());
  click_at(bar, bar->tabRect(index).center());
}

void Driver::choose(const QString& box, const QString& entry) {
  auto* found = find<QComboBox>(box);
  const int index = found->findText(entry, Qt::MatchStartsWith);
  if (index < 0) throw std::runtime_error("no entry " + entry.toStdString());
  // A dialog that has just closed has yet to hand back the focus, which would close the list.
  QApplication::processEvents();
  click_at(found, found->rect().center());
  QAbstractItemView* view = found->view();
  view->scrollTo(view->model()->index(index, 0));
  // The list ignores a release that follows its opening too closely.
  QTest::qWait(QApplication::doubleClickInterval() + 20);
  const QPoint place = view->visualRect(view->model()->index(index, 0)).center();
  QTest::mouseMove(view->viewport(), place);
  click_at(view->viewport(), place);
}

void Driver::pick(const QString& menu_button, const QString& action) {
  auto* button = find<QPushButton>(menu_button);
  QMenu* menu = button->menu();
  // The first click returns only when the menu has closed.
  QTimer::singleShot(0, menu, [&] {
    click_at(menu, menu->actionGeometry(menu->findChild<QAction*>(action)).center());
  });
  click_at(button, button->rect().center());
}

void Driver::type(const QString& name, const QString& keys) {
  QWidget* field = find(name);
  QTest::keyClick(field, Qt::Key_A, Qt::ControlModifier);
  QTest::keyClicks(field, keys.section('\n', 0, 0));
  if (keys.endsWith('\n')) QTest::keyClick(field, Qt::Key_Return);
}

void Driver::drag(QWidget* widget, QPoint from, QPoint to, int steps) {
  QTest::mousePress(widget, Qt::LeftButton, {}, from);
  for (int step = 1; step <= steps; ++step) {
    const QPoint point = from + (to - from) * step / steps;
    QMouseEvent move(QEvent::MouseMove, point, widget->mapToGlobal(point), Qt::NoButton,
                     Qt::LeftButton, {});
    QApplication::sendEvent(widget, &move);
    QTest::qWait(16);
  }
  QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
}

void Driver::answer_file_dialog(const Path& path) {
  auto* name = find<QLineEdit>("fileNameEdit");
  name->setText(ui::qt(path.string()));
  QTest::keyClick(name, Qt::Key_Return);
}

}  // namespace limn::test
