#pragma once

#include "studies/score/scoring.hpp"
#include "studies/store/narrator.hpp"

namespace fluxlab::report {

/// `asked`, among verification::error_variables, is the one that the terminal and the figures lead with. By
/// default it is the first that a file gives.
void write_score(const studies::ScoreRequest& request, const studies::Score& score, std::optional<int> asked,
                 const studies::RunLog& log, const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
