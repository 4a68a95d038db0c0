#pragma once

#include <QElapsedTimer>
#include <QTimer>
#include <QWidget>

#include "db/sessions.h"
#include "studio/ui/common/context.h"

class QLabel;
class QPushButton;
class QSlider;

namespace limn::review {
class Replay;
}

namespace limn::ui {

/// A session played back, from any side, with the hands' paths.
class ReplayPage : public QWidget {
  Q_OBJECT

 public:
  explicit ReplayPage(const Context& context);

  void open(const db::Session& session);

 Q_SIGNALS:
  void closed();

 private:
  class View;

  void play(bool on);
  void show_moment();

  Context context_;
  std::shared_ptr<const review::Replay> replay_;
  bool is_patients_view_ = false;
  QLabel* title_;
  View* view_;
  QPushButton* play_;
  QSlider* scrub_;
  QLabel* time_;
  QTimer ticker_;
  QElapsedTimer since_tick_;
  Worker worker_;
};

}  // namespace limn::ui
