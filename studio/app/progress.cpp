#include "studio/app/progress.h"

#include "shared/model/convert.h"

namespace limn::app {

void Progress::add(const v1::Record& record) {
  tally.add(record);
  if (record.has_paused()) pause = record.paused();
  if (record.has_resumed()) pause.reset();
  if (record.control().has_pause()) paused_by_therapist = record.control().pause();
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
