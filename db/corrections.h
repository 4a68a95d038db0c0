#pragma once

#include "db/sessions.h"

/// For sessions that were run under the wrong patient, or should not count. Each of these needs a
/// reason, which goes into the audit trail, and changes all of the sessions or none.
namespace limn::db {

/// Notes and calibrations go along. If only part of a visit moves, it becomes a visit of its own,
/// with the ratings that were given just before or after it.
void move_sessions(Database& database, const std::vector<SessionId>& sessions, PatientId to,
                   const std::string& reason);
/// Nothing is deleted, but they no longer count anywhere.
void strike_sessions(Database& database, const std::vector<SessionId>& sessions,
                     const std::string& reason);
void reinstate_sessions(Database& database, const std::vector<SessionId>& sessions,
                        const std::string& reason);

}  // namespace limn::db
