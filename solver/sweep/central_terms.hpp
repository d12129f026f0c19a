#pragma once

#include "solver/sweep/cell_lines.hpp"

namespace fluxlab::detail {

/// The terms of A-WENO, which make a flux of point values fifth order.
class CentralTerms {
 public:
  /// For rows of so many faces.
  CentralTerms(int faces, int variables) : cell_fluxes_(faces, variables, radius) {}

  void add(const FaceRun& run, FaceMask except);

 private:
  static constexpr int radius = 3;

  CellLines cell_fluxes_;
};

}  // namespace fluxlab::detail
