#include "studio/app/stations.h"

#include "shared/base/layout.h"
#include "shared/base/os.h"
#include "shared/trust/keyring.h"
#include "studio/app/station_client.h"

namespace limn::app {

db::Station station_at(Workspace& workspace, const Address& address) {
  std::vector<db::Station> known = db::paired_stations(workspace.database);
  const trust::Keyring own(layout::station(workspace.folder));
  if (const auto certificate = own.certificate())
    known.push_back({address, {}, *certificate, own.own_token()});

  const std::optional<std::string> certificate = trust::certificate_at(address);
  if (!certificate && address.is_loopback()) return {address};
  if (!certificate) throw LinkError(address);
  for (db::Station& station : known) {
    if (station.certificate != certificate) continue;
    station.address = address;
    return station;
  }
  fail(
      "this studio is not paired with the station at {}. On that computer, `limn-runtime --pair` "
      "shows a code to pair with",
      address.text());
}

db::Station pair_with(Workspace& workspace, const Address& address, const std::string& code,
                      const std::string& name) {
  const std::optional<std::string> certificate = trust::certificate_at(address);
  if (!certificate && !address.is_loopback()) throw LinkError(address);

  db::Station station{address, name.empty() ? address.text() : name, certificate.value_or("")};
  for (const db::Station& other : db::paired_stations(workspace.database)) {
    if (other.name == station.name && other.certificate != station.certificate &&
        other.address.text() != address.text())
      fail("another station is already called \"{}\"", station.name);
  }
  if (certificate) {
    const auto parsed = trust::PairingCode::parse(code);
    if (!parsed.vouches_for(*certificate))
      fail("the code does not belong to the station at {}. Check both the code and the address",
           address.text());
    station.token = StationClient(station).pair(parsed.secret(),
                                                os::account_name() + " on " + os::computer_name());
  } else {
    StationClient(station).describe();
  }
  db::save_station(workspace.database, station);
  return station;
}

}  // namespace limn::app
