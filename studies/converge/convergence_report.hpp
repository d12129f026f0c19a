#pragma once

#include "studies/converge/convergence.hpp"
#include "studies/notes/narrator.hpp"

namespace fluxlab::report {

void write_convergence(const studies::ConvergenceRequest& request, const studies::Convergence& result,
                       const studies::RunLog& log, const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
