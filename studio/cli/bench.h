#pragma once

#include <map>

#include "shared/base/files.h"
#include "studio/bench/frames.h"
#include "studio/cli/output.h"

namespace limn::cli {

struct BenchOptions {
  enum class Kind { kFrames, kGrid, kSimilarity, kStation, kReprojection, kScan };

  Kind kind = Kind::kFrames;
  bench::Workload workload;
  /// For a scan: the exercise that stands in it, and the frame time to hold.
  std::string exercise;
  double budget_ms = 200;
  /// For reprojection: where to put the pictures, if anywhere.
  Path out;
};

const std::map<std::string, bench::Effects>& effects_by_name();

Json run_bench(const Path& data, const BenchOptions& options);

}  // namespace limn::cli
