// Where another code's values stand: at centres or nodes, evenly spaced or not.
#pragma once

#include "verification/measures/solution.hpp"

namespace fluxlab::verification {

/// The places along one axis.
struct Partition {
  enum class Kind { equal_cells, unequal_cells, nodes };

  Kind kind = Kind::equal_cells;
  int cells = 1;                       ///< Nodes have one fewer between them, unless an end is left out.
  std::vector<double> at = {0.5};      ///< Ascending.
  std::vector<double> edges = {0, 1};  ///< Of the part of the axis that each place stands for.

  static Partition of(const Axis& axis);
  [[nodiscard]] int size() const { return static_cast<int>(at.size()); }
  /// A place's width over the mean width.
  [[nodiscard]] double weight(int place) const;
};

/// A Solution on a grid has a mesh with one cell for each place.
struct Grid {
  Partition x;
  Partition y;

  static Grid of(const Mesh& mesh) { return {Partition::of(mesh.x), Partition::of(mesh.y)}; }
  [[nodiscard]] Cells cells() const { return {x.cells, y.cells}; }
  [[nodiscard]] bool has(Partition::Kind kind) const { return x.kind == kind || y.kind == kind; }
  /// Whether it is a Mesh, as our own runs have.
  [[nodiscard]] bool is_plain() const {
    return !has(Partition::Kind::unequal_cells) && !has(Partition::Kind::nodes);
  }
};

/// The function's point values or averages on a grid over the problem's domain.
Solution sampled(const Setup& setup, const StateFunction& function, const Grid& grid, double t,
                 Sampling sampling);
/// Each value times its place's weight, so that `totals` integrates it.
Solution weighted(const Solution& solution, const Grid& grid);
/// The means over equal cells of a solution that is constant around each place.
Solution on_equal_cells(const Solution& solution, const Grid& grid, Cells cells);
/// With its rows computed once, and kept.
Solution remembered(const Solution& solution);

}  // namespace fluxlab::verification
