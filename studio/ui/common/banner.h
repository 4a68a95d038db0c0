#pragma once

#include <QFrame>

class QLabel;

namespace limn::ui {

/// A message across the top of the window. It stays until it is dismissed or replaced.
class Banner : public QFrame {
  Q_OBJECT

 public:
  Banner();

  void show_notice(const QString& text) { present(text, "notice"); }
  void show_problem(const QString& text) { present(text, "problem"); }

 private:
  void present(const QString& text, const char* kind);

  QLabel* text_;
};

}  // namespace limn::ui
