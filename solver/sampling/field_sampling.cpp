#include "solver/sampling/field_sampling.hpp"

#include "solver/sampling/quadrature.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab::detail {
namespace {

/// The means of up to four functions over a cell.
Unknowns means(const StateFunction& functions, const Mesh& mesh, int i, int j) {
  static const Equation plain =
      Equation::linear({Matrix(FixedField::most, std::vector<double>(FixedField::most))});
  return cell_average(plain, functions, mesh, i, j, 0);
}

/// The mean depth of a lake and the mean of its bed add up to more than its level where the bed rises out of
/// it. There the bed is lowered. Elsewhere this only takes away the difference between two quadratures.
double bed_under(const StateFunction& water, const StateFunction& fields, const Equation& equation,
                 const Mesh& mesh, int i, int j, double mean_bed) {
  const int bed = equation.bed().value_or(0);
  const double mean_depth = cell_average(equation, water, mesh, i, j, 0)[0];
  if (mean_depth == 0) return mean_bed;
  std::array<double, 2> levels = {HUGE_VAL, -HUGE_VAL};
  means(
      [&](double at_x, double at_y, double t) {
        const double h = water(at_x, at_y, t)[0];
        const double level = h + fields(at_x, at_y, t)[bed];
        if (h > 0) levels = {std::min(levels[0], level), std::max(levels[1], level)};
        return Unknowns{h};
      },
      mesh, i, j);
  const bool is_level = std::abs(levels[1] - levels[0]) <= 1e-14 * (std::abs(levels[0]) + mean_depth);
  const double under_level = levels[0] - mean_depth;
  return is_level && under_level <= mean_bed + 1e-4 * mean_depth ? under_level : mean_bed;
}

}  // namespace

Unknowns sample_fields(const Setup& setup, const Mesh& mesh, int i, int j, Sampling sampling, bool goes_on) {
  const std::array centre = {mesh.x.centre(i), mesh.dimensions == 2 ? mesh.y.centre(j) : 0};
  const bool is_ghost = !Range{0, mesh.x.cells}.contains(i) || !Range{0, mesh.y.cells}.contains(j);
  if (!is_ghost && is_solid(setup, mesh, i, j)) return solid_cell;
  if (sampling != Sampling::averages || !setup.fields) return setup.fields_at(centre[0], centre[1]);
  const StateFunction given = within_fluid(setup, setup.fields, centre);
  Unknowns fields = means(given, mesh, i, j);
  if (const auto bed = setup.equation.bed(); bed && (!is_ghost || goes_on)) {
    const StateFunction water = within_fluid(setup, setup.steady ? setup.steady : setup.initial, centre);
    fields[*bed] = bed_under(water, given, setup.equation, mesh, i, j, fields[*bed]);
  }
  return fields;
}

}  // namespace fluxlab::detail
