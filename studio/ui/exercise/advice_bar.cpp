#include "studio/ui/exercise/advice_bar.h"

#include "shared/base/error.h"
#include "shared/model/exercise.h"
#include "studio/translations/titles.h"
#include "studio/ui/common/widgets.h"

namespace limn::ui {

AdviceBar::AdviceBar(DocumentOf<v1::Exercise>& document)
    : document_(document),
      hint_(label(tr("Click a thing, and then drag it. Drag anywhere else to look around, with "
                     "Shift to slide. The wheel zooms."),
                  "hint")),
      problem_(label({}, "badge", "lack")),
      remedy_(button({}, "mend", [this] { mend(); })) {
  fill(this, row({{hint_, 1}, {problem_, 1}, remedy_}));
  setFixedHeight(3 * fontMetrics().lineSpacing());
}

void AdviceBar::refresh(const v1::Strategy& usual, int chosen) {
  const std::vector<app::Flaw> flaws = app::flaws_of(document_.get(), usual);
  const QString refusal = obstacle();
  auto first = chosen < 0 ? flaws.end() : std::ranges::find(flaws, chosen, &app::Flaw::object);
  if (first == flaws.end() && !flaws.empty() && (refusal.isEmpty() || flaws[0].prevents_saving()))
    first = flaws.begin();
  shown_ = first == flaws.end() ? std::nullopt : std::optional(*first);

  Advice advice = shown_ ? advice_on(*shown_) : Advice{refusal, {}};
  if (shown_ && flaws.size() > 1)
    advice.problem =
        tr("%1 (1 of %2 warnings)").arg(advice.problem, locale().toString(std::ssize(flaws)));
  problem_->setText(advice.problem);
  remedy_->setText(advice.remedy.replace("&", "&&"));
  hint_->setVisible(advice.problem.isEmpty());
  problem_->setVisible(!advice.problem.isEmpty());
  remedy_->setVisible(shown_.has_value());
}

QString AdviceBar::obstacle() const {
  try {
    model::validate(document_.get());
    return {};
  } catch (const Error& error) {
    const std::vector<app::Flaw> flaws = app::flaws_of(document_.get());
    return !flaws.empty() && flaws[0].prevents_saving() ? advice_on(flaws[0]).problem
                                                        : sentence(error.what());
  }
}

AdviceBar::Advice AdviceBar::advice_on(app::Flaw flaw) const {
  using Kind = app::Flaw::Kind;
  const v1::Scene& scene = document_.get().scene();
  const v1::Object& object =
      flaw.object < 0 ? v1::Object::default_instance() : scene.objects(flaw.object);
  const QString name = translations::object_title(object.name());
  switch (flaw.kind) {
    case Kind::kNoTarget:
      return {tr("There is no target for the patient to aim at."), tr("Add a target")};
    case Kind::kNoItem: return {tr("There is no item for the patient to carry."), tr("Add a cube")};
    case Kind::kNowhereToGo:
      return {tr("“%1” has no target to go to. The nearest is “%2”.")
                  .arg(name,
                       translations::object_title(app::nearest_target(scene, flaw.object).name())),
              tr("Use that target")};
    case Kind::kNoPath: return {tr("A path needs at least two targets."), tr("Add a target")};
    case Kind::kIdleItem:
      return {tr("“%1” is an item, but nothing is carried in this task.").arg(name),
              tr("Make it a target")};
    case Kind::kTooLarge:
      return {tr("“%1” is too large for one hand to take.").arg(name), tr("Make it hand-sized")};
    case Kind::kTooSmall:
      return {tr("“%1” is too small to see and touch.").arg(name), tr("Make it hand-sized")};
    case Kind::kOutOfReach:
      return {tr("“%1” is out of the patient's reach.").arg(name), tr("Bring it within reach")};
    case Kind::kFalls:
      return {tr("“%1” has nothing under it, and would fall.").arg(name),
              tr("Put it on the table")};
    case Kind::kWrongLayer:
      return {tr("Looks will not make “%1” stand out, because it is in the part “%2”.")
                  .arg(name, layer_title(object.layer())),
              tr("Put it in the right part")};
  }
  return {};
}

void AdviceBar::mend() {
  if (!shown_) return;
  const app::Flaw flaw = *shown_;
  if (document_.edit([&](v1::Exercise& exercise) { app::mend(exercise, flaw); }))
    Q_EMIT mended(flaw.object >= 0 ? flaw.object : document_.get().scene().objects_size() - 1);
}

}  // namespace limn::ui
