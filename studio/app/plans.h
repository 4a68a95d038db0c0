#pragma once

#include "db/plans.h"
#include "studio/app/session_run.h"

namespace limn::app {

/// An exercise with its usual strategy, for the patient's affected hand if that is known.
v1::Step step_for(Workspace& workspace, const db::Patient& patient, const std::string& exercise);

/// The same step with another exercise. It keeps its hand, its comparison, and whatever else was
/// changed from the usual; but instructions only if the task is of the same kind.
v1::Step with_exercise(Workspace& workspace, const db::Patient& patient, const v1::Step& step,
                       const std::string& exercise);

/// Takes out any step whose exercise has been deleted, or is another patient's home.
void keep_what_is_offered(Workspace& workspace, db::PatientId patient, db::Plan& plan);

/// What is offered of the saved one. It is never empty.
db::Plan plan_for(Workspace& workspace, const db::Patient& patient);

SessionRequest request_for(Workspace& workspace, db::PatientId patient, const v1::Step& step);

/// What followed from a change to a patient's affected side or neglect. Steps are counted from 1.
struct Carried {
  /// Those that now use the affected hand; or both, if there is not just one.
  std::vector<int> moved;
  /// Those that stay as they were, having been set by hand to the one that is now the sound hand,
  /// or to both.
  std::vector<int> kept;
  /// Those whose looks now lead to the other side.
  std::vector<int> turned;
  bool mirror_turned = false;
};

/// Saves their details, and with them all that depends on their side, or else nothing.
Carried update_patient(Workspace& workspace, const db::Patient& patient);

/// What the patient last did, as it was then; but if their side has been corrected since, with the
/// hands that their plan has now. Empty if they have done nothing.
std::vector<SessionRequest> last_visit(Workspace& workspace, db::PatientId patient);

/// A patient who is plainly marked as a sample, with a plan that shows what Limn does.
db::Patient sample_patient(Workspace& workspace);

}  // namespace limn::app
