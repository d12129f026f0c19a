// Means of a state over cells, by quadrature that closes in on jumps.
#pragma once

#include "solver/setup/setup.hpp"

namespace fluxlab::detail {

inline Span span_of(const Axis& axis, Range cells) {
  return {axis.lower + cells.begin * axis.spacing(), axis.lower + cells.end * axis.spacing()};
}

/// Where a feature may hide, the quadrature cuts each side of the domain into at least this many panels.
/// Their nodes are a quarter of a panel apart, and only a feature thinner than that can go unseen.
constexpr int least_panels(int dimensions) { return dimensions == 1 ? 8192 : 128; }

/// A point of a rule for a mean.
struct Node {
  double x;
  double y;
  double weight;
};

/// Gauss's three points in each direction of a box.
std::vector<Node> gauss_nodes(std::array<double, 2> centre, std::array<double, 2> widths, int dimensions);

/// The sum of term(k) over some nodes. Those of `gauss_nodes` that a mirror swaps meet each other first, so
/// that mirrored data have mirrored means.
auto sum_over_nodes(std::size_t count, const auto& term) {
  const auto pair = [&](std::size_t k) { return term(k) + term(count - 1 - k); };
  if (count == 9) return ((pair(0) + pair(2)) + (pair(1) + pair(3))) + term(4);
  auto sum = count % 2 == 0 ? pair(count / 2 - 1) : term(count / 2);
  for (std::size_t k = 0; k < (count - 1) / 2; ++k) sum = sum + pair(k);
  return sum;
}

/// The mean over `gauss_nodes`. It is taken about the `middle` node's value, so that a constant state comes
/// back to the bit.
Unknowns gauss_mean(const std::vector<Node>& nodes, const Unknowns& middle, const auto& value_at) {
  return middle + sum_over_nodes(nodes.size(), [&](std::size_t k) {
           return k == nodes.size() / 2 ? Unknowns() : nodes[k].weight * (value_at(nodes[k]) - middle);
         });
}

/// Values at equal steps across an interval, ends included.
template <class Value, std::size_t count>
struct Samples {
  std::array<double, count> places;
  std::array<Value, count> values;
};

/// The one adaptive quadrature. It samples `f` halfway between the known samples, and offers them all to
/// `rule(samples, halvings)`. If that gives no result, each half is taken alike, and `join` combines the two.
template <class Value, std::size_t count>
// NOLINTNEXTLINE(misc-no-recursion): each rule limits its halvings
auto close_in(const auto& f, const Samples<Value, count>& known, const auto& rule, const auto& join,
              int halvings = 0)
    -> std::remove_reference_t<decltype(*rule(Samples<Value, 2 * count - 1>(), 0))> {
  Samples<Value, 2 * count - 1> all;
  for (std::size_t k = 0; k < 2 * count - 1; ++k) {
    all.places[k] = (known.places[k / 2] + known.places[(k + 1) / 2]) / 2;
    all.values[k] = k % 2 == 0 ? known.values[k / 2] : f(all.places[k]);
  }
  if (const auto result = rule(all, halvings)) return *result;
  std::array<Samples<Value, count>, 2> halves;
  for (const int half : {0, 1}) {
    std::copy_n(&all.places[half * (count - 1)], count, halves[half].places.begin());
    std::copy_n(&all.values[half * (count - 1)], count, halves[half].values.begin());
  }
  const auto lower = close_in(f, halves[0], rule, join, halvings + 1);
  return join(lower, close_in(f, halves[1], rule, join, halvings + 1));
}

/// Boole's mean of value(0) ... value(4). It is taken about the middle one, so that constant data come back
/// to the bit.
double boole_mean(const auto& value) {
  const auto pair = [&](int k) { return (value(k) - value(2)) + (value(4 - k) - value(2)); };
  return value(2) + (7 * pair(0) + 32 * pair(1)) / 90;
}

/// The mean of the conserved variables over one cell, symmetric to the bit where the data are. Data that
/// cannot be averaged, as at a pole on the cell's edge, give their value at its centre. A feature that may
/// hide is looked for in at least `parts` panels, or else in the cell's share of `least_panels`.
Unknowns cell_average(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                      double t, std::optional<Cells> parts = {});
/// The same, from the part of the cell that the problem's obstacle leaves.
Unknowns fluid_average(const Setup& setup, const Equation& equation, const StateFunction& function,
                       const Mesh& mesh, int i, int j, double t);

/// All but the very edges of a cell, as the quadrature sees it.
Region region_of(const Mesh& mesh, int i, int j, double t);
/// Whether the cell's mean at t = 0 is that of `gauss_nodes`, with nothing to close in on.
bool is_plain(const StateFunction& function, const Mesh& mesh, int i, int j);

}  // namespace fluxlab::detail
