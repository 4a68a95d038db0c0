#pragma once

#include "shared/therapy/task.h"

namespace limn::therapy {

/// Carry each item to a target of its group. A trial suggests an item, but any that is still
/// waiting will do. Letting go over a wrong target, or over none, is an error, and the item goes
/// back. When all are placed, they all go back for another round.
class PlaceTask : public Task {
 public:
  using Task::Task;

  void resume() override;

 private:
  struct Hold {
    Side side;
    Pose item_in_hand;
    /// After a pause, the hand must close again before its opening lets go.
    bool is_firm = true;
  };

  Goal begin_trial(v1::Trial& trial) override;
  std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) override;
  void end_trial() override;
  void forget_round() override { waiting_.clear(); }

  void choose(Index item, v1::Trial& trial);
  void try_grasp(Side side, const Hand& hand, v1::Trial& trial);
  v1::Trial::Outcome release(v1::Trial& trial);
  std::optional<Index> target_under(Index item) const;
  void put_back(Index item);

  std::vector<Index> targets_ = shuffled(v1::Object::TARGET);
  std::vector<Index> waiting_;
  Index item_{};
  Index target_{};
  std::optional<Hold> hold_;
  /// Only a hand that closes takes hold, not one that arrives closed.
  std::array<bool, 2> closed_{true, true};
};

}  // namespace limn::therapy
