#pragma once

#include "studio/app/scans.h"
#include "studio/cli/options.h"

/// What `scans import` and `render --scan` have in common.
namespace limn::cli {

struct ScanOptions {
  Path file;
  app::KnownOfScan known;
};

/// `--up` and `--unit`, which need the option that names the `file`.
void add_scan(CLI::App& app, CLI::Option* file, ScanOptions& scan);

/// Imports a scan into a scene. Progress and warnings go to standard error.
app::StoredScan stand_in_scan(v1::Scene& scene, const assets::Store& store,
                              const ScanOptions& options);

}  // namespace limn::cli
