#include "runtime/session/waiting_place.h"

#include "shared/content/exercises.h"
#include "shared/model/built_in.h"
#include "shared/model/look_blender.h"
#include "shared/model/phrases.h"
#include "shared/therapy/arrangement.h"
#include "shared/therapy/embodiment.h"

namespace limn::runtime {
namespace {

model::Looks looks_with_room(std::string_view preset) {
  v1::Strategy strategy;
  model::set_preset(strategy, "background", model::built_in_preset(preset));
  return model::looks_of(strategy, content::waiting_place().scene());
}

}  // namespace

const assets::SceneContent& WaitingPlace::content() {
  static const assets::SceneContent shapes =
      assets::load_scene(content::waiting_place().scene(), assets::Store({}));
  return shapes;
}

WaitingPlace::WaitingPlace(const v1::Preparation& preparation)
    : fit_(preparation.fit()), state_(therapy::arrange(content::waiting_place(), fit_)) {
  overlay_.caption = {model::completed(preparation.phrases()).waiting(),
                      therapy::caption_place(seating()), 0.96F};
}

therapy::Seating WaitingPlace::seating() const {
  return therapy::seating_of(content::waiting_place().scene(), fit_);
}

render::Frame WaitingPlace::play(const HeadsetFrame& frame, const HeadsetInfo& headset) {
  therapy::Happenings unrecorded;
  const therapy::Body body = tracking_.trusted(frame.time, frame.body, unrecorded);
  tracked_.emplace().set_eyes(body.gaze.has_value());
  tracked_->set_left_hand(body.hand(Side::kLeft).has_value());
  tracked_->set_right_hand(body.hand(Side::kRight).has_value());

  const Seconds step = frame.time - std::exchange(last_frame_, frame.time).value_or(frame.time);
  overlay_.hands.clear();
  hands_.draw(std::max(step, Seconds(0)),
              therapy::Embodiment(fit_, seating().head.position).shown(body), fit_, overlay_);
  return picture(frame.viewer, headset);
}

render::Frame WaitingPlace::picture(const Viewer& viewer, const HeadsetInfo& headset) const {
  static const model::LookBlender drawn(looks_with_room("plain"));
  static const model::LookBlender real(looks_with_room("passthrough"));
  const model::LookBlender& shown = headset.passthrough ? real : drawn;
  return {viewer, shown.looks(), state_, &overlay_, {}, {}, shown.revision()};
}

}  // namespace limn::runtime
