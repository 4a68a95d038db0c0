#pragma once

#include "studio/export/dossier.h"
#include "studio/export/events.h"
#include "studio/export/table.h"

/// The tables that CSV, JSON and BIDS share.
namespace limn::exports {

struct Summary {
  const Recording& recording;
  measures::SessionMeasures measures;
};

/// One number of a record of poses, with the terms that Motion-BIDS has for it. They are empty
/// where it has none.
struct Channel {
  Column column;
  std::string type;
  std::string tracked_point;
  std::string component;
  Table<v1::Record>::Reader read;
};

const Table<Dossier>& patient_table();
const Table<Summary>& session_table();
const Table<Event>& event_table();
const Table<measures::TrialMeasures>& trial_table();
const Table<db::Note>& note_table();
const Table<db::Goal>& goal_table();
const Table<db::Score>& score_table();
/// It has a column for each of the channels.
const Table<v1::Record>& pose_table();
const std::vector<Channel>& pose_channels();

/// Empty if it is not known.
std::string deficit_name(db::Deficit deficit);

/// The columns of `session_table` that tie another table's row to its session.
Column session_column();
Column simulated_column();

}  // namespace limn::exports
