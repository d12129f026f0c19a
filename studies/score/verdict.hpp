// One verdict on a code, from its files. Nothing here prints or runs a scheme.
#pragma once

#include "studies/score/scoring.hpp"

namespace fluxlab::studies {

CodeVerdict judge_code(const Code& code, const ScoredSeries& series, const ScoreRequest& request);

}  // namespace fluxlab::studies
