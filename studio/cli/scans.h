#pragma once

#include <map>
#include <string>

#include "studio/app/scans.h"
#include "studio/cli/output.h"

/// The commands about scanned homes.
namespace limn::cli {

struct ScanOptions {
  Path file;
  app::KnownOfScan known;
};

struct ScanImportOptions {
  ScanOptions scan;
  std::string exercise;
  std::string title;
};

const std::map<std::string, v1::Scan::Up>& axes_by_name();
/// In metres.
const std::map<std::string, float>& units_by_name();

/// Imports a scan into a scene. Progress and warnings go to standard error.
app::StoredScan stand_in_scan(v1::Scene& scene, const assets::Store& store,
                              const ScanOptions& options);

Json import_scan(const Path& data, const ScanImportOptions& options);

}  // namespace limn::cli
