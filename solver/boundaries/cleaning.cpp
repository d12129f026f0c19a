#include "solver/boundaries/cleaning.hpp"

#include <numeric>
#include <utility>

#include "solver/base/errors.hpp"
#include "solver/boundaries/border.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab {
namespace {

/// Of the greatest field. Less than this at a wall is the tail of a field that does not reach it.
constexpr double least_crossing_field = 1e-3;
/// Of the potential, in the time that the cleaning waves take to cross a cell: Mignone and Tzeferacos (2010).
constexpr double decay_rate = 0.4;

double shorter_side(const Mesh& mesh) { return std::min(mesh.x.spacing(), mesh.y.spacing()); }

std::array<double, 2> initial_field(const Setup& setup, const Cleaning& cleaning, double x, double y) try {
  if (is_solid(setup, x, y)) return {};
  const Unknowns state = setup.initial(x, y, 0);
  return {std::abs(state[cleaning.field[0]]), std::abs(state[cleaning.field[1]])};
} catch (const InputError&) {
  return {};  // The run reports it if its own mesh meets it.
}

double greatest_field(const Setup& setup, const Cleaning& cleaning) {
  double greatest = 0;
  for (const auto [x, y] : setup.mesh.lattice(32, 32)) {
    const auto inside = initial_field(setup, cleaning, x, y);
    greatest = std::max({greatest, inside[0], inside[1]});
  }
  return greatest;
}

/// The field through a perfect conductor never changes, so the initial data decide.
bool field_crosses_wall(const Setup& setup, int side) {
  const Equation& equation = setup.equation;
  const auto& field = equation.family->solenoidal;
  if (!field) return false;
  if (!equation.cleaning) return equation.constant(field->components[0]).value_or(0) != 0;

  if (!setup.has(side, BoundaryCondition::Kind::wall)) return false;
  const detail::Border border{setup.mesh.with_cells({1024, 1024}), side};
  double through = 0;
  for (int k = 0; k < border.tangent().cells; ++k) {
    const auto [x, y] = border.point(border.place(k), -1e-9);  // Data need have no value on the wall itself.
    if (detail::condition_at(setup.sides[side], {x, y}, 0).kind == BoundaryCondition::Kind::wall)
      through = std::max(through, initial_field(setup, *equation.cleaning, x, y)[side / 2]);
  }
  return through > least_crossing_field * greatest_field(setup, *equation.cleaning);
}

/// For cells -1 to the last + 1 of row j: whether they hold fluid, or stand for cells that do.
std::vector<bool> fluid_in_row(const Setup& setup, const Mesh& mesh, int j) {
  std::vector<bool> fluid;
  for (int i = -1; i <= mesh.x.cells; ++i)
    fluid.push_back(detail::fluid_cell(setup, mesh, {i, j}).has_value());
  return fluid;
}

/// Calls visit(i, j, open) for the fluid cells of some rows. `open` tells, by side, whether fluid lies there.
void for_each_fluid_cell(const Setup& setup, const Mesh& mesh, Range rows, const auto& visit) {
  std::vector<bool> above = fluid_in_row(setup, mesh, rows.begin);
  std::vector<bool> here = fluid_in_row(setup, mesh, rows.begin - 1);
  for (int j = rows.begin; j < rows.end; ++j) {
    const auto below = std::exchange(here, std::exchange(above, fluid_in_row(setup, mesh, j + 1)));
    for (int i = 0; i < mesh.x.cells; ++i) {
      if (here[i + 1]) visit(i, j, std::array<bool, 4>{here[i], here[i + 2], below[i + 1], above[i + 1]});
    }
  }
}

/// The greatest field through the walls on each side of the fluid.
std::array<double, 4> field_through_solid(const Setup& setup, const Cleaning& cleaning, const Mesh& mesh) {
  std::array<double, 4> through{};
  const auto meet = [&](int side, int i, int j) {
    const int direction = side / 2;
    const Axis& axis = mesh.axis(direction);
    const int step = side % 2 == 0 ? -1 : 1;
    const std::array centre = {mesh.x.centre(i), mesh.y.centre(j)};
    const int next = (direction == 0 ? i : j) + step;
    const bool wraps = !Range{0, axis.cells}.contains(next);
    if (wraps && !setup.periodic(direction)) return;
    std::array beyond = centre;
    beyond[direction] = wraps ? centre[direction] + step * (0.5 - 1e-9) * axis.spacing() : axis.centre(next);
    const auto [x, y] =
        is_solid(setup, beyond[0], beyond[1]) ? detail::wall_between(setup, centre, beyond) : beyond;
    const auto field =
        initial_field(setup, cleaning, std::lerp(x, centre[0], 1e-9), std::lerp(y, centre[1], 1e-9));
    through[side] = std::max(through[side], field[direction]);
  };
  for_each_fluid_cell(setup, mesh, {0, mesh.y.cells}, [&](int i, int j, std::array<bool, 4> open) {
    for (int side = 0; side < 4; ++side) {
      if (!open[side]) meet(side, i, j);
    }
  });
  return through;
}

}  // namespace

