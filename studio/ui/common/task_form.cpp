#include "studio/ui/common/task_form.h"

#include "shared/model/exercise.h"

namespace limn::ui {

TaskForm::TaskForm(const Subject& task) {
  using v1::Task;
  const QString s = tr("s");
  choice({tr("Hand"), "side", tr("Only this hand can take or touch things.")},
         {tr("Both"), tr("Left"), tr("Right")}, task.number(Task::kSideFieldNumber));
  number({tr("Trials"), "repetitions", tr("The exercise ends after this many.")},
         {0, 1000, 1, {}, 1, tr("No limit")}, task.number(Task::kRepetitionsFieldNumber));
  number({tr("Time limit"), "time-limit", tr("No trial starts after this long.")},
         {0, 240, 1, tr("min"), 1.0 / 60, tr("No limit")},
         task.number(Task::kTimeLimitSFieldNumber));
  number(
      {tr("Time for a trial"), "trial-limit", tr("A trial that takes longer counts as timed out.")},
      {1, 3600, 1, s}, task.number(Task::kTrialLimitSFieldNumber));
  number(
      {tr("Path's width"), "tolerance", tr("Straying out of it is an error.")},
      {2, 60, 1, tr("cm"), 200},
      task.number(Task::kToleranceMFieldNumber, model::setting({}, Task::kToleranceMFieldNumber)));
  only_if([kind = task.number(Task::kKindFieldNumber)] {
    return static_cast<int>(kind.get()) == Task::TRACE;
  });
  number({tr("Rest after a trial"), "rest", tr("The pause before the next trial.")},
         {0.5, 60, 0.1, s}, task.number(Task::kRestSFieldNumber, model::rest({}).count()));
  number({tr("Trials in a set"), "set-size", tr("A longer rest follows each set.")},
         {0, 1000, 1, {}, 1, tr("No sets")}, task.number(Task::kSetSizeFieldNumber));
  number({tr("Rest after a set"), "set-rest", tr("The patient sees it count down.")},
         {0, 3600, 5, s}, task.number(Task::kSetRestSFieldNumber));
  only_if([size = task.number(Task::kSetSizeFieldNumber)] { return size.get() > 0; });
  number({tr("Countdown"), "countdown",
          tr("How long the instructions are shown before the first trial.")},
         {0, 60, 1, s, 1, tr("None")}, task.number(Task::kCountdownSFieldNumber));
  text({tr("Instructions"), "instructions",
        tr("What the patient reads in the headset, in any Latin, Greek or Cyrillic language.")},
       task.text(Task::kInstructionsFieldNumber), tr("The usual ones"));
  number({tr("Shuffle number"), "seed",
          tr("The same number brings the same targets, one after another. Change it to shuffle "
             "them.")},
         {0, 999'999, 1}, task.number(Task::kSeedFieldNumber));
}

}  // namespace limn::ui
