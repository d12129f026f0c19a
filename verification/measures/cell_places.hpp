// From the coordinates in another code's file to cells of the problem's domain.
#pragma once

#include <vector>

#include "solver/base/mesh.hpp"

namespace fluxlab::verification {

struct CellPlaces {
  int cells;
  std::vector<int> index;  ///< For each coordinate.
};

/// The coordinates come in any order, may repeat, and may be off by `rounding`. Throws InputError, saying
/// what they are instead, unless they are the centres of equal cells that fill the domain.
CellPlaces place_cells(const std::vector<double>& coordinates, double rounding, const Axis& domain,
                       const std::string& name);

}  // namespace fluxlab::verification
