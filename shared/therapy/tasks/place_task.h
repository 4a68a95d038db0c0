#pragma once

#include "shared/therapy/tasks/physics.h"
#include "shared/therapy/tasks/task.h"

namespace limn::therapy {

/// Carry each item to a target of its group. A trial suggests an item, but any that is still
/// waiting will do. It is a success if the item comes to rest on such a target. Anywhere else is an
/// error, as is taking a distractor, and the item goes back. When all are placed, they all go back
/// for another round. In a comparison only the block's items are out, and each has one try.
class PlaceTask : public Task {
 public:
  PlaceTask(const v1::Exercise& exercise, const v1::Fit& fit, const assets::SceneContent& content);

  void resume() override;
  bool is_holding() const override { return hold_.has_value(); }

 private:
  struct Hold {
    Side side;
    Pose item_in_hand;
    /// After a pause, the hand must close again before its opening lets go.
    bool is_firm = true;
  };
  struct Placed {
    Index item;
    Index target;
    /// In the target's space, at its designed size.
    Pose pose;
  };
  struct Grip {
    /// Only a hand that closes takes hold, not one that arrives closed.
    bool closed = true;
    /// For a hand that grasps by dwelling: what it is at, and since when.
    std::optional<Index> at;
    Seconds since{0};
  };

  void lay_out() override;
  Goal begin_trial(v1::Trial& trial) override;
  std::optional<v1::Trial::Outcome> follow(const Body& body, v1::Trial& trial) override;
  void end_trial(std::optional<v1::Trial::Outcome> outcome) override;
  void animate(Seconds step) override;

  void choose(Index item, v1::Trial& trial);
  /// Whether a hand that is `at` something acts on it now, by closing, opening or dwelling.
  bool acts(Side side, const Hand& hand, std::optional<Index> at);
  std::optional<Index> graspable_at(const Hand& hand) const;
  std::optional<Index> target_under(Index item) const;
  v1::Trial::Outcome judge(v1::Trial& trial);
  bool has_strayed(Index loose) const;
  /// Leaves only the waiting items, each at its home.
  void set_out();
  void put(Index loose, const Pose& pose);
  void put_back(Index loose) { put(loose, home_of(loose).pose); }
  void take_away(Index item);

  Physics physics_;
  std::vector<Index> targets_ = with_role(v1::Object::TARGET);
  std::vector<Index> items_ = with_role(v1::Object::ITEM);
  std::vector<Index> distractors_ = with_role(v1::Object::DISTRACTOR);
  std::vector<Index> waiting_;
  std::vector<Placed> placed_;
  Index item_{};
  Index target_{};
  std::optional<Hold> hold_;
  std::optional<Seconds> released_;
  std::array<Grip, 2> grips_;
};

}  // namespace limn::therapy
