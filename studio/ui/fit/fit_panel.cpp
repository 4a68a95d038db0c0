#include "studio/ui/fit/fit_panel.h"

#include <QFormLayout>
#include <QScopedValueRollback>
#include <QSlider>
#include <QSpinBox>

#include "shared/model/fit.h"
#include "studio/ui/common/widgets.h"
#include "studio/ui/fit/reach_chart.h"

namespace limn::ui {
namespace {

int hundredths(float value) { return qRound(100 * value); }
float from_hundredths(int value) { return static_cast<float>(value) / 100; }

}  // namespace

FitPanel::FitPanel(const std::vector<v1::Phrases>& languages)
    : form_(new QFormLayout(this)),
      posture_(choice(tr("Posture"), "posture")),
      table_(new QSpinBox),
      language_(choice(tr("Language in the headset"), "language")),
      chart_(new ReachChart),
      reach_note_(label({}, "hint", "reach-note")) {
  // In the order of Fit::Posture.
  posture_->addItems({tr("As in the exercise"), tr("Seated"), tr("Standing"), tr("Reclined")});
  table_->setObjectName("table-height");
  table_->setAccessibleName(tr("Table height"));
  table_->setToolTip(tr("Match a real table, so that the patient can rest their arms on it"));
  table_->setRange(hundredths(model::kLowestTableM), hundredths(model::kHighestTableM));
  table_->setSuffix(tr(" cm"));
  table_->setKeyboardTracking(false);
  for (const v1::Phrases& phrases : languages)
    language_->addItem(qt(phrases.title()), qt(phrases.name()));

  form_->setContentsMargins({});
  form_->addRow(tr("Posture"), posture_);
  form_->addRow(tr("Table height"), table_);
  form_->addRow(tr("Language"), language_);
  arms_ = {add_arm(Side::kLeft), add_arm(Side::kRight)};
  form_->addRow(label(tr("Reach"), "heading"));
  form_->addRow(chart_);
  form_->addRow(reach_note_);

  connect(posture_, &QComboBox::activated, this, [this](int index) {
    edit([&](v1::Fit& fit) {
      fit.set_posture(static_cast<v1::Fit::Posture>(index));
      fit.clear_table_height_m();  // A height that suited one posture will not suit another.
    });
  });
  connect(table_, &QSpinBox::valueChanged, this, [this](int cm) {
    edit([&](v1::Fit& fit) { fit.set_table_height_m(from_hundredths(cm)); });
  });
  connect(language_, &QComboBox::activated, this, [this] {
    edit(
        [&](v1::Fit& fit) { fit.set_language(language_->currentData().toString().toStdString()); });
  });
}

FitPanel::ArmControls FitPanel::add_arm(Side side) {
  const QString name = side == Side::kLeft ? "left" : "right";
  const QString title = side == Side::kLeft ? tr("Left hand") : tr("Right hand");
  const ArmControls arm{choice(tr("%1: grasp").arg(title), name + "-grasp"),
                        new QSlider(Qt::Horizontal)};
  // In the order of Arm::Grasp.
  arm.grasp->addItems({tr("Pinch or whole hand"), tr("Pinch"), tr("Whole hand")});
  arm.threshold->setObjectName(name + "-threshold");
  arm.threshold->setAccessibleName(tr("%1: effort needed to take hold").arg(title));
  arm.threshold->setToolTip(
      tr("How far the hand must close to take hold. Lower it for a weak hand"));
  arm.threshold->setRange(hundredths(model::kLeastGraspThreshold), 100);
  arm.threshold->setTracking(false);
  form_->addRow(label(title, "heading"));
  form_->addRow(tr("Grasp"), arm.grasp);
  form_->addRow(tr("Effort"), arm.threshold);

  connect(arm.grasp, &QComboBox::activated, this, [=, this](int index) {
    edit([&](v1::Fit& fit) {
      model::arm_of(fit, side).set_grasp(static_cast<v1::Arm::Grasp>(index));
    });
  });
  connect(arm.threshold, &QSlider::valueChanged, this, [=, this](int value) {
    edit([&](v1::Fit& fit) {
      model::arm_of(fit, side).set_grasp_threshold(from_hundredths(value));
    });
  });
  return arm;
}

void FitPanel::show_fit(const v1::Fit& fit, float usual_table_m) {
  const QScopedValueRollback showing(is_showing_, true);
  fit_ = fit;
  posture_->setCurrentIndex(fit.posture());
  table_->setValue(hundredths(fit.table_height_m() > 0 ? fit.table_height_m() : usual_table_m));
  language_->setCurrentIndex(std::max(language_->findData(qt(fit.language())), 0));
  for (const Side side : kSides) {
    arms_[number(side)].grasp->setCurrentIndex(model::arm_of(fit, side).grasp());
    arms_[number(side)].threshold->setValue(
        hundredths(model::grasp_threshold(model::arm_of(fit, side))));
  }
  const bool has_reach = fit.left().has_reach() || fit.right().has_reach();
  const bool simulated = fit.left().reach().simulated() || fit.right().reach().simulated();
  chart_->show_fit(fit);
  chart_->setVisible(has_reach);
  reach_note_->setText(
      !has_reach  ? tr("Not measured yet. It is measured in the headset, during a session.")
      : simulated ? tr("Measured in a simulation, so it is not used with a real headset.")
                  : QString());
}

void FitPanel::hide_language() { form_->setRowVisible(language_, false); }

void FitPanel::edit(const std::function<void(v1::Fit&)>& change) {
  if (is_showing_) return;
  change(fit_);
  Q_EMIT changed(v1::Fit(fit_));
}

}  // namespace limn::ui
