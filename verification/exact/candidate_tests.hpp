// The tests that a claimed exact solution must pass.
#pragma once

#include "verification/exact/candidate.hpp"

namespace fluxlab::verification {

Finding against_initial_data(const Candidate& candidate);
/// All but free ends, which allow any solution until a wave meets them.
Finding against_boundaries(const Candidate& candidate);
/// Walls and periodic sides alone. Any other may send waves into a steady state.
Finding against_closed_boundaries(const Candidate& candidate);
Finding against_solid_walls(const Candidate& candidate);
/// In integral form, so that the speeds of shocks count.
Finding against_equation(const Candidate& candidate);
/// The same for a state that is claimed to be steady.
Finding against_steadiness(const Candidate& candidate);
/// The error that the equation's residual at points could build up. It shows what averages out in a box, such
/// as the harmonic that a linearised wave lacks.
double drift_where_smooth(const Candidate& candidate);
/// In 1-D: no jump may have waves that leave it on both sides.
Finding against_entropy_condition(const Candidate& candidate);

}  // namespace fluxlab::verification
