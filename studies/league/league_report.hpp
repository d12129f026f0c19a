#pragma once

#include "studies/cost/cost_report.hpp"

namespace fluxlab::report {

/// One problem and one reconstruction, with all fluxes.
struct Division {
  studies::CostRequest request;
  studies::Cost cost;
};
void write_league(const std::vector<Division>& divisions, int problems, const studies::RunLog& log,
                  const Path& folder, const std::string& command);

}  // namespace fluxlab::report
