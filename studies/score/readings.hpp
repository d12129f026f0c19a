// What a file leaves open, and only its values can tell: the order of its columns and of its axes, and
// whether it holds averages or points.
#pragma once

#include "studies/score/scoring.hpp"

namespace fluxlab::studies {

/// Leaves each file with the one reading that fits, and says so among its assumptions. Throws InputError, and
/// names the option that decides, where two remain.
void settle_readings(ScoreRequest& request, const Truth& truth);

}  // namespace fluxlab::studies
