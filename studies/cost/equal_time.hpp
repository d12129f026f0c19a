// The procedure of the paper's Example 7: the meshes on which rivals cost what the first scheme does.
#pragma once

#include "studies/cost/timing.hpp"

namespace fluxlab::studies {

inline constexpr double equal_time_tolerance = 0.05;

/// The same job with `x` cells in x, and y in proportion to `shape`.
Job on_mesh(Job job, double x, const Mesh& shape);

/// `jobs` share a mesh. The first keeps it. Returns the timed runs of the closest attempt.
std::vector<TimedRun> match_times(const std::vector<Job>& jobs, const RunStore& store);

}  // namespace fluxlab::studies
