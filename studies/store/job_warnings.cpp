#include "studies/store/job_warnings.hpp"

#include <fmt/format.h>

namespace fluxlab::studies {

std::vector<std::string> job_warnings(const detail::Job& job) {
  std::vector<std::string> warnings;
  const Scheme& scheme = job.settings.scheme;
  const double safe_cfl = scheme.integrator().ssp_coefficient / 2;
  if (!job.settings.dt && job.settings.cfl > safe_cfl)
    warnings.push_back(
        fmt::format("above a CFL number of {} the scheme may oscillate or be unstable", safe_cfl));
  if (scheme.integrator().order == 1 && scheme.reconstruction().order > 1)
    warnings.emplace_back(
        "a first-order integrator amplifies smooth waves unless the reconstruction is `constant`");
  return warnings;
}

}  // namespace fluxlab::studies
