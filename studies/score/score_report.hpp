#pragma once

#include "studies/score/scoring.hpp"
#include "studies/store/narrator.hpp"

namespace fluxlab::report {

void write_score(const studies::ScoreRequest& request, const studies::Score& score,
                 const studies::RunLog& log, const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
