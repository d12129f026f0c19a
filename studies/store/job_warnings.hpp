// What casts doubt on a job's result, for `solve` and the studies alike.
#pragma once

#include "solver/runs/job.hpp"

namespace fluxlab::studies {

/// Each is a clause that can follow "Warning: ".
std::vector<std::string> job_warnings(const detail::Job& job);

}  // namespace fluxlab::studies
