#pragma once

#include "limn/v1/fit.pb.h"
#include "shared/model/overlay.h"
#include "shared/therapy/body.h"

namespace limn::therapy {

/// The hands as the patient sees them. One that is lost stays where it was last seen, and fades to
/// a ghost. One that was never seen is not drawn.
class HandFigures {
 public:
  void draw(Seconds step, const Body& body, const v1::Fit& fit, model::Overlay& overlay);

 private:
  std::array<std::optional<model::HandFigure>, 2> figures_;
};

}  // namespace limn::therapy
