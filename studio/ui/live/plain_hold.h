#pragma once

#include <QObject>
#include <QThreadPool>
#include <atomic>

#include "studio/app/session_run.h"

namespace limn::ui {

/// The pause and the plain view for a patient who feels unwell. It outlasts a session, and what is
/// asked of it is owed until a station has confirmed it, however long that takes.
class PlainHold : public QObject {
  Q_OBJECT

 public:
  PlainHold();

  /// The session that is to be told. There is none between two.
  void follow(std::shared_ptr<const app::SessionRun> run);

  void raise();
  /// Says it again, after a command that may have reached the station later than it did.
  void insist();
  /// The therapist has chosen to go on in the plain view, so the next session need not pause.
  void go_on() { wants_pause_ = false; }
  void lift();
  /// For a new visit.
  void forget();

  /// These two are for any thread.
  bool is_held() const { return is_held_; }
  /// How often it has been raised or lifted.
  int orders() const { return orders_; }
  bool is_confirmed() const { return confirmed_ == orders_; }

 Q_SIGNALS:
  void changed();

 private:
  void order(bool is_held);
  void deliver();

  std::shared_ptr<const app::SessionRun> run_;
  std::atomic<bool> is_held_ = false;
  std::atomic<int> orders_ = 0;
  int confirmed_ = 0;
  bool wants_pause_ = false;
  /// Counts the calls of `follow`, to tell whom an answer is from.
  int followed_ = 0;
  bool is_delivering_ = false;
  /// Of several threads, so that a call to a station that hangs cannot hold up one to the next.
  QThreadPool couriers_;
};

}  // namespace limn::ui
