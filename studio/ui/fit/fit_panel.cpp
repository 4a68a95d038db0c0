#include "studio/ui/fit/fit_panel.h"

#include "shared/model/fit.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/reach_chart.h"

namespace limn::ui {

using v1::Arm;
using v1::Fit;

FitPanel::FitPanel(const std::vector<v1::Phrases>& languages)
    : chart_(new ReachChart), reach_note_(label({}, "hint", "reach-note")) {
  const Subject fit([this]() -> const Subject::Message& { return fit_; },
                    [this](const std::string& /*what*/, const Subject::Change& change) {
                      Fit draft = fit_;
                      change(draft);
                      // A height that suited one posture will not suit another.
                      if (draft.posture() != fit_.posture()) draft.clear_table_height_m();
                      Q_EMIT changed(draft);
                    });
  choice({tr("Posture"), "posture",
          tr("For a reclined patient, the room tips so that the table lies where they look.")},
         {tr("As in the exercise"), tr("Seated"), tr("Standing"), tr("Reclined")},
         fit.number(Fit::kPostureFieldNumber));
  number({tr("Table height"), "table-height",
          tr("Set the posture, and match a real table so that the patient can rest their arms on "
             "it.")},
         {std::round(100 * model::kLowestTableM), std::round(100 * model::kHighestTableM), 1,
          tr("cm"), 100},
         {[this] { return table_m_; }, fit.number(Fit::kTableHeightMFieldNumber).set});
  number({tr("Warn of a lean from"), "lean-limit",
          tr("Limn warns you when the patient's head follows a reach this far, which shows that "
             "they lean instead of reaching.")},
         {std::round(100 * model::kLeastLeanLimitM), std::round(100 * model::kMostLeanLimitM), 1,
          tr("cm"), 100},
         fit.number(Fit::kLeanLimitMFieldNumber, model::lean_limit_m({})));
  choice({tr("Mirror"), "mirror",
          tr("The sound hand also moves the other one that the patient sees.")},
         {tr("Off"), tr("Left hand moves both"), tr("Right hand moves both")},
         fit.number(Fit::kMirrorFromFieldNumber));
  Options options;
  for (const v1::Phrases& phrases : languages)
    options.emplace_back(qt(phrases.title()), phrases.name());
  if (!options.empty()) {
    choice(
        {tr("Language"), "language", tr("Of the text in the headset.")},
        [options] { return options; }, fit.text(Fit::kLanguageFieldNumber, "en"));
  }
  toggle({tr("Track the eyes"), "eye-gaze",
          tr("If the headset can, it records where the patient looks, and how soon they look at "
             "each target. Otherwise Limn goes by the head.")},
         fit.number(Fit::kEyeGazeFieldNumber));
  add_arm(fit.part(Fit::kLeftFieldNumber), tr("Left hand"), "left");
  add_arm(fit.part(Fit::kRightFieldNumber), tr("Right hand"), "right");
  heading(tr("Reach"));
  add(column({chart_, reach_note_}));
}

void FitPanel::add_arm(const Subject& arm, const QString& title, const QString& name) {
  const Binding<double> grasp = arm.number(Arm::kGraspFieldNumber);
  const auto dwells = [grasp] { return static_cast<int>(grasp.get()) == Arm::DWELL; };
  heading(title);
  choice({tr("Takes hold"), name + "-grasp",
          tr("A hand that cannot close can take hold by keeping still at a thing, and let go by "
             "keeping still over its place.")},
         {tr("By pinch or whole hand"), tr("By pinch"), tr("With the whole hand"),
          tr("By keeping still")},
         grasp);
  slider({tr("Must close"), name + "-threshold",
          tr("How far the hand must close to take hold. Lower it for a weak hand.")},
         {100 * model::kLeastGraspThreshold, 100, 5, tr("%"), 100},
         arm.number(Arm::kGraspThresholdFieldNumber, model::grasp_threshold({})), Follow::kRelease);
  only_if(std::not_fn(dwells));
  slider({tr("Keeps still for"), name + "-dwell", tr("How long the hand must keep still.")},
         {0.4, 5, 0.2, tr("s")}, arm.number(Arm::kDwellSFieldNumber, model::dwell_s({})),
         Follow::kRelease);
  only_if(dwells);
  slider({tr("Enlarge moves"), name + "-gain",
          tr("The hand that the patient sees goes this many times as far as the real one.")},
         {1, model::kMostGain, 0.1, "×", 1, tr("Off")},
         arm.number(Arm::kGainFieldNumber, model::gain({})), Follow::kRelease);
}

void FitPanel::show_fit(const Fit& fit, float table_m) {
  fit_ = fit;
  table_m_ = table_m;
  refresh();
  const bool has_reach = fit.left().has_reach() || fit.right().has_reach();
  const bool simulated = fit.left().reach().simulated() || fit.right().reach().simulated();
  chart_->show_fit(fit);
  chart_->setVisible(has_reach);
  reach_note_->setText(
      !has_reach  ? tr("Not measured yet. It is measured in the headset, during a session.")
      : simulated ? tr("Measured in a simulation, so it is not used with a real headset.")
                  : QString());
}

}  // namespace limn::ui
