#include "shared/therapy/hand_figures.h"

#include <algorithm>

#include "shared/model/fit.h"

namespace limn::therapy {

void HandFigures::draw(Seconds step, const Body& body, const v1::Fit& fit,
                       model::Overlay& overlay) {
  constexpr Seconds kFadeTime{0.6};
  constexpr float kGhostOpacity = 0.25F;
  const auto change = static_cast<float>(step / kFadeTime);
  for (const Side side : kSides) {
    std::optional<model::HandFigure>& figure = figures_[number(side)];
    if (const std::optional<Hand>& hand = body.hand(side)) {
      // A weak squeeze that is enough to hold something looks it.
      const float curl =
          std::min(0.8F * hand->grip / model::grasp_threshold(model::arm_of(fit, side)), 1.0F);
      figure = {side,
                hand->skeleton ? *hand->skeleton : model::posed_skeleton(side, hand->pose, curl),
                figure ? moved_toward(figure->opacity, 1, 2 * change) : 1};
    } else if (figure) {
      figure->opacity = moved_toward(figure->opacity, kGhostOpacity, change);
    }
    if (figure) overlay.hands.push_back(*figure);
  }
}

}  // namespace limn::therapy
