#pragma once

#include "studies/converge/convergence.hpp"

namespace fluxlab::report {

void write_convergence(const studies::ConvergenceRequest& request, const studies::Convergence& result,
                       const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
