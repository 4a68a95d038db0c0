#include "studio/ui/live/live_alerts.h"

#include "studio/translations/messages.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/live/plain_hold.h"

namespace limn::ui {
namespace {

void say_or_hide(QLabel* label, const QString& text) {
  label->setText(text);
  label->setVisible(!text.isEmpty());
}

}  // namespace

LiveAlerts::LiveAlerts(PlainHold& hold)
    : hold_(hold),
      reprojecting_(label(tr("The VR computer cannot keep up, so it redraws the room less often. "
                             "The view still follows every move of the head and hands."),
                          "badge", "reprojecting")),
      leaning_(label({}, "badge", "leaning")),
      status_(label({}, "badge", "status")),
      held_(label({}, "badge", "plain-held")),
      lift_(button(tr("Bring the look back"), "lift-hold", [this] { hold_.lift(); })) {
  lift_->setToolTip(as_tip(tr("Ends the plain view. Press it once the patient feels well again.")));
  keep_room_for(lift_);
  fill(this, column({reprojecting_, leaning_, status_, held_, lift_}, 6));
}

void LiveAlerts::show_state(const app::Progress& progress, bool is_stopping) {
  const bool is_lost = progress.link_lost;
  reprojecting_->setVisible(progress.is_reprojecting && !is_lost);

  // A lean is soon over, so the count stays for a therapist who was watching the patient.
  const bool is_leaning = progress.is_leaning && !progress.pause && !is_lost;
  set_kind(leaning_, is_leaning ? "badge" : "well");
  say_or_hide(leaning_, is_leaning           ? tr("The patient is leaning instead of reaching.")
                        : progress.leans > 0 ? tr("Leans in this exercise: %L1").arg(progress.leans)
                                             : QString());

  QString status;
  if (is_lost) {
    status = tr("The VR computer is not answering. Limn is trying again, and nothing is lost.");
  } else if (is_stopping) {
    status = tr("Stopping…");
  } else if (progress.pause) {
    status = tr("Paused. %1").arg(translations::message(progress.pause->message()));
  } else if (progress.calibrating != v1::SIDE_NONE) {
    status = tr("Measuring reach. The patient follows the rings.");
  }
  set_kind(status_, is_lost ? "danger" : "badge");
  say_or_hide(status_, status);

  set_kind(held_, hold_.is_confirmed() ? "badge" : "danger");
  say_or_hide(held_,
              !hold_.is_held() ? QString()
              : hold_.is_confirmed()
                  ? tr("The plain view is held, in the next exercises too, until you end it.")
                  : tr("The VR computer has not yet confirmed the pause and the plain view. If "
                       "this stays, take the headset off."));
  lift_->setVisible(hold_.is_held());
  lift_->setEnabled(hold_.is_confirmed() && !is_lost);
}

}  // namespace limn::ui
