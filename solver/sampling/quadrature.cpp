#include "solver/sampling/quadrature.hpp"

#include <algorithm>

namespace fluxlab::detail {
namespace {

/// In radians or their like, across a panel: the first samples are then an eighth of a radian apart.
constexpr double plain_resolution = 0.5;

struct Accuracy {
  int unknowns;
  double tolerance;
  int halvings;
  Unknowns least_scales;
};

/// Boole's rule, two orders better than Simpson's, is taken once the gap between the two is below the
/// tolerance, relative to the values. Each half may have twice the gap, at half the weight.
std::optional<Unknowns> settled_mean(const std::array<Unknowns, 5>& values, int halvings,
                                     const Accuracy& accuracy, int& budget) {
  const auto& [first, left, middle, right, last] = values;
  const double tolerance = halvings == 0 ? accuracy.tolerance : std::ldexp(accuracy.tolerance, halvings);
  Unknowns mean;
  bool settled = true;
  for (int c = 0; c < accuracy.unknowns; ++c) {
    mean[c] = boole_mean([&](int k) { return values[k][c]; });
    const double outer = (first[c] - middle[c]) + (last[c] - middle[c]);
    const double inner = (left[c] - middle[c]) + (right[c] - middle[c]);
    const double size =
        std::max({accuracy.least_scales[c], std::abs(first[c]), std::abs(middle[c]), std::abs(last[c])});
    settled = settled && std::abs(4 * inner - outer) / 12 <= tolerance * size;
  }
  return settled || --budget < 0 ? std::optional(mean) : std::nullopt;
}

Unknowns mean_of_halves(Unknowns lower, const Unknowns& upper) {
  for (int c = 0; c < Unknowns::capacity; ++c) lower[c] = (lower[c] + upper[c]) / 2;
  return lower;
}

double middle_of(const Axis& axis, Range cells) {
  return (axis.centre(cells.begin) + axis.centre(cells.end - 1)) / 2;
}

template <class F>
Unknowns average(const F& f, const Axis& axis, Range cells, const Accuracy& accuracy, bool& settled) {
  const double centre = middle_of(axis, cells);
  const double half = cells.size() * axis.spacing() / 2;
  // The end values come from just inside, so that a jump on the edge belongs to neither cell.
  const double inset = std::min(half / 4, 4e-16 * (std::abs(axis.lower) + std::abs(axis.upper)));
  int budget = accuracy.halvings;
  const double from = centre - half;
  const double to = centre + half;
  const Samples<Unknowns, 3> known = {{from, (from + to) / 2, to},
                                      {f(from + inset), f(centre), f(to - inset)}};
  const auto rule = [&](const auto& samples, int halvings) {
    return settled_mean(samples.values, halvings, accuracy, budget);
  };
  const Unknowns mean = close_in(f, known, rule, mean_of_halves);
  settled = settled && budget >= 0;
  return mean;
}

double tolerance_on(const Mesh& mesh) { return mesh.dimensions == 1 ? 1e-12 : 1e-6; }

struct Estimate {
  Unknowns mean;
  bool settled;  ///< It met the tolerance within its halvings.
};

Estimate estimate_on_panel(const Equation& equation, const StateFunction& function, const Mesh& mesh,
                           Range columns, Range rows, double t, int halvings) {
  const auto at = [&](double x, double y) { return equation.to_conserved(function(x, y, t)); };
  const bool planar = mesh.dimensions == 2;
  const Accuracy accuracy{
      equation.size(), tolerance_on(mesh), halvings,
      equation.natural_scales(at(middle_of(mesh.x, columns), planar ? middle_of(mesh.y, rows) : 0))};
  bool settled = true;
  const auto along_x = [&](double y) {
    return average([&](double x) { return at(x, y); }, mesh.x, columns, accuracy, settled);
  };
  const Unknowns mean = planar ? average(along_x, mesh.y, rows, accuracy, settled) : along_x(0);
  return {mean, settled};
}

}  // namespace

std::vector<Node> gauss_nodes(std::array<double, 2> centre, std::array<double, 2> widths, int dimensions) {
  const auto at = [&](int k, int direction) {
    return centre[direction] + k * std::sqrt(0.15) * widths[direction];
  };
  const auto weight = [](int k) { return (k == 0 ? 8.0 : 5.0) / 18; };
  const int reach_y = dimensions - 1;
  std::vector<Node> nodes;
  nodes.reserve(9);
  for (int a = -1; a <= 1; ++a) {
    for (int b = -reach_y; b <= reach_y; ++b)
      nodes.push_back({at(a, 0), at(b, 1), weight(a) * (reach_y == 0 ? 1 : weight(b))});
  }
  return nodes;
}

Unknowns panel_average(const Equation& equation, const StateFunction& function, const Mesh& mesh,
                       Range columns, Range rows, double t, int halvings) {
  return estimate_on_panel(equation, function, mesh, columns, rows, t, halvings).mean;
}

std::optional<Unknowns> plain_average(const Equation& equation, const StateFunction& function,
                                      const Mesh& mesh, Range columns, Range rows, double t) {
  const Span across = mesh.dimensions == 2 ? span_of(mesh.y, rows) : Span();
  if (!function.hides_nothing_in ||
      !function.hides_nothing_in({{span_of(mesh.x, columns), across, Span{t, t}}, plain_resolution}))
    return std::nullopt;
  const auto [mean, settled] = estimate_on_panel(equation, function, mesh, columns, rows, t, most_halvings);
  return settled ? std::optional(mean) : std::nullopt;
}

Unknowns cell_average(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                      double t) {
  const auto parts = [&](const Axis& axis) { return (least_panels(mesh.dimensions) - 1) / axis.cells + 1; };
  return cell_average(equation, function, mesh, i, j, t,
                      {parts(mesh.x), mesh.dimensions == 2 ? parts(mesh.y) : 1});
}

Unknowns cell_average(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                      double t, Cells parts) {
  const auto [across, up] = parts;
  if (across * up == 1) return panel_average(equation, function, mesh, {i, i + 1}, {j, j + 1}, t);
  if (const auto plain = plain_average(equation, function, mesh, {i, i + 1}, {j, j + 1}, t)) return *plain;

  const Unknowns whole = panel_average(equation, function, mesh, {i, i + 1}, {j, j + 1}, t);
  const Mesh panels = mesh.with_cells({across * mesh.x.cells, up * mesh.y.cells});
  // In 2-D the work goes as the square of this, which is enough for the two edges of a thin feature.
  const int halvings = mesh.dimensions == 2 ? 48 : most_halvings;
  Unknowns mean;
  for (int m = j * up; m < (j + 1) * up; ++m) {
    for (int k = i * across; k < (i + 1) * across; ++k) {
      const Unknowns part = panel_average(equation, function, panels, {k, k + 1}, {m, m + 1}, t, halvings);
      for (int c = 0; c < equation.size(); ++c) mean[c] += part[c] - whole[c];
    }
  }
  // Where the panels find nothing new, the whole cell's value stands: it is exact on constant and mirrored
  // data.
  const Unknowns scales = equation.natural_scales(whole);
  bool agree = true;
  for (int c = 0; c < equation.size(); ++c) {
    mean[c] = whole[c] + mean[c] / (across * up);
    agree = agree && std::abs(mean[c] - whole[c]) <= 10 * tolerance_on(mesh) * scales[c];
  }
  return agree ? whole : mean;
}

}  // namespace fluxlab::detail
