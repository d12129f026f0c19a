// How well the centres of a mesh's cells show the initial data.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

struct MeshFit {
  /// The largest error of a conserved total, over that variable's total departure from its mean.
  double gap = 0;
  /// The data hold a peak or a dip of which the centres round it show nothing.
  bool misses_extremum = false;
  /// The worst of it.
  int component = 0;
  std::array<double, 2> place = {};
  double sampled_total = 0;
  double true_total = 0;
};

/// On a large mesh this visits only the cells near jumps and steep parts. Data that cannot be averaged, such
/// as those with a singular point, count as fitting.
MeshFit measure_mesh_fit(const Setup& setup, const Mesh& mesh);

}  // namespace fluxlab::detail
