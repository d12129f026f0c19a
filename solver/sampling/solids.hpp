// Which cells of a mesh an obstacle covers, and how data are sampled beside it.
#pragma once

#include <optional>

#include "solver/sampling/sampling.hpp"

namespace fluxlab {

/// What stands for a solid cell wherever a solution is handed out. Sums and means of it are the same.
inline constexpr Unknowns solid_cell = Unknowns::filled(std::numeric_limits<double>::quiet_NaN());

/// A state that has merely gone wrong still has zeros after its equation's unknowns.
inline bool is_solid(const Unknowns& cell) {
  return std::ranges::all_of(cell, [](double value) { return std::isnan(value); });
}

inline bool is_solid(const Setup& setup, double x, double y) { return setup.solid && setup.solid(x, y); }

inline bool is_solid(const Setup& setup, const Mesh& mesh, int i, int j) {
  return setup.solid && setup.solid(mesh.x.centre(i), mesh.y.centre(j));
}

namespace detail {

/// What the reader puts in `Setup::solid`, so that the bounds on its expression can be found.
struct SolidCondition {
  StateFunction holds;
  bool operator()(double x, double y) const { return holds(x, y, 0)[0] != 0; }
};

/// Null for a condition of which only the values are known.
inline const RowProgram* program_of_solid(const Setup& setup) {
  const auto* condition = setup.solid.target<SolidCondition>();
  return condition != nullptr ? condition->holds.program.get() : nullptr;
}

/// Calls visit(i, j) for each cell of these rows that the obstacle leaves.
void each_fluid_cell(const Setup& setup, const Mesh& mesh, Range rows, const auto& visit) {
  for (int j = rows.begin; j < rows.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) {
      if (!is_solid(setup, mesh, i, j)) visit(i, j);
    }
  }
}

/// The cell with that column and row, or its periodic image, if that is fluid.
inline std::optional<std::array<int, 2>> fluid_cell(const Setup& setup, const Mesh& mesh,
                                                    std::array<int, 2> cell) {
  for (int d = 0; d < mesh.dimensions; ++d) {
    cell[d] = setup.wrapped(mesh, d, cell[d]);
    if (!Range{0, mesh.axis(d).cells}.contains(cell[d])) return std::nullopt;
  }
  return is_solid(setup, mesh, cell[0], cell[1]) ? std::nullopt : std::optional(cell);
}

inline int nearest_cell(const Axis& axis, double position) {
  return static_cast<int>(std::clamp((position - axis.lower) / axis.spacing(), 0.0, axis.cells - 0.5));
}

/// The column and the row of the first cell, in the order of the rows, that is solid or that is fluid.
std::optional<std::array<int, 2>> first_cell(const Setup& setup, const Mesh& mesh, bool solid);
inline auto first_fluid_cell(const Setup& setup, const Mesh& mesh) { return first_cell(setup, mesh, false); }

/// The fluid's last point on the way from a point in it to one in the obstacle.
std::array<double, 2> wall_between(const Setup& setup, std::array<double, 2> fluid,
                                   std::array<double, 2> solid);

/// Throws InputError if the problem cannot have an obstacle, or if that leaves no cell of the mesh.
void validate_solid(const Setup& setup, const Mesh& mesh);

/// An obstacle may reach into a fluid cell, and data mean nothing there. This is `function` within the cell
/// that has this centre, with such points moved into the fluid. It refers to both of its first arguments.
StateFunction within_fluid(const Setup& setup, const StateFunction& function, std::array<double, 2> centre);

/// The same for the ghosts that lie in `direction` from the cell with this centre.
StateFunction beside_fluid(const Setup& setup, const StateFunction& function, std::array<double, 2> centre,
                           int direction);

}  // namespace detail
}  // namespace fluxlab
