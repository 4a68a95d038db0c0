#pragma once

#include <functional>

#include "shared/base/error.h"

namespace limn {

/// Told now and then how much of a long job is done, from 0 to 1. It may throw Cancelled.
using OnProgress = std::function<void(double)>;

/// For a step of a job that takes it from one share to another. `whole` must outlive it.
inline OnProgress part_of(const OnProgress& whole, double from, double to) {
  return [&whole, from, to](double done) {
    if (whole) whole(from + (to - from) * done);
  };
}

class Cancelled : public Error {
 public:
  Cancelled() : Error("it was cancelled") {}
};

}  // namespace limn
