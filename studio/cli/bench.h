#pragma once

#include <map>

#include "studio/bench/frames.h"
#include "studio/cli/output.h"

namespace limn::cli {

struct BenchOptions {
  enum class Kind { kFrames, kGrid, kSimilarity, kStation };

  Kind kind = Kind::kFrames;
  bench::Workload workload;
};

const std::map<std::string, bench::Effects>& effects_by_name();

Json run_bench(const BenchOptions& options);

}  // namespace limn::cli
