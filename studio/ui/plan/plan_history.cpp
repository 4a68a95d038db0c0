#include "studio/ui/plan/plan_history.h"

#include <algorithm>
#include <utility>

#include <google/protobuf/util/message_differencer.h>

#include "db/fits.h"
#include "shared/model/fit.h"

namespace limn::ui {

void PlanHistory::open(const db::Patient& patient) {
  const db::Patient before = std::exchange(patient_, patient);
  const bool is_same = before.id == patient.id && before.identity == patient.identity;
  const State was = std::exchange(now_, read(is_same ? now_.index : 0));
  if (is_same && before.affected_side == patient.affected_side &&
      before.neglect == patient.neglect && has_plan_of(was) && has_fit_of(was))
    return;
  past_.clear();
  future_.clear();
}

void PlanHistory::change(const db::Plan& plan, int index) { push({plan, now_.fit, index}); }

void PlanHistory::change(const v1::Fit& fit) {
  push({now_.plan, model::without_reach(fit), now_.index});
}

PlanHistory::State PlanHistory::read(int index) const {
  db::Plan plan = app::plan_for(workspace_, patient_);
  const int last = static_cast<int>(plan.size()) - 1;
  return {std::move(plan), model::without_reach(db::fit_of(workspace_.database, patient_.id)),
          std::min(index, last)};
}

bool PlanHistory::has_plan_of(const State& state) const {
  return std::ranges::equal(now_.plan, state.plan,
                            google::protobuf::util::MessageDifferencer::Equals);
}

bool PlanHistory::has_fit_of(const State& state) const {
  v1::Fit other = state.fit;
  other.set_version(now_.fit.version());  // One that was never saved has none.
  return google::protobuf::util::MessageDifferencer::Equivalent(now_.fit, other);
}

void PlanHistory::push(const State& next) {
  const bool is_change = !has_plan_of(next) || !has_fit_of(next);
  State was = become(next);
  if (!is_change) return;
  past_.push_back(std::move(was));
  future_.clear();
}

void PlanHistory::travel(std::vector<State>& from, std::vector<State>& to) {
  if (from.empty()) return;
  to.push_back(become(from.back()));
  from.pop_back();
}

PlanHistory::State PlanHistory::become(const State& next) {
  // No change is to both.
  if (has_fit_of(next)) {
    db::save_plan(workspace_.database, patient_.id, next.plan);
  } else {
    db::save_fit(workspace_.database, patient_.id, next.fit);
  }
  return std::exchange(now_, read(next.index));
}

}  // namespace limn::ui
