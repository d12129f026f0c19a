// What a run does about a field that must be free of divergence. See docs/equations.md.
#pragma once

#include "solver/parallel/team.hpp"
#include "solver/setup/setup.hpp"

namespace fluxlab {

/// The size of a field's divergence, by central differences, over the cells that have fluid on all sides.
struct Divergence {
  double mean = 0;
  double largest = 0;
  /// The root mean square of the field, over the shorter side of a cell: the divergence that counts as 1.
  double unit = 0;

  [[nodiscard]] double relative(double size) const { return unit > 0 ? size / unit : 0; }
};

/// 1 or -1 for each unknown: what a wall on that side does to it.
Unknowns wall_signs(const Setup& setup, int side);
/// The same for the walls of an obstacle, by the side of the fluid on which they lie.
std::array<Unknowns, 4> solid_wall_signs(const Setup& setup, const Mesh& mesh);

namespace detail {

/// The greatest speed that has the CFL number of the flow's own waves.
double cleaning_speed(const Mesh& mesh, const Speeds& speeds);
/// The factor on the potential after a step.
double potential_decay(const Mesh& mesh, double speed, double dt);

/// The equation must be cleaned, and the ghost cells filled. All ranks get the same result.
Divergence measure_divergence(const Setup& setup, const Mesh& mesh, const Field& cells, Team& team);

}  // namespace detail
}  // namespace fluxlab
