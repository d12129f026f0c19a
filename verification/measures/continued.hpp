#pragma once

#include "solver/stepping/simulation.hpp"

namespace fluxlab::verification {

/// The present state of `start`, which must outlive the result. A larger mesh is tiled with copies of it.
inline detail::Restart state_of(const Simulation& start) {
  const auto read_row = [&start, period = start.mesh().cells()](const std::string& dataset, int j,
                                                                std::span<double> row) {
    const auto& names = start.equation().conserved_names;
    const auto c = std::ranges::find(names, dataset.substr(dataset.find('/') + 1)) - names.begin();
    if (!dataset.starts_with("conserved/")) return;  // Switches start without marks.
    for (int i = 0; i < std::ssize(row); ++i)
      row[i] = i < period.x ? start.conserved(i, j % period.y)[c] : row[i - period.x];
  };
  return {start.progress(), read_row};
}

/// A simulation that goes on from that state, in this process alone.
inline Simulation continued(const Simulation& start, const Setup& setup, const Settings& settings) {
  const detail::Restart restart = state_of(start);
  return {setup, settings, detail::solo_team(), &restart};
}

}  // namespace fluxlab::verification
