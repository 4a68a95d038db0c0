#pragma once

#include "db/sessions.h"
#include "shared/model/scan.h"
#include "shared/therapy/body.h"
#include "shared/therapy/opening.h"

namespace limn::review {

/// A session as it was, at any moment, from its journal. It keeps up to 30 samples a second. What
/// rules did in answer to the patient is not replayed, nor the fade between viewpoints.
class Replay {
 public:
  struct Moment {
    therapy::Opening scene;
    Pose head;
    const v1::Strategy* strategy;
    /// The one under way, or that ended last. 0 before the first.
    std::uint32_t trial;
  };

  Replay(db::Database& database, db::SessionId session);

  const v1::Session& snapshot() const { return snapshot_; }
  Seconds duration() const { return samples_.empty() ? Seconds(0) : samples_.back().time; }
  /// The hands are as the patient saw them.
  Moment at(Seconds time) const;
  /// Where a hand went during the trial of that moment, up to it, in pieces between gaps.
  std::vector<std::vector<glm::vec3>> path(Side side, Seconds time) const;

 private:
  struct Held {
    Pose pose;
    float grip;
  };
  struct Sample {
    Seconds time;
    Pose head;
    std::array<std::optional<Held>, 2> hands;
    std::uint32_t trial;
    std::optional<model::ObjectIndex> target;
    std::size_t strategy;
    model::ViewpointIndex viewpoint;
  };
  template <typename Value>
  using History = std::vector<std::pair<Seconds, Value>>;

  std::size_t index_at(Seconds time) const;

  v1::Session snapshot_;
  std::vector<v1::Strategy> strategies_;
  std::vector<Sample> samples_;
  /// For each object.
  std::vector<History<model::ObjectState>> moves_;
};

}  // namespace limn::review
