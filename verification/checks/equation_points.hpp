// The states at which an equation's formulas are tried against each other.
#pragma once

#include "verification/checks/evidence.hpp"

namespace fluxlab::verification {

/// One state of an equation, in one direction.
struct Point {
  const Equation& equation;
  int direction;
  Unknowns primitive;
  Unknowns conserved = equation.to_conserved(primitive);

  [[nodiscard]] std::string text() const;
};

/// A constant of 1, or one that is written into a formula, hides a slip. So they are moved too.
std::vector<Equation> with_other_constants(const Equation& equation);

/// Examines 40 states with each set of constants.
Measurement worst_point(const Equation& given, double limit,
                        const std::function<void(Worst&, const Point&)>& examine);

/// F_s + C U_s at s = 0 along a path of states, by central differences of fourth order.
Unknowns rate_along(const Equation& equation, int direction, const std::function<LocalState(double s)>& path,
                    double step);

}  // namespace fluxlab::verification
