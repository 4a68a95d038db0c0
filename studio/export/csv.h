#pragma once

#include "db/sessions.h"
#include "shared/base/files.h"

namespace limn::exports {

/// Writes session.csv, events.csv, trials.csv and poses.csv, as docs/formats.md describes them.
void write_csv(db::Database& database, db::SessionId id, const Path& folder);

}  // namespace limn::exports
