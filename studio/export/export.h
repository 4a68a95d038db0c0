#pragma once

#include <vector>

#include "db/sessions.h"
#include "studio/app/workspace.h"

namespace limn::exports {

enum class Format { kCsv, kEuropeanCsv, kJson, kBids, kFhir, kPdf };

struct Request {
  Format format = Format::kCsv;
  /// One or more, all of one patient, oldest first.
  std::vector<db::SessionId> sessions;
  bool pseudonymised = false;
  /// A folder for CSV and BIDS, and otherwise a file.
  Path out;
};

/// Writes it, and says so in the audit trail. For a PDF, there must be a QGuiApplication.
void write(app::Workspace& workspace, const Request& request);

}  // namespace limn::exports
