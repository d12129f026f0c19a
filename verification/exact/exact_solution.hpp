#pragma once

#include "solver/problems/problem.hpp"

namespace fluxlab::verification {

/// The exact solution up to time t, or an empty function: from [exact]; from [riemann], unless gravity or a
/// boundary disturbs it; or by characteristics, for a periodic linear system in 1-D.
StateFunction exact_solution(const Problem& problem, double t);

}  // namespace fluxlab::verification
