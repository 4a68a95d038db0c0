#pragma once

#include <QFrame>
#include <functional>

class QLabel;

namespace limn::ui {

/// A message along the foot of the window. It stays until it is dismissed or replaced. Its room is
/// always kept and never grows, so that it neither moves nor covers anything.
class Banner : public QFrame {
  Q_OBJECT

 public:
  Banner();

  void show_notice(const QString& text) { present(text, "notice"); }
  void show_problem(const QString& text) { present(text, "problem"); }

  /// Runs `work`, and shows what goes wrong instead of throwing it. Returns whether all went well.
  bool attempt(const std::function<void()>& work);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void fit_text();
  void show_whole();
  void present(const QString& text, const char* kind);

  QLabel* text_;
  QWidget* read_all_;
};

}  // namespace limn::ui
