#include "studio/review/replay.h"

#include <algorithm>

#include "shared/model/convert.h"
#include "shared/therapy/embodiment.h"
#include "shared/therapy/feedback/comparison.h"

namespace limn::review {

Replay::Replay(db::Database& database, db::SessionId session)
    : snapshot_(db::snapshot_of(database, session)),
      strategies_{therapy::first_strategy(snapshot_.strategy(), snapshot_.comparison())},
      moves_(snapshot_.exercise().scene().objects_size()) {
  constexpr Seconds kLeastStep{1.0 / 31};
  const v1::Scene& scene = snapshot_.exercise().scene();
  v1::Fit fit = snapshot_.fit();
  Sample next{};
  db::for_each_record(database, session, [&](const v1::Record& record) {
    next.time = Seconds(record.time_s());
    if (record.has_strategy_changed()) strategies_.push_back(record.strategy_changed());
    if (record.control().has_fit()) fit = record.control().fit();
    if (const std::uint32_t viewpoint = record.viewpoint_changed().viewpoint();
        record.has_viewpoint_changed() && std::cmp_less(viewpoint, scene.scan().viewpoints_size()))
      next.viewpoint = static_cast<model::ViewpointIndex>(viewpoint);
    if (record.has_trial()) next.target.reset();
    if (record.has_task_event() && record.task_event().kind() == v1::TaskEvent::TRIAL_STARTED) {
      const auto found =
          std::ranges::find(scene.objects(), record.task_event().object(), &v1::Object::name);
      next.trial = record.task_event().trial();
      if (found != scene.objects().end())
        next.target = static_cast<model::ObjectIndex>(found - scene.objects().begin());
    }
    for (const v1::PoseSample::Thing& thing : record.poses().moved())
      moves_.at(thing.index())
          .push_back({next.time,
                      {model::to_pose(thing.pose()), thing.glow(), model::to_glm(thing.scale())}});
    if (!record.has_poses() || (!samples_.empty() && next.time - samples_.back().time < kLeastStep))
      return;

    therapy::Body body{model::to_pose(record.poses().head())};
    for (const Side side : kSides) {
      const v1::PoseSample::Hand& hand =
          side == Side::kLeft ? record.poses().left() : record.poses().right();
      if (hand.has_pose()) body.hand(side) = {model::to_pose(hand.pose()), hand.grip()};
    }
    body = therapy::Embodiment(fit, model::to_glm(scene.head_m())).shown(body);
    next.head = body.head;
    next.strategy = strategies_.size() - 1;
    for (const Side side : kSides) {
      const std::optional<therapy::Hand>& hand = body.hand(side);
      next.hands[number(side)] = hand ? std::optional(Held{hand->pose, hand->grip}) : std::nullopt;
    }
    samples_.push_back(next);
  });
  if (samples_.empty()) fail("nothing was recorded in that session");
}

std::size_t Replay::index_at(Seconds time) const {
  return std::max<std::ptrdiff_t>(
      std::ranges::upper_bound(samples_, time, {}, &Sample::time) - samples_.begin() - 1, 0);
}

Replay::Moment Replay::at(Seconds time) const {
  const Sample& sample = samples_[index_at(time)];
  Moment moment{{model::starting_state(snapshot_.exercise().scene())},
                sample.head,
                &strategies_[sample.strategy],
                sample.trial};
  moment.scene.state.target = sample.target;
  model::stand_at(snapshot_.exercise().scene(), sample.viewpoint, moment.scene.state);
  for (std::size_t i = 0; i < moves_.size(); ++i) {
    const auto after = std::ranges::upper_bound(moves_[i], sample.time, {},
                                                &History<model::ObjectState>::value_type::first);
    if (after != moves_[i].begin()) moment.scene.state.objects[i] = std::prev(after)->second;
  }
  for (const Side side : kSides) {
    if (const std::optional<Held>& hand = sample.hands[number(side)])
      moment.scene.overlay.hands.push_back(
          {side, model::posed_skeleton(side, hand->pose, hand->grip)});
  }
  return moment;
}

std::vector<std::vector<glm::vec3>> Replay::path(Side side, Seconds time) const {
  const std::size_t last = index_at(time);
  std::vector<std::vector<glm::vec3>> pieces(1);
  for (std::size_t i = last + 1; i > 0 && samples_[i - 1].trial == samples_[last].trial; --i) {
    if (const std::optional<Held>& hand = samples_[i - 1].hands[number(side)]) {
      pieces.back().push_back(hand->pose.position);
    } else if (!pieces.back().empty()) {
      pieces.emplace_back();
    }
  }
  return pieces;
}

}  // namespace limn::review
