#pragma once

#include "shared/model/look_blender.h"
#include "shared/therapy/feedback/situation.h"
#include "shared/therapy/happenings.h"

namespace limn::therapy {

/// A strategy at work: its looks, the rules that change them, and how far its help has faded.
/// Every change that can be seen goes through one LookBlender, so no set of rules can flash.
class Feedback {
 public:
  Feedback(v1::Scene scene, const v1::Strategy& strategy);

  /// False if the change must wait so as not to flash.
  bool try_switch(const v1::Strategy& strategy, model::Asker asker);
  void count_trial(bool success, Happenings& out);
  void react(Seconds now, const Situation& situation, Happenings& out);
  /// Moves the blend on, and tells the objects that have a look of their own.
  void show(Seconds step, model::SceneState& state);

  const model::Looks& looks() const { return blender_.looks(); }
  /// From 1, for all that the strategy gives, down to 0.
  float help() const { return help_; }
  /// How strongly the rules call for an aid, from 0 to 1.
  float wants(v1::Rule::Aid aid) const;

 private:
  struct Rule {
    v1::Rule message;
    v1::Preset look;
    std::optional<model::LayerIndex> layer;
    std::optional<model::ObjectIndex> object;

    std::optional<Seconds> holds_since;
    bool fired = false;
    /// It fired, but the flash limit has not yet let it show.
    bool is_due = false;
    Seconds until{0};
  };
  /// A rule that is to be seen, and the object that it changes, if any.
  struct Showing {
    std::size_t rule;
    std::optional<model::ObjectIndex> object;
    bool operator==(const Showing&) const = default;
  };
  struct Loan {
    std::optional<model::ObjectIndex> object;
    bool is_wanted = false;
  };

  void adopt(const v1::Strategy& strategy);
  void follow(Rule& rule, Seconds now, const Situation& situation, Happenings& out) const;
  void change_looks(model::Asker asker);
  std::optional<std::size_t> row_for(model::ObjectIndex object);
  std::size_t layer_of(model::ObjectIndex object) const;
  float weight(const Rule& rule) const;

  v1::Scene scene_;
  model::Looks layers_;
  std::vector<Rule> rules_;
  float fade_ = 0;
  float help_ = 1;
  model::LookBlender blender_;
  std::vector<Showing> showing_;
  float showing_help_ = 1;
  /// The rows of the looks that follow the layers'.
  std::vector<Loan> loans_;
};

}  // namespace limn::therapy
