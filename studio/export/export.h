#pragma once

#include <vector>

#include "db/sessions.h"
#include "studio/app/workspace.h"

namespace limn::exports {

enum class Format { kCsv, kEuropeanCsv, kJson, kBids, kFhir, kPdf, kNote };

struct Request {
  Format format = Format::kCsv;
  /// One or more, all of one patient, oldest first. A note is of the last one's whole visit.
  std::vector<db::SessionId> sessions;
  bool pseudonymised = false;
  /// A folder for CSV and BIDS, and otherwise a file. A note is plain text if it ends in ".txt".
  Path out;
};

/// Writes it, and says so in the audit trail. For a PDF, there must be a QGuiApplication.
void write(app::Workspace& workspace, const Request& request);
bool is_pdf(const Request& request);

/// The note of that session's visit, to paste into a record system. It too is audited.
std::string visit_note_text(app::Workspace& workspace, db::SessionId session);

}  // namespace limn::exports
