// What casts doubt on a job's result, for `solve` and the studies alike.
#pragma once

#include "solver/runs/job.hpp"

namespace fluxlab::studies {

/// Each is a clause that can follow "Warning: ".
std::vector<std::string> job_warnings(const detail::Job& job);
/// The one that a large CFL number draws.
std::string warning_of_cfl(const Integrator& integrator);
/// Those of `job_warnings`, and the ones that only running the job can show.
std::vector<std::string> run_warnings(const detail::Job& job, const Progress& progress);

}  // namespace fluxlab::studies
