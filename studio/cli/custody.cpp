#include "studio/cli/custody.h"

#include <QGuiApplication>

#include <nlohmann/json.hpp>

#include "db/audit.h"
#include "studio/app/backups.h"
#include "studio/app/stations.h"

namespace limn::cli {
namespace {

Json describe(const db::Station& station) {
  return {{"name", station.name}, {"address", station.address.text()}};
}

}  // namespace

Json export_records(const Path& data, const ExportOptions& options) {
  app::Workspace workspace(data);
  exports::Request request{options.format.value(), {}, options.pseudonymised, options.out};
  if (options.session) {
    request.sessions = {db::SessionId{*options.session}};
  } else {
    for (const db::Session& session : db::list_sessions(
             workspace.database, db::find_patient(workspace.database, options.patient).id))
      request.sessions.push_back(session.id);
    if (request.sessions.empty()) fail("that patient has no sessions");
  }

  // Qt sets the report's type, and needs no display for that.
  int count = 3;
  std::array<std::string, 3> words{"limn", "-platform", "offscreen"};
  std::array arguments{words[0].data(), words[1].data(), words[2].data()};
  std::optional<QGuiApplication> typesetter;
  if (request.format == exports::Format::kPdf) typesetter.emplace(count, arguments.data());
  exports::write(workspace, request);
  return {{std::filesystem::is_directory(options.out) ? "folder" : "file", options.out.string()}};
}

Json erase_patient(const Path& data, const std::string& code) {
  app::Workspace workspace(data);
  const app::Remains remains =
      app::erase_patient(workspace, db::find_patient(workspace.database, code).id);
  return {{"erased", code},
          {"backups_that_hold_them", remains.holding},
          {"backups_not_checked", remains.unreachable}};
}

Json show_audit(const Path& data) {
  app::Workspace workspace(data);
  Json trail = Json::array();
  for (const db::AuditEntry& entry : db::audit_trail(workspace.database)) {
    trail.push_back({{"at", entry.at},
                     {"account", entry.account},
                     {"action", entry.action},
                     {"patient_id", entry.patient ? Json(number(*entry.patient)) : Json()},
                     {"patient", entry.patient_code.empty() ? Json() : Json(entry.patient_code)},
                     {"detail", entry.detail}});
  }
  return trail;
}

Json back_up(const Path& data, const Path& parent) {
  app::Workspace workspace(data);
  return {{"folder", app::back_up(workspace, parent).string()}};
}

Json restore(const Path& data, const Path& backup) {
  app::restore(data, backup);
  return {{"restored", backup.string()}};
}

Json pair_station(const Path& data, const Address& address, const std::string& code,
                  const std::string& name) {
  app::Workspace workspace(data);
  return describe(app::pair_with(workspace, address, code, name));
}

Json list_stations(const Path& data) {
  app::Workspace workspace(data);
  Json all = Json::array();
  for (const db::Station& station : db::paired_stations(workspace.database))
    all.push_back(describe(station));
  return all;
}

Json forget_station(const Path& data, const std::string& name) {
  app::Workspace workspace(data);
  db::forget_station(workspace.database, name);
  return {{"forgotten", name}};
}

}  // namespace limn::cli
