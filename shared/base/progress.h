#pragma once

#include <functional>

#include "shared/base/error.h"

namespace limn {

/// Told now and then how much of a long job is done, from 0 to 1. It may throw Cancelled.
using OnProgress = std::function<void(double)>;

class Cancelled : public Error {
 public:
  Cancelled() : Error("it was cancelled") {}
};

}  // namespace limn
