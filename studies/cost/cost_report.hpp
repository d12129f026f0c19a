#pragma once

#include "studies/cost/cost_study.hpp"
#include "studies/notes/run_notes.hpp"

namespace fluxlab::report {

void write_cost(const studies::CostRequest& request, const studies::Cost& cost, const studies::RunLog& log,
                const Path& folder, const std::string& command);

// Shared with the league.
Table cost_results(const studies::CostRequest& request, const studies::Cost& cost);
std::string timing_method(const studies::Cost& cost);
/// "1.23 (1.2 to 1.31)"
std::string with_spread(const studies::Quartiles& seconds);

}  // namespace fluxlab::report
