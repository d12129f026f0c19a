#include "solver/sampling/sampling.hpp"

#include <fmt/format.h>

#include "solver/base/errors.hpp"
#include "solver/sampling/conservative_points.hpp"
#include "solver/sampling/quadrature.hpp"
#include "solver/sampling/solids.hpp"

namespace fluxlab {

const std::vector<std::string>& sampling_names() {
  static const std::vector<std::string> names = {"centres", "averages", "conservative"};
  return names;
}

Unknowns sample_cell(const Equation& equation, const StateFunction& function, const Mesh& mesh, int i, int j,
                     double t, Sampling sampling) {
  if (sampling == Sampling::averages) return detail::cell_average(equation, function, mesh, i, j, t);
  return equation.to_conserved(function(mesh.x.centre(i), mesh.dimensions == 2 ? mesh.y.centre(j) : 0, t));
}

void detail::sample_initial_data(const Setup& setup, const Mesh& mesh, Range rows, Sampling sampling,
                                 Field& field) {
  const StateFunction initial = checked(setup.equation, setup.initial, "the initial state");
  std::optional<ConservativePoints> points;
  if (sampling == Sampling::conservative) points.emplace(setup, initial, mesh);
  for (int j = rows.begin; j < rows.end; ++j) {
    for (int i = 0; i < mesh.x.cells; ++i) {
      const Unknowns cell =
          points ? points->at(i, j) : sample_fluid_cell(setup, initial, mesh, i, j, 0, sampling);
      if (!is_solid(cell)) field.set(i, j, cell);
    }
  }
}

StateFunction detail::checked(const Equation& equation, const StateFunction& function, std::string what) {
  const auto values = [equation, function, what = std::move(what)](double x, double y, double t) {
    const Unknowns primitive = function(x, y, t);
    if (!equation.admissible(equation.to_conserved(primitive))) {
      throw InputError(fmt::format("{} at x = {:.6g}{}{} is {}: {}", what, x,
                                   equation.dimensions == 2 ? fmt::format(", y = {:.6g}", y) : "",
                                   t != 0 ? fmt::format(", t = {:.6g}", t) : "", equation.describe(primitive),
                                   equation.objection_to(primitive)));
    }
    return primitive;
  };
  return StateFunction(values).varying_as(function);
}

}  // namespace fluxlab
