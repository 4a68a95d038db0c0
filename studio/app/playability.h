#pragma once

#include <vector>

#include "limn/v1/exercise.pb.h"
#include "limn/v1/preset.pb.h"

/// What keeps an exercise from working as its maker means it to, and how to put that right.
namespace limn::app {

/// The layer on which the built-in strategies expect what the hand takes or touches.
inline constexpr const char* kHandLayer = "interactive";

struct Flaw {
  /// The gravest first.
  enum class Kind {
    kNoTarget,
    kNoItem,
    kNowhereToGo,
    kNoPath,
    kIdleItem,
    kTooLarge,
    kTooSmall,
    kOutOfReach,
    kFalls,
    kWrongLayer,
  };

  Kind kind;
  /// -1 if it is the whole exercise's.
  int object = -1;

  /// Whether model::validate() refuses an exercise that has it.
  bool prevents_saving() const { return kind <= Kind::kNoPath; }
  bool operator==(const Flaw&) const = default;
};

/// In the order of their kinds. The scene must be valid. A layer that the `usual` strategy has a
/// preset for is as good as the built-in strategies' own.
std::vector<Flaw> flaws_of(const v1::Exercise& exercise, const v1::Strategy& usual = {});

/// Fails if there is no room to.
void mend(v1::Exercise& exercise, Flaw flaw);

/// Also puts the object on the layer that suits the role, and within reach if there is room for it
/// there. Its size is left, since that of a table is not to be lost to a slip of the hand.
void give_role(v1::Exercise& exercise, int index, v1::Object::Role role);

/// The target that an item with nowhere to go is sent to. There must be one.
const v1::Object& nearest_target(const v1::Scene& scene, int item);

/// The least that can be played: one cube and its tray, in the first built-in room.
v1::Exercise simplest_exercise();

}  // namespace limn::app
