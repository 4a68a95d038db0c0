#pragma once

#include <grpcpp/support/status.h>

#include "shared/base/error.h"

namespace limn::runtime {

/// An Error that knows its status code.
class Refusal : public Error {
 public:
  Refusal(grpc::StatusCode with, const std::string& message) : Error(message), code(with) {}
  grpc::StatusCode code;
};

}  // namespace limn::runtime
