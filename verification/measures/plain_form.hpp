// The paper's two schemes as printed, with matrices: the oracle for the fast path, and its speed baseline.
// It shares no formula with the solver, and has no guard.
#pragma once

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

enum class PlainFlux { cu, lcd };

/// One SSP-RK3 step of the Euler equations on conserved `cells`, with free, wall or periodic sides.
std::vector<Row> plain_step(const Setup& setup, PlainFlux flux, const std::vector<Row>& cells, double dt);

}  // namespace fluxlab::verification
