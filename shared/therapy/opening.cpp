#include "shared/therapy/opening.h"

#include "shared/therapy/tasks/task.h"

namespace limn::therapy {

Opening opening_of(const v1::Exercise& exercise, const v1::Fit& fit) {
  const std::unique_ptr<Task> task = make_task(exercise, fit, {});
  Happenings ignored;
  task->step(Seconds(0), {}, true, ignored);
  Opening opening{task->state()};
  task->draw(opening.overlay);
  return opening;
}

Opening as_designed(const v1::Exercise& exercise) {
  Opening designed{model::starting_state(exercise.scene())};
  try {
    model::validate(exercise);
    designed.overlay = opening_of(exercise).overlay;
  } catch (const Error&) {
    // It has no task to draw yet.
  }
  return designed;
}

}  // namespace limn::therapy
