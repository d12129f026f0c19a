// The procedure of the paper's Example 7: the meshes on which rivals cost what the first scheme does.
#pragma once

#include "studies/timing/race.hpp"

namespace fluxlab::studies {

inline constexpr double equal_time_tolerance = 0.05;

/// The same job with `x` cells in x, and y in proportion to `shape`.
Job on_mesh(Job job, double x, const Mesh& shape);

/// The same, with initial data as a study of errors needs them on that mesh.
Job accuracy_job_on(const Job& job, double x, const Mesh& shape);

using Remesh = std::function<Job(const Job& job, double x, const Mesh& shape)>;

/// `jobs` share a mesh. The first keeps it. Returns the timed runs of the closest attempt.
std::vector<TimedRun> match_times(const std::vector<Job>& jobs, const RunStore& store,
                                  const Remesh& remesh = on_mesh);

}  // namespace fluxlab::studies
