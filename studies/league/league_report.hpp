#pragma once

#include "studies/cost/cost_report.hpp"
#include "studies/league/standings.hpp"
#include "verification/checks/card.hpp"

namespace fluxlab::report {

/// `grades` are those of the winners.
void write_league(const std::vector<studies::Contest>& contests, const studies::Standings& standings,
                  const std::vector<verification::Grade>& grades, const studies::RunLog& log,
                  const Path& folder, const std::string& command);

}  // namespace fluxlab::report
