// Means of a state over cells, by quadrature that closes in on jumps.
#pragma once

#include "solver/engine/setup.hpp"

namespace fluxlab::detail {

inline Span span_of(const Axis& axis, Range cells) {
  return {axis.lower + cells.begin * axis.spacing(), axis.lower + cells.end * axis.spacing()};
}

/// Where a feature may hide, the quadrature cuts each side of the domain into at least this many panels.
/// Their nodes are a quarter of a panel apart, and only a feature thinner than that can go unseen.
constexpr int least_panels(int dimensions) { return dimensions == 1 ? 8192 : 128; }

/// Of one interval and its parts. This bounds the work on data that oscillate within a panel.
inline constexpr int most_halvings = 200;

/// A point of a rule for a mean.
struct Node {
  double x;
  double y;
  double weight;
};

/// Gauss's three points in each direction of a box.
std::vector<Node> gauss_nodes(std::array<double, 2> centre, std::array<double, 2> widths, int dimensions);

/// The mean of the conserved variables over a block of cells, taken as a single panel.
Unknowns panel_average(const Equation& equation, const StateFunction& function, const Mesh& mesh,
                       Range columns, Range rows, double t, int halvings = most_halvings);
/// The same, but only if the function is known to need no finer panels there.
std::optional<Unknowns> plain_average(const Equation& equation, const StateFunction& function,
                                      const Mesh& mesh, Range columns, Range rows, double t);
/// Their mean over one cell, from as many panels as it takes.
Unknowns cell_average(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                      double t);

}  // namespace fluxlab::detail
