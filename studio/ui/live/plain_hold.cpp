#include "studio/ui/live/plain_hold.h"

#include <QTimer>

#include "shared/model/built_in.h"

namespace limn::ui {
namespace {

bool tell_of_hold(const app::SessionRun& run, bool is_held) {
  try {
    v1::Control control;
    if (run.station().can_hold_plain_view()) {
      control.set_unwell(is_held);
      run.control(control);
    } else if (is_held) {
      // The studio then keeps the hold for it, by offering no other look.
      control.set_pause(true);
      run.control(control);
      run.switch_strategy(model::built_in_strategy("plain"));
    }
    return true;
  } catch (const Error&) {
    return false;
  }
}

}  // namespace

PlainHold::PlainHold() { couriers_.setMaxThreadCount(8); }

void PlainHold::follow(std::shared_ptr<const app::SessionRun> run) {
  run_ = std::move(run);
  ++followed_;
  is_delivering_ = false;
  // The session that confirmed the pause may have been ending just then.
  if (run_ && wants_pause_) ++orders_;
  deliver();
  Q_EMIT changed();
}

void PlainHold::raise() {
  if (!wants_pause_ || is_confirmed()) order(true);
}

void PlainHold::insist() {
  if (wants_pause_) order(true);
}

void PlainHold::lift() { order(false); }

void PlainHold::forget() {
  is_held_ = wants_pause_ = false;
  confirmed_ = orders_;
  Q_EMIT changed();
}

void PlainHold::order(bool is_held) {
  is_held_ = wants_pause_ = is_held;
  ++orders_;
  deliver();
  Q_EMIT changed();
}

void PlainHold::deliver() {
  if (!run_ || is_confirmed() || std::exchange(is_delivering_, true)) return;
  const auto answered = [this, order = orders(), followed = followed_](bool was_told) {
    if (followed != followed_) return;
    is_delivering_ = false;
    if (!was_told) return QTimer::singleShot(300, this, &PlainHold::deliver);
    confirmed_ = order;
    deliver();
    Q_EMIT changed();
  };
  couriers_.start([this, answered, run = run_, is_held = is_held_.load()] {
    const bool was_told = tell_of_hold(*run, is_held);
    QMetaObject::invokeMethod(
        this, [=] { answered(was_told); }, Qt::QueuedConnection);
  });
}

}  // namespace limn::ui
