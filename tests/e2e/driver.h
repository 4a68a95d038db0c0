#pragma once

#include <QComboBox>
#include <QLabel>
#include <QTest>

#include "studio/ui/main_window.h"

namespace limn::test {

/// Works the studio's real widgets by their names, with mouse and keyboard events.
class Driver {
 public:
  /// Before the first window. The caller deletes it.
  static QApplication* make_application();
  /// Gives up only after far longer than anything should take.
  static void wait_until(const std::string& what, const std::function<bool()>& done);

  /// Closes the window that was open, if any.
  void open(const Path& data);

  template <typename Widget = QWidget>
  Widget* find(const QString& name) {
    return &dynamic_cast<Widget&>(*usable(name));
  }
  QString text(const QString& name) { return find<QLabel>(name)->text(); }
  void wait_for_text(const QString& name, const QString& part);
  /// Once nothing more is being drawn.
  QImage still_picture(const QString& name);
  QImage picture(const QString& name);

  void click(const QString& name);
  void click_row(const QString& list, const QString& part);
  void open_tab(const QString& tabs, const QString& title);
  /// Each of these two takes two clicks.
  void choose(const QString& box, const QString& entry);
  void pick(const QString& menu_button, const QString& action);
  void type(const QString& name, const QString& keys);
  static void drag(QWidget* widget, QPoint from, QPoint to, int steps = 8);
  void answer_file_dialog(const Path& path);

  std::optional<ui::MainWindow> window;
  int clicks = 0;

 private:
  QWidget* usable(const QString& name);
  void click_at(QWidget* widget, QPoint point);
};

}  // namespace limn::test
