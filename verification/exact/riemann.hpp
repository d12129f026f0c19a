// Exact solutions of Riemann problems along x. States are primitive.
#pragma once

#include "solver/catalogue/equation.hpp"

namespace fluxlab::verification {

/// The equation's own solver, or for a scalar law Oleinik's solution; else empty.
SimilaritySolution solve_riemann(const Equation& equation, const Unknowns& left, const Unknowns& right);

}  // namespace fluxlab::verification
