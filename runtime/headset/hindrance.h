#pragma once

#include <string>

#include "limn/v1/journal.pb.h"
#include "shared/base/error.h"

namespace limn::runtime {

/// Why a patient cannot work just now.
using Hindrance = v1::Paused;

/// With the words that tell a therapist what has happened, and what to do.
Hindrance hindrance(Hindrance::Cause cause, const std::string& detail = {});

/// The headset cannot be had just now. It may be, on connecting again.
class HeadsetGone : public Error {
 public:
  explicit HeadsetGone(Hindrance::Cause why) : Error(hindrance(why).message()), cause(why) {}
  Hindrance::Cause cause;
};

}  // namespace limn::runtime
