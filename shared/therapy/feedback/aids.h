#pragma once

#include "shared/model/overlay.h"
#include "shared/therapy/feedback/situation.h"
#include "shared/therapy/scripted_patient.h"

namespace limn::therapy {

/// The arrow and the ghost hand, which ease in and out as rules call for them.
class Aids {
 public:
  struct Wishes {
    float arrow = 0;
    float ghost = 0;
  };

  /// `seat` is the patient's place in the scene.
  void draw(Seconds step, const Wishes& wishes, const Situation& situation, const Pose& seat,
            const std::optional<Goal>& goal, model::Overlay& overlay);

  bool is_pointing() const { return shown_.arrow > 0.5F || shown_.ghost > 0.5F; }

 private:
  Wishes shown_;
  Seconds time_{0};
  std::optional<glm::vec3> aim_;
  std::optional<ScriptedPatient> ghost_;
  std::optional<Goal> lesson_;
  std::uint32_t lessons_ = 0;
};

}  // namespace limn::therapy
