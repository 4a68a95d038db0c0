#include "studio/export/events.h"

#include <fmt/format.h>

#include "shared/base/text.h"

namespace limn::exports {
namespace {

std::string presets_of(const v1::Strategy& strategy) {
  std::vector<std::string> looks;
  for (const auto& look : strategy.looks())
    looks.push_back(look.layer() + "=" + look.preset().name());
  return fmt::format("{}", fmt::join(looks, " "));
}

Event event_of(const v1::TaskEvent& event) {
  return {lower_case(v1::TaskEvent::Kind_Name(event.kind())), "", event.hand(), event.trial(),
          event.object()};
}

Event event_of(const v1::Trial& trial) {
  return {"trial_ended", outcome_name(trial), trial.hand(), trial.number(), trial.item()};
}

Event event_of(const v1::QualityChanged& to) {
  return {
      "quality_changed",
      fmt::format("flow={} edges={} shadows={} simplify={} render_scale={}{}", to.flow(),
                  to.edges(), to.shadows(), to.simplify(), to.render_scale(),
                  to.styled_every() > 1 ? fmt::format(" styled_every={}", to.styled_every()) : "")};
}

Event event_of(const v1::TrackingGap& gap) {
  return {gap.over() ? "tracking_found" : "tracking_lost",
          gap.frozen() ? fmt::format("frozen since {:.4f} s", gap.since_s()) : "", gap.hand()};
}

Event event_of(const v1::RuleFired& fired) {
  return {"rule_fired", fmt::format("rule {}: {}", fired.rule() + 1,
                                    lower_case(v1::Rule::When_Name(fired.when())))};
}

Event event_of(const v1::Control& control) {
  if (control.has_unwell()) return {control.unwell() ? "felt_unwell" : "plain_view_lifted"};
  // The debug form would escape every letter outside ASCII.
  return {"control", control.has_message() ? fmt::format("message: {}", control.message())
                                           : control.ShortDebugString()};
}

Event event_of(const v1::SessionEnded& ended) {
  return {"session_ended",
          fmt::format("{}{}{}", lower_case(v1::SessionEnded::Reason_Name(ended.reason())),
                      ended.detail().empty() ? "" : ": ", ended.detail())};
}

std::optional<Event> event_of(const v1::Record& record) {
  using R = v1::Record;
  switch (record.entry_case()) {
    case R::kStarted: return Event{"session_started", record.started().headset()};
    case R::kEnded: return event_of(record.ended());
    case R::kStrategyChanged:
      return Event{"strategy_changed", presets_of(record.strategy_changed())};
    case R::kTaskEvent: return event_of(record.task_event());
    case R::kTrial: return event_of(record.trial());
    case R::kQualityChanged: return event_of(record.quality_changed());
    case R::kPaused:
      return Event{"paused", lower_case(v1::Paused::Cause_Name(record.paused().cause()))};
    case R::kResumed:
      return Event{"resumed", fmt::format("paused_s={:.1f}", record.resumed().paused_s())};
    case R::kTrackingGap: return event_of(record.tracking_gap());
    case R::kControl: return event_of(record.control());
    case R::kCalibrated:
      return Event{"calibrated", record.calibrated().reach().ShortDebugString(),
                   record.calibrated().hand()};
    case R::kRecentred: return Event{"recentred"};
    case R::kRuleFired: return event_of(record.rule_fired());
    case R::kHelpChanged:
      return Event{"help_changed", fmt::format("{}", record.help_changed().level())};
    case R::kSearchStarted:
      return Event{"search_started",
                   fmt::format("{} targets", record.search_started().targets_m_size())};
    case R::kViewpointChanged: return Event{"viewpoint_changed", record.viewpoint_changed().name()};
    case R::kLeaned:
      return Event{record.leaned().over() ? "lean_ended" : "lean_started",
                   fmt::format("distance_m={:.3f}", record.leaned().distance_m())};
    case R::kPoses:
    case R::ENTRY_NOT_SET: break;
  }
  return std::nullopt;
}

}  // namespace

std::optional<Event> EventReader::read(const v1::Record& record) {
  if (record.has_started()) strategy_ = record.started().strategy();
  if (record.has_strategy_changed()) strategy_ = record.strategy_changed().name();
  std::optional<Event> event = event_of(record);
  if (!event) return std::nullopt;
  event->time_s = record.time_s();
  event->frame = static_cast<std::int64_t>(record.frame());
  event->strategy = strategy_;
  return event;
}

std::string outcome_name(const v1::Trial& trial) {
  return lower_case(v1::Trial::Outcome_Name(trial.outcome()));
}

}  // namespace limn::exports
