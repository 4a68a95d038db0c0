#pragma once

#include <QFrame>
#include <functional>

class QLabel;

namespace limn::ui {

/// A message across the top of the window. It stays until it is dismissed or replaced.
class Banner : public QFrame {
  Q_OBJECT

 public:
  Banner();

  void show_notice(const QString& text) { present(text, "notice"); }
  void show_problem(const QString& text) { present(text, "problem"); }

  /// Runs `work`, and shows what goes wrong instead of throwing it. Returns whether all went well.
  bool attempt(const std::function<void()>& work);

 private:
  void present(const QString& text, const char* kind);

  QLabel* text_;
};

}  // namespace limn::ui
