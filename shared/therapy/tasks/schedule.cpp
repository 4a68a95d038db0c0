#include "shared/therapy/tasks/schedule.h"

#include <cmath>

#include "shared/model/exercise.h"
#include "shared/model/phrases.h"

namespace limn::therapy {
namespace {

constexpr Seconds kSummaryTime{6};
/// A therapist's own instructions stay up this long, however short the countdown.
constexpr Seconds kReadingTime{6};
constexpr int kCountedSeconds = 3;

std::string with(std::string text, std::string_view name, std::uint32_t value) {
  const std::size_t at = text.find(name);
  return at == std::string::npos ? text : text.replace(at, name.size(), std::to_string(value));
}

}  // namespace

Schedule::Schedule(v1::Task task) : task_(std::move(task)), until_(task_.countdown_s()) {}

bool Schedule::advance(Seconds now, bool is_busy) {
  const int before = seconds_left();
  now_ = now;
  const bool is_waiting = phase_ == Phase::kCountdown || phase_ == Phase::kSetRest;
  if (is_waiting && now >= until_) {
    set_ = {};
    enter(Phase::kWorking, Seconds(0));
  }
  const bool is_late =
      task_.time_limit_s() > 0 && now.count() >= task_.countdown_s() + task_.time_limit_s();
  if (is_late && !is_busy && phase_ < Phase::kSummary) enter(Phase::kSummary, kSummaryTime);
  if (phase_ == Phase::kSummary && now >= until_) phase_ = Phase::kOver;
  return is_waiting && seconds_left() != before && seconds_left() > 0 &&
         seconds_left() <= kCountedSeconds;
}

void Schedule::count(bool success) {
  for (Score* score : {&all_, &set_}) {
    ++score->trials;
    score->successes += success ? 1 : 0;
  }
  if (all_.trials == task_.repetitions()) {
    enter(Phase::kSummary, kSummaryTime);
  } else if (set_.trials == task_.set_size()) {
    enter(Phase::kSetRest, std::max(Seconds(task_.set_rest_s()), model::rest(task_)));
  } else {
    enter(Phase::kWorking, model::rest(task_));
  }
}

std::string Schedule::caption(const v1::Phrases& phrases) const {
  switch (phase_) {
    case Phase::kCountdown: return instructions(phrases) + "\n" + std::to_string(seconds_left());
    case Phase::kWorking: return now_ < kReadingTime ? task_.instructions() : "";
    case Phase::kSetRest: return phrases.rest() + "\n" + std::to_string(seconds_left());
    default: return phrases.finished() + "\n" + all_.text(phrases);
  }
}

std::string Schedule::instructions(const v1::Phrases& phrases) const {
  const std::string& what = task_.instructions().empty()
                                ? model::instructions_for(task_.kind(), phrases)
                                : task_.instructions();
  if (task_.side() == v1::SIDE_NONE) return what;
  return what + " " + (task_.side() == v1::SIDE_LEFT ? phrases.use_left() : phrases.use_right());
}

std::string Schedule::Score::text(const v1::Phrases& phrases) const {
  return with(with(phrases.score(), "{successes}", successes), "{trials}", trials);
}

void Schedule::enter(Phase phase, Seconds length) {
  phase_ = phase;
  until_ = now_ + length;
}

int Schedule::seconds_left() const { return static_cast<int>(std::ceil((until_ - now_).count())); }

}  // namespace limn::therapy
