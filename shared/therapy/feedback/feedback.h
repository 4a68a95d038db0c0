#pragma once

#include <variant>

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
  model::LooksRevision looks_revision() const { return blender_.revision(); }
  /// From 1, for all that the strategy gives, down to 0.
  float help() const { return help_; }
  /// How strongly the rules call for an aid, from 0 to 1.
  float wants(v1::Rule::Aid aid) const;

 private:
  /// What can be lent a look of its own: an object or place, or all places of a kind together.
  using Subject = std::variant<model::ObjectIndex, v1::Place::Kind>;

  struct Rule {
    v1::Rule message;
    v1::Preset look;
    std::optional<model::LayerIndex> layer;
    std::optional<Subject> subject;

    std::optional<Seconds> holds_since;
    bool fired = false;
    /// It fired, but the flash limit has not yet let it show.
    bool is_due = false;
    Seconds until{0};
  };
  /// A rule that is to be seen, and what it changes, unless that is a layer or nothing.
  struct Showing {
    std::size_t rule;
    std::optional<Subject> subject;
    bool operator==(const Showing&) const = default;
  };
  struct Loan {
    std::optional<Subject> subject;
    bool is_wanted = false;
  };

  void adopt(const v1::Strategy& strategy);
  void follow(Rule& rule, Seconds now, const Situation& situation, Happenings& out) const;
  void change_looks(model::Asker asker);
  void lend_row(Subject subject);
  /// The row of the looks that it is drawn with just now.
  std::size_t row_of(Subject subject) const;
  std::size_t layer_of(Subject subject) const;
  std::optional<Subject> subject_of(const v1::Rule& rule) const;
  /// For a place, all those of its kind.
  std::optional<Subject> group_of(Subject subject) const;
  float weight(const Rule& rule) const;

  v1::Scene scene_;
  std::vector<model::Member> members_;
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

/// The looks of a still picture: the layers', changed by those rules that hold throughout. Tells
/// the objects that have a look of their own.
model::Looks standing_looks(const v1::Scene& scene, const v1::Strategy& strategy,
                            model::SceneState& state);

}  // namespace limn::therapy
