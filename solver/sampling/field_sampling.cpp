#include "solver/sampling/field_sampling.hpp"

#include "solver/sampling/quadrature.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// The means of up to four functions over a cell.
Unknowns means(const Setup& setup, const StateFunction& functions, const Mesh& mesh, int i, int j) {
  static const Equation plain =
      Equation::linear({Matrix(FixedField::most, std::vector<double>(FixedField::most))});
  return fluid_average(setup, plain, functions, mesh, i, j, 0);
}

/// The mean depth of a lake and the mean of its bed add up to more than its level where the bed rises out of
/// it. There the bed is lowered. Elsewhere this only takes away the difference between two quadratures.
Unknowns means_under(const StateFunction& water, const Setup& setup, int bed, const Mesh& mesh, int i,
                     int j) {
  Span levels = {HUGE_VAL, -HUGE_VAL};
  double lowest_land = HUGE_VAL;
  const auto noting = [&](const StateFunction& function) {
    return StateFunction([&](double x, double y, double t) {
             const Unknowns state = water(x, y, t);
             const Unknowns fields = setup.fields(x, y, t);
             const double level = state[0] + fields[bed];
             if (state[0] > 0) levels = {std::min(levels.lower, level), std::max(levels.upper, level)};
             if (state[0] == 0) lowest_land = std::min(lowest_land, level);
             return &function == &water ? state : fields;
           })
        .varying_as(function);
  };
  const double depth = fluid_average(setup, setup.equation, noting(water), mesh, i, j, 0)[0];
  if (depth == 0) return means(setup, setup.fields, mesh, i, j);
  const auto is_lake = [&] {
    const double rounding = 1e-14 * (std::abs(levels.lower) + depth);
    return levels.width() <= rounding && lowest_land >= levels.lower - rounding;
  };
  Unknowns fields = means(setup, is_lake() ? noting(setup.fields) : setup.fields, mesh, i, j);
  if (is_lake()) fields[bed] = levels.lower - depth;
  return fields;
}

}  // namespace

Unknowns sample_fields(const Setup& setup, const Mesh& mesh, int i, int j, Sampling sampling) {
  const std::array centre = {mesh.x.centre(i), mesh.dimensions == 2 ? mesh.y.centre(j) : 0};
  const bool is_ghost = !Range{0, mesh.x.cells}.contains(i) || !Range{0, mesh.y.cells}.contains(j);
  if (!is_ghost && is_solid(setup, mesh, i, j)) return solid_cell;
  if (sampling != Sampling::averages || !setup.fields) return setup.fields_at(centre[0], centre[1]);
  const auto bed = setup.equation.bed();
  const StateFunction& water = setup.steady ? setup.steady : setup.initial;
  // Where both are plain they share their nodes, and a lake is level as it is.
  if (!bed || is_ghost || (is_plain(water, mesh, i, j) && is_plain(setup.fields, mesh, i, j)))
    return means(setup, setup.fields, mesh, i, j);
  return means_under(water, setup, *bed, mesh, i, j);
}

}  // namespace fluxlab::detail
