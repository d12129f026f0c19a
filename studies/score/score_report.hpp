#pragma once

#include "studies/notes/narrator.hpp"
#include "studies/score/scoring.hpp"

namespace fluxlab::report {

void write_score(const studies::ScoreRequest& request, const studies::Score& score,
                 const studies::RunLog& log, const detail::Path& folder, const std::string& command);

}  // namespace fluxlab::report