std::array<Unknowns, 4> solid_wall_signs(const Setup& setup, const Mesh& mesh) {
  const auto& cleaning = setup.equation.cleaning;
  const bool may_cross = cleaning && setup.solid;
  const auto through = may_cross ? field_through_solid(setup, *cleaning, mesh) : std::array<double, 4>();
  const double least = may_cross ? least_crossing_field * greatest_field(setup, *cleaning) : 0;
  std::array<Unknowns, 4> signs;
  for (int side = 0; side < 4; ++side)
    signs[side] = setup.equation.wall_signs(side / 2, through[side] > least);
  return signs;
}

Unknowns wall_signs(const Setup& setup, int side) {
  return setup.equation.wall_signs(side / 2, field_crosses_wall(setup, side));
}

double detail::cleaning_speed(const Mesh& mesh, const Speeds& speeds) {
  const double side = shorter_side(mesh);
  return std::max(speeds[0] * (side / mesh.x.spacing()), speeds[1] * (side / mesh.y.spacing()));
}

double detail::potential_decay(const Mesh& mesh, double speed, double dt) {
  return std::exp(-decay_rate * speed * dt / shorter_side(mesh));
}

Divergence detail::measure_divergence(const Setup& setup, const Mesh& mesh, const Field& cells, Team& team) {
  const auto [in_x, in_y] = setup.equation.cleaning.value_or(Cleaning()).field;
  // Row by row, so that the sums do not depend on how the mesh is split.
  std::vector<double> counts(mesh.y.cells);
  std::vector<double> sums = counts;
  std::vector<double> squares = counts;
  double largest = 0;
  const auto at = [&](int c, int i, int j) { return cells.row(j)[c * cells.stride() + i]; };
  for_each_fluid_cell(setup, mesh, team.rows(mesh), [&](int i, int j, std::array<bool, 4> open) {
    if (std::ranges::count(open, false) > 0) return;
    const double size = std::abs((at(in_x, i + 1, j) - at(in_x, i - 1, j)) / (2 * mesh.x.spacing()) +
                                 (at(in_y, i, j + 1) - at(in_y, i, j - 1)) / (2 * mesh.y.spacing()));
    ++counts[j];
    sums[j] += size;
    squares[j] += at(in_x, i, j) * at(in_x, i, j) + at(in_y, i, j) * at(in_y, i, j);
    largest = std::max(largest, size);
  });
  const auto total = [&](std::vector<double>& by_row) {
    team.maximise(by_row);
    return std::accumulate(by_row.begin(), by_row.end(), 0.0);
  };
  team.maximise({&largest, 1});
  const double count = std::max(total(counts), 1.0);
  return {total(sums) / count, largest, std::sqrt(total(squares) / count) / shorter_side(mesh)};
}

}  // namespace fluxlab
