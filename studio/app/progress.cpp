#include "studio/app/progress.h"

#include "shared/model/convert.h"

namespace limn::app {

void Progress::add(const v1::Record& record) {
  tally.add(record);
  targets_shown += record.search_started().targets_m_size();
  if (record.has_strategy_changed()) {
    strategy = record.strategy_changed();
    ++switches;
  }
  if (const double elapsed_s = record.time_s() - counted_at_s_;
      elapsed_s >= 1.5 || record.has_resumed()) {
    if (!record.has_resumed())
      frames_per_second = static_cast<double>(record.frame() - counted_frame_) / elapsed_s;
    counted_at_s_ = record.time_s();
    counted_frame_ = record.frame();
  }
  if (record.has_viewpoint_changed())
    viewpoint = static_cast<int>(record.viewpoint_changed().viewpoint());
  if (record.has_quality_changed()) is_reprojecting = record.quality_changed().styled_every() > 1;
  if (record.has_started()) is_plain_held = record.started().holds_plain_view();
  if (record.control().has_unwell()) is_plain_held = record.control().unwell();
  if (record.has_leaned()) is_leaning = !record.leaned().over();
  if (record.has_leaned() && is_leaning) ++leans;
  if (record.has_paused()) pause = record.paused();
  if (record.has_resumed()) pause.reset();
  if (record.control().has_calibrate()) calibrating = record.control().calibrate();
  if (const std::optional<Side> side = model::to_side(record.tracking_gap().hand()))
    hand_lost[number(*side)] = !record.tracking_gap().over();
  if (record.has_calibrated()) {
    last_calibration = record.calibrated();
    ++calibrations;
    if (calibrating == record.calibrated().hand()) calibrating = v1::SIDE_NONE;
  }
}

}  // namespace limn::app
