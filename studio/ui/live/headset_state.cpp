#include "studio/ui/live/headset_state.h"

#include "studio/app/progress.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

HeadsetState::HeadsetState()
    : hands_{label({}, "well", "left-hand"), label({}, "well", "right-hand")},
      frame_rate_(label({}, "well", "frame-rate")) {
  fill(this, row({{hands_[0], 1}, {hands_[1], 1}, {frame_rate_, 1}}));
  // One line each, whatever they say, so that what is above stays where it is.
  for (QLabel* each : {hands_[0], hands_[1], frame_rate_}) {
    each->setWordWrap(false);
    each->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
  }
  keep_room_for(this);
}

void HeadsetState::show_hand(QLabel* label, Side side, bool is_tracked) {
  if (side == Side::kLeft) {
    label->setText(is_tracked ? tr("Left hand tracked") : tr("Left hand out of sight"));
  } else {
    label->setText(is_tracked ? tr("Right hand tracked") : tr("Right hand out of sight"));
  }
  set_kind(label, is_tracked ? "well" : "badge");
}

void HeadsetState::show_progress(const app::Progress& progress) {
  for (const Side side : kSides)
    show_hand(hands_[number(side)], side, !progress.hand_lost[number(side)]);

  constexpr double kComfortableHz = 60;
  const int rate = std::max(qRound(progress.frames_per_second), 1);
  const bool is_slow = rate < kComfortableHz;
  frame_rate_->setText(is_slow ? tr("Picture is slow: %L1 a second").arg(rate)
                               : tr("Picture is smooth: %L1 a second").arg(rate));
  set_kind(frame_rate_, is_slow ? "badge" : "well");
  setVisible(progress.frames_per_second > 0 && !progress.link_lost);
}

}  // namespace limn::ui
