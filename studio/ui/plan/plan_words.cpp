#include "studio/ui/plan/plan_words.h"

#include <QLocale>

#include "shared/model/document.h"
#include "studio/app/library.h"
#include "studio/app/sides.h"
#include "studio/translations/titles.h"

namespace limn::ui {

QStringList PlanWords::steps(app::Workspace& workspace, db::PatientId patient,
                             const db::Plan& plan) {
  const QStringList hands{tr("Both hands"), tr("Left hand"), tr("Right hand")};
  const std::vector<v1::Exercise> exercises = app::exercises_for(workspace, patient);
  QStringList rows;
  for (const v1::Step& step : plan) {
    const v1::Exercise* exercise = &model::find_named(exercises, step.exercise(), "exercise");
    QStringList looks;
    for (const v1::Strategy& strategy : step.comparison().strategies())
      looks << translations::title(strategy);
    rows << QString("%1.  %2  ·  %3  ·  %4")
                .arg(QLocale().toString(rows.size() + 1), translations::title(*exercise),
                     hands.value((step.has_task() ? step.task() : exercise->task()).side()),
                     looks.size() > 1 ? tr("Comparing %1").arg(looks.join(", "))
                                      : translations::title(step.strategy()));
  }
  return rows;
}

QString PlanWords::carried(const app::Carried& carried, const db::Patient& patient) {
  QStringList sentences;
  const auto say = [&](const QString& text, const std::vector<int>& steps) {
    QStringList numbers;
    for (const int step : steps) numbers << QLocale().toString(step);
    if (!numbers.empty()) sentences << text.arg(QLocale().createSeparatedList(numbers));
  };
  const v1::Side hand = app::affected_hand(patient);
  const v1::Side attended = app::side_to_attend(patient);
  say(hand == v1::SIDE_LEFT    ? tr("The plan now uses the left hand in exercise %1.")
      : hand == v1::SIDE_RIGHT ? tr("The plan now uses the right hand in exercise %1.")
                               : tr("The plan now uses both hands in exercise %1."),
      carried.moved);
  say(tr("Check the hand in exercise %1: it was chosen specially, so it has not changed."),
      carried.kept);
  say(attended == v1::SIDE_LEFT ? tr("The look now leads to the left in exercise %1.")
                                : tr("The look now leads to the right in exercise %1."),
      carried.turned);
  if (carried.mirror_turned) {
    sentences << (hand == v1::SIDE_LEFT ? tr("In the mirror, the right hand now moves both.")
                                        : tr("In the mirror, the left hand now moves both."));
  }
  if (!carried.moved.empty() && hand != v1::SIDE_NONE && attended != hand)
    sentences << tr("Neglect is recorded on the other side: check that too.");
  return sentences.join(' ');
}

}  // namespace limn::ui
