#include "solver/sampling/conservative_points.hpp"

#include <algorithm>

#include "solver/sampling/quadrature.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// The face terms leave 3e-3 of a jump within their stencil unexplained, and under this share of a wave of
/// five cells or more.
constexpr double largest_smooth_defect = 1e-3;
/// Relative to the state: too faint to count as a feature.
constexpr double negligible_defect = 1e-9;

std::array<int, 2> moved(std::array<int, 2> cell, int direction, int along, int across = 0) {
  cell[direction] += along;
  cell[1 - direction] += across;
  return cell;
}

}  // namespace

ConservativePoints::ConservativePoints(const Setup& setup, const StateFunction& function, const Mesh& mesh)
    : setup_(&setup), function_(&function), mesh_(&mesh), points_(mesh), cells_(mesh) {}

/// The cell itself, or its periodic image, if that is fluid.
std::optional<ConservativePoints::Index> ConservativePoints::inside(Index cell) const {
  for (int d = 0; d < mesh_->dimensions; ++d) {
    const int count = mesh_->axis(d).cells;
    if (setup_->periodic(d)) cell[d] = (cell[d] % count + count) % count;
    if (cell[d] < 0 || cell[d] >= count) return std::nullopt;
  }
  return is_solid(*setup_, *mesh_, cell[0], cell[1]) ? std::nullopt : std::optional(cell);
}

// NOLINTBEGIN(misc-no-recursion): each step leads towards the fluid
Unknowns ConservativePoints::point(Index cell) {
  return points_.get(cell, [&] {
    const auto image = inside(cell);
    if (!image) return from_nearest_fluid(cell);
    const double y = mesh_->dimensions == 2 ? mesh_->y.centre((*image)[1]) : 0;
    return setup_->equation.to_conserved(function_->all(mesh_->x.centre((*image)[0]), y, 0));
  });
}

/// The data need not exist beyond an end or within an obstacle. This takes the middle of what the nearest
/// fluid cells give, which does not depend on their order.
Unknowns ConservativePoints::from_nearest_fluid(Index cell) {
  std::vector<Unknowns> values;
  for (int distance = 1; values.empty(); ++distance) {
    const int rows = mesh_->dimensions == 2 ? distance : 0;
    for (int k = 0; k < (2 * distance + 1) * (2 * rows + 1); ++k) {
      const Index offset = {k % (2 * distance + 1) - distance, k / (2 * distance + 1) - rows};
      const Index fluid = {cell[0] + offset[0], cell[1] + offset[1]};
      if (std::abs(offset[0]) + std::abs(offset[1]) != distance || !inside(fluid)) continue;
      for (const int direction : {0, 1}) {
        if (offset[direction] != 0) values.push_back(extrapolated(cell, direction, fluid));
      }
    }
  }
  Unknowns middle;
  for (int c = 0; c < setup_->equation.size(); ++c) {
    const auto [least, most] =
        std::ranges::minmax(values, {}, [&](const Unknowns& value) { return value[c]; });
    middle[c] = (least[c] + most[c]) / 2;
  }
  return middle;
}

/// By a polynomial through six places that lie towards `fluid`, or as many as the fluid there is thick.
Unknowns ConservativePoints::extrapolated(Index cell, int direction, Index fluid) {
  const int inward = cell[direction] < fluid[direction] ? 1 : -1;
  int count = 1;
  while (count < 6 && inside(moved(fluid, direction, count * inward))) ++count;
  const Unknowns nearest = point(moved(cell, direction, inward));
  Unknowns value = nearest;
  double weight = count;  // Binomial coefficients, with alternating signs.
  for (int k = 2; k <= count; ++k) {
    weight *= -(count - k + 1.0) / k;
    const Unknowns other = point(moved(cell, direction, k * inward));
    for (int c = 0; c < setup_->equation.size(); ++c) value[c] += weight * (other[c] - nearest[c]);
  }
  return value;
}
// NOLINTEND(misc-no-recursion)

/// average = q + δ²q/24 − 17δ⁴q/5760 in each direction, and δx²δy²q/576 is shared between the two.
Unknowns ConservativePoints::face_term(Index above, int direction) {
  Unknowns term;
  const auto add_difference = [&](double weight, int reach, int across) {
    const Unknowns upper = point(moved(above, direction, reach - 1, across));
    const Unknowns lower = point(moved(above, direction, -reach, across));
    for (int c = 0; c < setup_->equation.size(); ++c) term[c] += weight * (upper[c] - lower[c]);
  };
  if (mesh_->dimensions == 2) {
    // The two that a mirror swaps meet each other first.
    for (const int across : {-1, 1, 0}) add_difference((across == 0 ? -2.0 : 1.0) / 1152, 1, across);
  }
  add_difference(1.0 / 24 + 51.0 / 5760, 1, 0);
  add_difference(-17.0 / 5760, 2, 0);
  return term;
}

ConservativePoints::Cell ConservativePoints::examine(Index cell) {
  const Equation& equation = setup_->equation;
  const Unknowns average =
      sample_fluid_cell(*setup_, *function_, *mesh_, cell[0], cell[1], 0, Sampling::averages);
  const Unknowns centre = point(cell);
  Unknowns excess;
  Unknowns variation;
  for (int d = 0; d < mesh_->dimensions; ++d) {
    const Unknowns lower = face_term(cell, d);
    const Unknowns upper = face_term(moved(cell, d, 1), d);
    for (int c = 0; c < equation.size(); ++c) excess[c] += upper[c] - lower[c];
    for (const int offset : {-2, -1, 1, 2}) {
      const Unknowns other = point(moved(cell, d, offset));
      for (int c = 0; c < equation.size(); ++c)
        variation[c] = std::max(variation[c], std::abs(other[c] - centre[c]));
    }
  }
  const Unknowns scales = equation.natural_scales(average);
  bool smooth = true;
  for (int c = 0; c < equation.size(); ++c) {
    smooth = smooth && std::abs(average[c] - centre[c] - excess[c]) <=
                           largest_smooth_defect * variation[c] + negligible_defect * scales[c];
  }
  return {average, smooth};
}

Unknowns ConservativePoints::limited_face_term(Index above, int direction) {
  const Unknowns term = face_term(above, direction);
  for (const int side : {-1, 1}) {
    const auto neighbour = inside(moved(above, direction, side < 0 ? -1 : 0));
    if (!neighbour) continue;
    // A cell's value is the mean of one such state for each face, so it is admissible if they all are.
    auto [state, smooth] = examined(*neighbour);
    for (int c = 0; c < setup_->equation.size(); ++c) state[c] += side * 2 * mesh_->dimensions * term[c];
    if (!smooth || !setup_->equation.admissible(state)) return {};
  }
  return term;
}

Unknowns ConservativePoints::at(int i, int j) {
  if (!inside({i, j})) return solid_cell;
  Unknowns excess;
  for (int d = 0; d < mesh_->dimensions; ++d) {
    const Unknowns lower = limited_face_term({i, j}, d);
    const Unknowns upper = limited_face_term(moved({i, j}, d, 1), d);
    for (int c = 0; c < setup_->equation.size(); ++c) excess[c] += upper[c] - lower[c];
  }
  Unknowns value = examined({i, j}).average;
  for (int c = 0; c < setup_->equation.size(); ++c) value[c] -= excess[c];
  return value;
}

}  // namespace fluxlab::detail
