#include "studio/export/export.h"

#include <QGuiApplication>

#include <nlohmann/json.hpp>

#include "studio/cli/clinic.h"
#include "studio/cli/commands.h"
#include "studio/cli/options.h"

namespace limn::cli {
namespace {

struct ExportOptions {
  std::optional<std::int64_t> session;
  /// A code, in place of a session.
  std::string patient;
  std::optional<exports::Format> format;
  bool pseudonymised = false;
  Path out;
};

Json export_records(const Path& data, const ExportOptions& options) {
  Clinic workspace(data);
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
  if (exports::is_pdf(request)) typesetter.emplace(count, arguments.data());
  exports::write(workspace, request);
  return {{std::filesystem::is_directory(options.out) ? "folder" : "file", options.out.string()}};
}

}  // namespace

void declare_export(const Group& program) {
  const auto options = std::make_shared<ExportOptions>();
  using exports::Format;
  CLI::App& exporting =
      program.add("export", "Write a session's records, or all of a patient's", [=] {
        if (!options->session && options->patient.empty())
          throw CLI::RequiredError("ID or --patient");
        return export_records(program.data(), *options);
      });
  exporting.add_option("ID", options->session, "See `limn session list`");
  exporting.add_option("--patient", options->patient, "A code, in place of the ID")->excludes("ID");
  add_choice(exporting, "--format", options->format,
             {{"csv", Format::kCsv},
              {"csv-eu", Format::kEuropeanCsv},
              {"json", Format::kJson},
              {"bids", Format::kBids},
              {"fhir", Format::kFhir},
              {"note", Format::kNote},
              {"pdf", Format::kPdf}},
             "A note is one page on the session's visit, as text if --out ends in .txt")
      ->required();
  exporting.add_flag("--pseudonymised,--pseudonymized", options->pseudonymised,
                     "Leave out who it is, the dates, and free text");
  add_path(exporting, "--out", options->out, "A folder for CSV and BIDS, and otherwise a file");
}

}  // namespace limn::cli
