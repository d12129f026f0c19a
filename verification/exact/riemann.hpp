// Exact solutions of Riemann problems along x. States are primitive.
#pragma once

#include <functional>

#include "solver/catalogue/equation.hpp"

namespace fluxlab::verification {

/// The state at x/t.
using SimilaritySolution = std::function<Values(double speed)>;

SimilaritySolution solve_riemann(const Equation& equation, const Values& left, const Values& right);

/// For a linear system: the sum of its waves along x, each taken from the state that `origin` gives for its
/// speed.
Values superpose_waves(const Equation& equation, const std::function<Values(double speed)>& origin);

/// Between the two acoustic waves of the Euler equations. In a vacuum only u, its middle's speed, is not
/// zero.
struct StarState {
  double p;
  double u;
  double rho_left;
  double rho_right;
};

StarState euler_star_state(const Equation& equation, const Values& left, const Values& right);

}  // namespace fluxlab::verification
