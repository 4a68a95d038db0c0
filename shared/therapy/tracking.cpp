#include "shared/therapy/tracking.h"

#include <utility>

#include "shared/model/convert.h"

namespace limn::therapy {

Body Tracking::trusted(Seconds now, const Body& reported, Happenings& out) {
  Body body = reported;
  for (const Side side : kSides) {
    std::optional<Hand>& hand = body.hand(side);
    State& state = hands_[number(side)];
    const std::optional<Pose> pose = hand ? std::optional(hand->pose) : std::nullopt;
    if (pose == state.pose) {
      ++state.repeats;
    } else {
      state = {pose, now, 0, state.in_gap};
    }

    const bool frozen = hand && state.repeats >= 2 && now - state.since >= kFreezeTime;
    if (frozen) hand.reset();
    if (std::exchange(state.in_gap, !hand) == !hand) continue;
    v1::TrackingGap& gap = *out.records.emplace_back().mutable_tracking_gap();
    gap.set_hand(model::to_message(side));
    gap.set_over(!state.in_gap);
    gap.set_frozen(frozen);
    if (state.in_gap) gap.set_since_s(state.since.count());
  }
  return body;
}

}  // namespace limn::therapy
