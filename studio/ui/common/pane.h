#pragma once

#include <QImage>
#include <QWindow>
#include <functional>
#include <memory>

namespace limn::ui {

class Graphics;
class Presenter;
struct KeptStills;

/// A native window that lies over a part of a widget, and shows stills there from the device. All
/// input passes through it. It is never deleted, but retired, which does not wait for the device.
class Pane final : public QWindow {
 public:
  /// `ask_again` is called when the view has moved, or presenting has failed.
  Pane(QWidget& view, const KeptStills& first, std::function<void()> ask_again);
  ~Pane() override;

  /// Covers `frame` of the view with the stills, and those with `marks`. When asked faster than it
  /// can present, it skips to the newest.
  void present(std::shared_ptr<const KeptStills> stills, QRect frame, QImage marks);
  /// Goes out of sight at once, and deletes itself when its swapchain is gone.
  void retire();

 protected:
  bool event(QEvent* event) override;
  bool eventFilter(QObject* ancestor, QEvent* event) override;

 private:
  void send();
  void let_go_now();

  /// Null once it is retired.
  QWidget* view_;
  Graphics& graphics_;
  std::shared_ptr<Presenter> presenter_;
  std::function<void()> ask_again_;

  std::shared_ptr<const KeptStills> stills_;
  QImage marks_;
  QRect place_;
  QSize size_sent_;
  bool is_sending_ = false;
  bool is_stale_ = false;
};

}  // namespace limn::ui
