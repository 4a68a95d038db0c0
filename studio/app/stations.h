#pragma once

#include "db/stations.h"
#include "studio/app/workspace.h"

namespace limn::app {

/// How to speak to the station at an address. A station is known by its certificate, so one that
/// has moved is still recognised, and one that only has its address is not.
db::Station station_at(Workspace& workspace, const Address& address);

/// `code` is what `limn-runtime --pair` shows. An empty `name` is the address. A station that
/// listens only on loopback needs no code, and is remembered with no certificate, in place of any
/// other such.
db::Station pair_with(Workspace& workspace, const Address& address, const std::string& code,
                      const std::string& name);

}  // namespace limn::app
