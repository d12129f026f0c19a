#pragma once

#include "solver/catalogue/equation.hpp"

namespace fluxlab::detail {

/// See Equation::linear.
Equation linear_equation(const std::vector<Matrix>& matrices, std::vector<std::string> names);

/// The sum of a linear system's waves, each taken from the state that `origin` gives for its speed.
Unknowns superpose_waves(const LinearSystem& system, int size,
                         const std::function<Unknowns(double speed)>& origin);

}  // namespace fluxlab::detail
