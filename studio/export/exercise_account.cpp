#include "studio/export/exercise_account.h"

#include <QLocale>
#include <cmath>

#include "shared/measures/student.h"
#include "shared/model/fit.h"
#include "shared/model/parameter.h"
#include "shared/therapy/feedback/comparison.h"
#include "studio/export/particulars.h"
#include "studio/review/trends.h"
#include "studio/review/words.h"
#include "studio/translations/titles.h"

namespace limn::exports {
namespace {

using measures::TrialMeasures;
using MaybeInterval = std::optional<review::Interval>;

/// With fewer trials, nothing is said of a change.
constexpr int kLeastTrials = 5;

MaybeInterval success_interval(measures::Count count) {
  if (count.whole < kLeastTrials) return std::nullopt;
  return review::wilson_interval(count.part, count.whole);
}

/// Of the logarithm, as times are skewed. It is never narrower than a tenth either way, since even
/// the steadiest patient differs by that much from day to day.
MaybeInterval time_interval(std::span<const TrialMeasures> trials) {
  constexpr double kNarrowest = 0.1;
  std::vector<double> logarithms;
  for (const TrialMeasures& each : trials) {
    const double time_s = each.movement_s.value_or(0);
    if (each.trial.outcome() == v1::Trial::SUCCESS && time_s > 0)
      logarithms.push_back(std::log(time_s));
  }
  if (std::ssize(logarithms) < kLeastTrials) return std::nullopt;
  const measures::Margin margin = measures::t_interval(logarithms, 0.05);
  const double half = std::max(margin.half, kNarrowest);
  return review::Interval{margin.mean - half, margin.mean + half};
}

/// Two 95 % intervals part by chance about once in 200 times, which leaves room for the many
/// comparisons of a visit.
bool is_clearly_above(const MaybeInterval& one, const MaybeInterval& other) {
  return one && other && one->low > other->high;
}

/// What makes a trial easier or harder.
std::string demands_of(const v1::Exercise& exercise) {
  const v1::Task& task = exercise.task();
  v1::Task rest = task;
  v1::Task demands;
  v1::Task::GetReflection()->SwapFields(&rest, &demands,
                                        model::declared_fields(*v1::Task::descriptor()));
  demands.set_side(task.side());
  demands.set_trial_limit_s(task.trial_limit_s());
  return demands.SerializeAsString() + exercise.scene().SerializeAsString();
}

}  // namespace

ExerciseAccount::ExerciseAccount(const Dossier& dossier, const Recording& recording)
    : recording_(recording),
      results_(dossier.results_of(recording.session)),
      fits_{fit_in_words(recording.snapshot.fit())} {
  dossier.for_each_record(recording.session, [this](const v1::Record& record) { follow(record); });
}

void ExerciseAccount::follow(const v1::Record& record) {
  if (counted_s_) active_ += Seconds(record.time_s() - *std::exchange(counted_s_, record.time_s()));
  const v1::Control& control = record.control();
  if (record.has_task_event() && record.task_event().kind() == v1::TaskEvent::TRIAL_STARTED)
    counted_s_ = record.time_s();
  if (record.has_trial() || control.skip() || control.calibrate() != v1::SIDE_NONE)
    counted_s_.reset();

  if (control.has_fit()) {
    const QString fit = fit_in_words(control.fit());
    if (fit != fits_.back()) fits_ << fit;
  }
  if (record.has_leaned()) {
    if (!record.leaned().over() || leans_m_.empty()) leans_m_.push_back(0);
    leans_m_.back() = std::max(leans_m_.back(), record.leaned().distance_m());
  }
  const v1::Rule::When when = record.rule_fired().when();
  if (when == v1::Rule::IDLE || when == v1::Rule::LOOKING_AWAY) ++prompts_;
}

QStringList ExerciseAccount::arm_in_words(const v1::Arm& arm) {
  QStringList words;
  if (arm.grasp() == v1::Arm::PINCH) words << tr("takes hold by pinch");
  if (arm.grasp() == v1::Arm::WHOLE_HAND) words << tr("takes hold with the whole hand");
  if (arm.grasp() == v1::Arm::DWELL) {
    words << tr("takes hold by holding still for %1 s")
                 .arg(QLocale().toString(model::dwell_s(arm), 'f', 1));
  } else if (model::grasp_threshold(arm) != model::grasp_threshold({})) {
    words << tr("must close %1 % to take hold").arg(qRound(100 * model::grasp_threshold(arm)));
  }
  if (model::gain(arm) > 1)
    words << tr("movement magnified %1 times").arg(QLocale().toString(model::gain(arm), 'f', 1));
  return words;
}

QString ExerciseAccount::fit_in_words(const v1::Fit& fit) {
  QStringList sentences;
  if (fit.posture() == v1::Fit::SEATED) sentences << tr("Seated.");
  if (fit.posture() == v1::Fit::STANDING) sentences << tr("Standing.");
  if (fit.posture() == v1::Fit::RECLINED) sentences << tr("Reclined.");
  if (fit.table_height_m() > 0)
    sentences << tr("Table at %1 cm.").arg(qRound(100 * fit.table_height_m()));
  if (fit.mirror_from() == v1::SIDE_LEFT) sentences << tr("Mirror: the left hand moves both.");
  if (fit.mirror_from() == v1::SIDE_RIGHT) sentences << tr("Mirror: the right hand moves both.");
  if (const QStringList left = arm_in_words(fit.left()); !left.empty())
    sentences << tr("Left hand: %1.").arg(left.join("; "));
  if (const QStringList right = arm_in_words(fit.right()); !right.empty())
    sentences << tr("Right hand: %1.").arg(right.join("; "));
  return sentences.empty() ? tr("No adjustments.") : sentences.join(' ');
}

QString ExerciseAccount::hand() const {
  const v1::Side side = recording_.snapshot.exercise().task().side();
  if (side != v1::SIDE_NONE) return side == v1::SIDE_LEFT ? tr("Left") : tr("Right");
  const auto [left, both] = results_.session.left_hand;
  if (both == 0) return tr("Either");
  return tr("Left %1, right %2", "how often each hand was used").arg(left).arg(both - left);
}

QStringList ExerciseAccount::looks() const {
  const auto look_title = [this](const std::string& name) {
    const auto found = results_.strategies.find(name);
    return translations::look_title(name,
                                    found == results_.strategies.end() ? name : found->second);
  };
  const v1::Session& snapshot = recording_.snapshot;
  // The look that was planned may never have been shown.
  if (snapshot.holds_plain_view()) {
    const auto is_plain = [](const TrialMeasures& each) { return each.strategy == "plain"; };
    if (std::ranges::all_of(results_.trials, is_plain)) return {tr("Plain view held")};
  }
  QStringList titles;
  for (const TrialMeasures& each : results_.trials) titles << look_title(each.strategy);
  if (titles.empty())
    titles << look_title(
        therapy::first_strategy(snapshot.strategy(), snapshot.comparison()).name());
  titles.removeDuplicates();
  return titles;
}

QString ExerciseAccount::help() const {
  QStringList words{looks().join(", ")};
  if (prompts_ > 0) words << tr("prompts: %1").arg(prompts_);
  if (const auto left = results_.trials.empty() ? std::nullopt : results_.trials.back().help)
    words << tr("help ended at %1 %").arg(qRound(100 * *left));
  return words.join("; ");
}

measures::Count ExerciseAccount::successes() const {
  const db::Tally& tally = recording_.session.tally;
  if (results_.session.found_share) return results_.session.found;
  return {tally.successes, tally.trials};
}

QString ExerciseAccount::successes_in_words() const {
  const auto [part, whole] = successes();
  return (results_.session.found_share ? tr("%1 of %2 found") : tr("%1 of %2"))
      .arg(part)
      .arg(whole);
}

QString ExerciseAccount::result() const {
  const db::Tally& tally = recording_.session.tally;
  QStringList words{successes().whole == 0 ? tr("None finished") : successes_in_words()};
  if (!tally.ending) {
    words << tr("record incomplete");
  } else if (tally.ending->reason() == v1::SessionEnded::INTERRUPTED) {
    words << tr("interrupted");
  } else if (results_.session.is_search_unfinished) {
    words << tr("cut short");
  }
  return words.join("; ");
}

bool ExerciseAccount::has_settings_of(const ExerciseAccount& other) const {
  const auto sorted = [](QStringList words) {
    words.sort();
    return words;
  };
  return fits_ == other.fits_ && sorted(looks()) == sorted(other.looks()) &&
         demands_of(recording_.snapshot.exercise()) ==
             demands_of(other.recording_.snapshot.exercise());
}

QString ExerciseAccount::against(const ExerciseAccount& last) const {
  QStringList sentences{
      tr("%1 on %2.", "last time's result, and its day")
          .arg(last.successes_in_words(), review::day(day_of(last.recording_.session)))};
  const MaybeInterval now = success_interval(successes());
  const MaybeInterval then = success_interval(last.successes());
  if (results_.session.is_search_unfinished || last.results_.session.is_search_unfinished) {
    sentences << tr("An unfinished search cannot be compared.");
    return sentences.join(' ');
  }
  if (!now || !then) {
    sentences << tr("Too few repetitions to compare.");
    return sentences.join(' ');
  }

  QStringList changes;
  if (is_clearly_above(now, then)) changes << tr("Succeeded more often today.");
  if (is_clearly_above(then, now)) changes << tr("Succeeded less often today.");
  const MaybeInterval time_now = time_interval(results_.trials);
  const MaybeInterval time_then = time_interval(last.results_.trials);
  const auto typical = [](const review::Results& results) {
    return review::Trends::in_words(review::median(results.trials, &TrialMeasures::movement_s), {},
                                    "s");
  };
  if (is_clearly_above(time_then, time_now))
    changes
        << tr("Moved faster today (%1, was %2).").arg(typical(results_), typical(last.results_));
  if (is_clearly_above(time_now, time_then))
    changes << tr("Moved more slowly today (%1, was %2).")
                   .arg(typical(results_), typical(last.results_));
  sentences << (changes.empty() ? tr("No clear change.") : changes.join(' '));
  if (!has_settings_of(last)) sentences << tr("The settings differed.");
  return sentences.join(' ');
}

}  // namespace limn::exports
