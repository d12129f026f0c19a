#pragma once

#include "solver/stepping/simulation.hpp"

namespace fluxlab::verification {

/// A simulation that goes on from the present state of `start`, in this process alone. A larger mesh is tiled
/// with copies of that state.
inline Simulation continued(const Simulation& start, const Setup& setup, const Settings& settings) {
  const Cells period = start.mesh().cells();
  const auto read_row = [&](int component, int j, std::span<double> row) {
    for (int i = 0; i < std::ssize(row); ++i)
      row[i] = i < period.x ? start.conserved(i, j % period.y)[component] : row[i - period.x];
  };
  const detail::Restart restart{start.progress(), read_row};
  return {setup, settings, detail::solo_team(), &restart};
}

}  // namespace fluxlab::verification
