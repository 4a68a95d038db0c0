#pragma once

#include "db/sessions.h"

namespace limn::db {

/// The sessions that were run together, at one sitting.
struct Visit {
  /// In order, and never none.
  std::vector<Session> sessions;

  const Session& first() const { return sessions.front(); }
  const Ratings& ratings(Occasion occasion) const {
    return occasion == Occasion::kBefore ? first().before : first().after;
  }
  bool felt_unwell() const;
};

/// Oldest first.
std::vector<Visit> list_visits(Database& database, PatientId patient,
                               Struck struck = Struck::kLeftOut);
/// Without those of its sessions that are struck out. Fails if this one is.
Visit visit_of(Database& database, SessionId session);
std::optional<Visit> latest_visit(Database& database, PatientId patient);

}  // namespace limn::db
