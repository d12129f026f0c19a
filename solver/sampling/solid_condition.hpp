// The condition of an obstacle, with the bounds on its expression if it comes from a problem file.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

/// What the reader puts in `Setup::solid`.
struct SolidCondition {
  StateFunction holds;
  bool operator()(double x, double y) const { return holds(x, y, 0)[0] != 0; }
};

/// Null for a condition of which only the values are known.
inline const RowProgram* program_of_solid(const Setup& setup) {
  const auto* condition = setup.solid.target<SolidCondition>();
  return condition != nullptr ? condition->holds.program.get() : nullptr;
}

}  // namespace fluxlab::detail
