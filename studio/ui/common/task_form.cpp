#include "studio/ui/common/task_form.h"

#include <QRegularExpression>
#include <algorithm>

#include "shared/model/exercise.h"
#include "shared/model/task_kind.h"
#include "studio/ui/common/declared_control.h"
#include "studio/ui/common/words.h"

namespace limn::ui {
namespace {

/// Such as "tolerance" for `tolerance_m`.
QString control_name(model::Field setting) {
  static const QRegularExpression unit("_(m|s|deg|kg)$");
  return qt(setting->name()).remove(unit).replace('_', '-');
}

/// Each is shown only for the kinds that read it.
void add_settings_of_kinds(Form& form, const Subject& task) {
  for (model::Field setting : model::declared_fields(*v1::Task::descriptor())) {
    if (!add_declared_control(form, task, setting, control_name(setting), NumbersAs::kBoxes))
      continue;
    form.only_if([setting, kind = task.number(v1::Task::kKindFieldNumber)] {
      const v1::TaskKind& declared = model::declaration(static_cast<v1::Task::Kind>(kind.get()));
      return std::ranges::count(declared.settings(), setting->name()) > 0;
    });
  }
}

}  // namespace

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
  add_settings_of_kinds(*this, task);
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
