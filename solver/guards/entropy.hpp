// The guard `entropy`. Where the flux is not convex, a compressive limiter holds up shocks that break the
// entropy condition, and minmod does not (Kurganov, Petrova and Popov 2007). So minmod stands in where one
// could form.
#pragma once

#include "solver/guards/stand_in.hpp"

namespace fluxlab::detail {

/// Empty if the guard could change nothing in this scheme.
std::vector<StandIn> entropy_stand_ins(const Scheme& scheme, const Equation& equation);

}  // namespace fluxlab::detail
