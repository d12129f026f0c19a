#pragma once

#include "studies/score/scoring.hpp"
#include "studies/store/narrator.hpp"

namespace fluxlab::report {

/// `variable`, among verification::error_variables, is the one that the terminal and the figures lead with.
void write_score(const studies::ScoreRequest& request, const studies::Score& score, int variable,
                 const studies::RunLog& log, const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
