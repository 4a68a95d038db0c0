#include "studio/export/export.h"

#include <QGuiApplication>

#include <fmt/format.h>

#include "db/audit.h"
#include "db/visits.h"
#include "shared/base/text.h"
#include "studio/export/formats.h"

namespace limn::exports {
namespace {

struct Writer {
  std::string_view name;
  Draft::Kind kind;
  std::function<void(const Dossier&, const Path&)> write;
};

void write_note_text(const Dossier& dossier, const Path& file) {
  OutputFile(file).write(note_text(dossier)).finish();
}

Writer writer_for(const Request& request, const assets::Store& store) {
  using Kind = Draft::Kind;
  const auto csv_in = [](const Dialect& dialect) {
    return [dialect](const Dossier& dossier, const Path& out) { write_csv(dossier, dialect, out); };
  };
  switch (request.format) {
    case Format::kCsv: return {"CSV", Kind::kFolder, csv_in(kPlainCsv)};
    case Format::kEuropeanCsv: return {"European CSV", Kind::kFolder, csv_in(kSemicolonCsv)};
    case Format::kJson: return {"JSON", Kind::kFile, write_json};
    case Format::kBids: return {"BIDS", Kind::kOwnFolder, write_bids};
    case Format::kFhir: return {"FHIR", Kind::kFile, write_fhir};
    case Format::kNote:
      return {"Visit note", Kind::kFile, is_pdf(request) ? write_note_pdf : write_note_text};
    case Format::kPdf: break;
  }
  return {"PDF", Kind::kFile,
          [&store](const Dossier& dossier, const Path& out) { write_report(dossier, store, out); }};
}

void audit_export(db::Database& database, const Dossier& dossier, std::string_view format) {
  std::vector<std::int64_t> ids;
  for (const Recording& recording : dossier.recordings())
    ids.push_back(number(recording.session.id));
  db::audit(
      database, "exported", dossier.recordings().front().session.patient,
      fmt::format("{}{}, session{} {}", format, dossier.is_pseudonymised() ? ", pseudonymised" : "",
                  ids.size() == 1 ? "" : "s", fmt::join(ids, ", ")));
}

std::vector<db::SessionId> sessions_of(db::Database& database, const Request& request) {
  if (request.format != Format::kNote || request.sessions.empty()) return request.sessions;
  const db::Visit visit = db::visit_of(database, request.sessions.back());
  std::vector<db::SessionId> ids(visit.sessions.size());
  std::ranges::transform(visit.sessions, ids.begin(), &db::Session::id);
  return ids;
}

}  // namespace

bool is_pdf(const Request& request) {
  if (request.format != Format::kNote) return request.format == Format::kPdf;
  return !lower_case(request.out.filename().string()).ends_with(".txt");
}

std::string visit_note_text(app::Workspace& workspace, db::SessionId session) {
  db::Database& database = workspace.database;
  const Dossier dossier(database, sessions_of(database, {Format::kNote, {session}}), false);
  std::string text = note_text(dossier);
  audit_export(database, dossier, "Visit note, to paste");
  return text;
}

void write(app::Workspace& workspace, const Request& request) {
  db::Database& database = workspace.database;
  // BIDS recommends dates of 1925 or earlier, so that nobody takes them for the real ones. This is
  // two centuries, in whole weeks.
  constexpr std::chrono::weeks kForBids{10'436};
  const Dossier dossier(database, sessions_of(database, request), request.pseudonymised,
                        request.format == Format::kBids ? kForBids : std::chrono::weeks{0});
  const Writer writer = writer_for(request, workspace.assets);
  concerning(fmt::format("cannot write {}", request.out.string()), [&] {
    try {
      std::error_code absent;
      if (std::filesystem::equivalent(request.out, workspace.folder / "limn.db", absent))
        fail("it is the clinic's database");
      if (is_pdf(request) && !qobject_cast<QGuiApplication*>(QCoreApplication::instance()))
        fail("a PDF needs Qt's fonts, which this program has not loaded");
      Draft draft(request.out, writer.kind);
      writer.write(dossier, draft.path());
      // Neither the export nor its entry appears without the other.
      database.transaction([&] {
        audit_export(database, dossier, writer.name);
        draft.publish();
      });
    } catch (const std::system_error& failure) {
      fail("{}", failure.code().message());
    }
  });
}

}  // namespace limn::exports
