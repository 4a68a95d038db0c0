#include "shared/therapy/journey.h"

namespace limn::therapy {
namespace {

constexpr Seconds kFadeTime{0.5};
/// Gives the renderer a start on the points of the new view.
constexpr Seconds kDarkTime{0.25};
constexpr Seconds kSettlingTime{0.5};

}  // namespace

bool Journey::advance(Seconds step) {
  in_phase_ += step;
  // Each phase starts from its beginning, so that however slow the frames are, one is fully dark.
  const auto go_on = [this](bool is_due, Phase next) {
    if (is_due) std::tie(phase_, in_phase_) = std::pair(next, Seconds(0));
  };
  switch (phase_) {
    case Phase::kStill: go_on(wanted_ != viewpoint_, Phase::kFadingOut); break;
    case Phase::kFadingOut:
      go_on(in_phase_ >= kFadeTime, Phase::kDark);
      return phase_ == Phase::kDark && std::exchange(viewpoint_, wanted_) != wanted_;
    case Phase::kDark: go_on(in_phase_ >= kDarkTime, Phase::kFadingIn); break;
    case Phase::kFadingIn: go_on(in_phase_ >= kFadeTime, Phase::kSettling); break;
    case Phase::kSettling: go_on(in_phase_ >= kSettlingTime, Phase::kStill); break;
  }
  return false;
}

float Journey::veil() const {
  const float faded = glm::smoothstep(0.0F, 1.0F, static_cast<float>(in_phase_ / kFadeTime));
  switch (phase_) {
    case Phase::kFadingOut: return faded;
    case Phase::kDark: return 1;
    case Phase::kFadingIn: return 1 - faded;
    default: return 0;
  }
}

}  // namespace limn::therapy
