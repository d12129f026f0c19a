// Where a flow is dry, and where its surface lies.
#pragma once

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

/// The depth up to which a cell of this flow counts as dry: 1e-4 of the greatest, since the films that a
/// scheme leaves on a shore have no meaningful velocity. Zero if no cell is quite dry, or the equation has no
/// dry land.
double dry_depth(const Solution& flow, const Equation& equation);

/// The fixed fields, as a run holds them if its data were sampled in that way.
Solution fixed_fields(const Setup& setup, const Mesh& mesh, Sampling sampling);

/// Its one component is the depth plus the bed, and is not a number where the depth is `dry` or less.
Solution surface_of(const Solution& flow, const Solution& fields, int bed, double dry);

}  // namespace fluxlab::verification
