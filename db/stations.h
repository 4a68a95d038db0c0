#pragma once

#include <string>
#include <vector>

#include "shared/base/address.h"

namespace limn::db {

class Database;

/// How to reach a station. Without a certificate, it is on loopback and needs no pairing.
struct Station {
  Address address;
  std::string name;
  /// In PEM.
  std::string certificate;
  std::string token;
};

/// Replaces any with the same name or certificate.
void save_station(Database& database, const Station& station);
void forget_station(Database& database, const std::string& name);
/// In order of name.
std::vector<Station> paired_stations(Database& database);

}  // namespace limn::db
