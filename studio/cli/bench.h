#pragma once

#include <map>

#include "shared/base/files.h"
#include "studio/bench/frames.h"
#include "studio/cli/output.h"

namespace limn::cli {

struct BenchOptions {
  enum class Kind { kFrames, kGrid, kSimilarity, kStation, kStream, kReprojection, kScan };

  Kind kind = Kind::kFrames;
  bench::Workload workload;
  /// For reprojection, and for a scan.
  std::string exercise = "sort-cubes";
  /// Where to put their pictures, if anywhere.
  Path out;
  /// For a scan.
  double budget_ms = 200;
  /// For reprojection: in place of the workload's effects.
  std::string strategy;
};

const std::map<std::string, bench::Effects>& effects_by_name();

Json run_bench(const Path& data, const BenchOptions& options);

}  // namespace limn::cli
