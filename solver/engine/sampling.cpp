#include "solver/engine/sampling.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "solver/base/errors.hpp"

namespace fluxlab {
namespace {

/// Adaptive Simpson averaging over an interval. Boole's rule, two orders better, is taken once its gap to
/// Simpson's is below `tolerance`, relative to the values. Each half may have twice the gap, at half the
/// weight.
template <class F>
// NOLINTNEXTLINE(misc-no-recursion): the tolerance doubles at each level
Unknowns refine(const F& f, double a, double b, const std::array<Unknowns, 3>& ends_and_middle,
                double tolerance, const Unknowns& least_scales, int& budget) {
  const auto& [fa, fm, fb] = ends_and_middle;
  const double m = (a + b) / 2;
  const Unknowns left = f((a + m) / 2);
  const Unknowns right = f((m + b) / 2);
  Unknowns boole{};
  bool settled = true;
  for (int c = 0; c < Unknowns::capacity; ++c) {
    // About the middle value, so that constant data come back to the bit.
    const double outer = (fa[c] - fm[c]) + (fb[c] - fm[c]);
    const double inner = (left[c] - fm[c]) + (right[c] - fm[c]);
    boole[c] = fm[c] + (7 * outer + 32 * inner) / 90;
    const double gap = std::abs(4 * inner - outer) / 12;
    settled = settled && gap <= tolerance * std::max({least_scales[c], std::abs(fa[c]), std::abs(fm[c]),
                                                      std::abs(fb[c])});
  }
  if (settled || --budget < 0) return boole;
  const Unknowns lower = refine(f, a, m, {fa, left, fm}, 2 * tolerance, least_scales, budget);
  const Unknowns upper = refine(f, m, b, {fm, right, fb}, 2 * tolerance, least_scales, budget);
  for (int c = 0; c < Unknowns::capacity; ++c) boole[c] = (lower[c] + upper[c]) / 2;
  return boole;
}

template <class F>
Unknowns average(const F& f, const Axis& axis, int cell, double tolerance, const Unknowns& least_scales) {
  const double centre = axis.centre(cell);
  const double half = axis.spacing() / 2;
  // The end values come from just inside, so that a jump on the edge belongs to neither cell.
  const double inset = std::min(half / 4, 4e-16 * (std::abs(axis.lower) + std::abs(axis.upper)));
  int budget = 200;  // Bounds the work on data that oscillate below the cell size.
  return refine(f, centre - half, centre + half,
                {f(centre - half + inset), f(centre), f(centre + half - inset)}, tolerance, least_scales,
                budget);
}

}  // namespace

const std::vector<std::string>& sampling_names() {
  static const std::vector<std::string> names = {"centres", "averages"};
  return names;
}

Unknowns sample_cell(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                     double t, Sampling sampling) {
  const auto at = [&](double x, double y) { return equation.to_conserved(function.all(x, y, t)); };
  const bool planar = mesh.dimensions == 2;
  const Unknowns centre = at(mesh.x.centre(i), planar ? mesh.y.centre(j) : 0);
  if (sampling == Sampling::centres) return centre;
  const Unknowns scales = equation.natural_scales(centre);
  if (!planar) return average([&](double x) { return at(x, 0); }, mesh.x, i, 1e-12, scales);
  constexpr double tolerance = 1e-6;
  return average(
      [&](double y) { return average([&](double x) { return at(x, y); }, mesh.x, i, tolerance, scales); },
      mesh.y, j, tolerance, scales);
}

StateFunction detail::checked(const Equation& equation, StateFunction function, std::string what) {
  return [equation, function = std::move(function), what = std::move(what)](double x, double y, double t) {
    const Unknowns primitive = function.all(x, y, t);
    if (!equation.admissible(equation.to_conserved(primitive))) {
      throw InputError(fmt::format("{} at x = {:.6g}{}{} is {}: {}", what, x,
                                   equation.dimensions == 2 ? fmt::format(", y = {:.6g}", y) : "",
                                   t != 0 ? fmt::format(", t = {:.6g}", t) : "", equation.describe(primitive),
                                   equation.objection_to(primitive)));
    }
    return primitive;
  };
}

}  // namespace fluxlab
