#include "runtime/session/live_session.h"

#include "shared/model/convert.h"
#include "shared/therapy/hand_shape.h"

namespace limn::runtime {
namespace {

v1::Record pose_record(const therapy::Body& body) {
  v1::Record record;
  v1::PoseSample& sample = *record.mutable_poses();
  model::assign(*sample.mutable_head(), body.head);
  for (const therapy::Side side : therapy::kSides) {
    const std::optional<therapy::Hand>& hand = body.hand(side);
    if (!hand) continue;
    auto& out = side == therapy::Side::kLeft ? *sample.mutable_left() : *sample.mutable_right();
    model::assign(*out.mutable_pose(), hand->pose);
    out.set_grip(hand->grip);
  }
  return record;
}

}  // namespace

LiveSession::LiveSession(v1::Session session, std::shared_ptr<JournalWriter> journal)
    : session_(std::move(session)),
      journal_(std::move(journal)),
      task_(therapy::make_task(session_.exercise())),
      blender_(model::looks_of(session_.strategy(), session_.exercise().scene())) {}

Moment LiveSession::start(const std::string& headset, bool simulated) {
  v1::Record record;
  record.mutable_started()->set_headset(headset);
  record.mutable_started()->set_simulated(simulated);
  record.mutable_started()->set_strategy(session_.strategy().name());
  return log(std::move(record));
}

void LiveSession::tick(Seconds headset_time) {
  step_ = std::max(headset_time - last_tick_.value_or(headset_time), Seconds(0));
  last_tick_ = headset_time;
  time_ += step_;
  ++frame_;
}

std::optional<Moment> LiveSession::try_switch(const v1::Strategy& strategy,
                                              const model::Looks& looks) {
  if (!blender_.try_change(looks)) return std::nullopt;
  v1::Record record;
  *record.mutable_strategy_changed() = strategy;
  return log(std::move(record));
}

render::Frame LiveSession::play(const Viewer& viewer, const therapy::Body& body) {
  log(pose_record(body));
  for (v1::Record& record : task_->step(time_, body)) log(std::move(record));
  blender_.advance(step_);
  therapy::shape_hands(body, hands_);
  return {viewer, blender_.looks(), task_->state(), hands_, time_};
}

void LiveSession::log_detail(const render::Detail& detail) {
  v1::Record record;
  v1::QualityChanged& change = *record.mutable_quality_changed();
  change.set_flow(detail.resolutions.flow);
  change.set_edges(detail.resolutions.edges);
  change.set_shadows(detail.resolutions.shadows);
  change.set_simplify(detail.resolutions.simplify);
  change.set_render_scale(detail.scale);
  log(std::move(record));
}

std::optional<v1::SessionEnded> LiveSession::due_end() const {
  if (const auto failure = journal_->progress().failure)
    return ending(v1::SessionEnded::INTERRUPTED, *failure);
  if (session_.duration_s() > 0 && time_.count() >= session_.duration_s())
    return ending(v1::SessionEnded::TIME_UP);
  return std::nullopt;
}

Moment LiveSession::end(const v1::SessionEnded& ending) {
  v1::Record record;
  *record.mutable_ended() = ending;
  const Moment moment = log(std::move(record));
  journal_->close();
  return moment;
}

Moment LiveSession::log(v1::Record record) {
  record.set_time_s(time_.count());
  record.set_frame(frame_);
  return {frame_, time_, journal_->append(std::move(record))};
}

v1::SessionEnded ending(v1::SessionEnded::Reason reason, const std::string& detail) {
  v1::SessionEnded ended;
  ended.set_reason(reason);
  ended.set_detail(detail);
  return ended;
}

}  // namespace limn::runtime
