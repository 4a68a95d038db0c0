#pragma once

#include "limn/v1/exercise.pb.h"
#include "shared/model/strategy.h"

/// What the benchmark draws.
namespace limn::bench {

enum class Effects {
  kNone,
  /// Edges.
  kSingle,
  /// The whole main chain.
  kAll,
  /// One 9x9 Kuwahara filter.
  kKuwahara
};

/// The living room, with the same objects for any number of layers. Its table and its far wall are
/// in strips, so that every layer covers a fair part of the view. With `copies` above 1, smaller
/// copies of everything but the room stand around the patient.
v1::Scene layered_scene(int layers, int copies);

/// Filters have their usual sizes on every layer; all other parameters differ by layer and
/// `variant`.
model::Looks looks_for(Effects effects, int layers, int variant);

}  // namespace limn::bench
