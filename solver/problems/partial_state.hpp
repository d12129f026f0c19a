// A state on a boundary that is given in part, or in conserved variables.
#pragma once

#include "solver/problems/value_reader.hpp"

namespace fluxlab::detail {

struct BoundaryState {
  ValueReader::Varying values;
  /// Empty if the state is whole, and `values` are then its primitive variables.
  std::vector<BoundaryCondition::Given> given = {};
};

BoundaryState read_boundary_state(const Entry& table, const Equation& equation, ValueReader& values);

}  // namespace fluxlab::detail
