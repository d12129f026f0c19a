#include "verification/measures/random_states.hpp"

#include "solver/catalogue/carried_fields.hpp"

namespace fluxlab::verification {

std::optional<std::array<double, 2>> range_of(const Equation& equation, int variable) {
  const auto& variables = equation.family->variables;
  const auto own = std::ranges::find(variables, equation.primitive_names[variable], &Variable::name);
  return own == variables.end() ? std::nullopt : own->range;
}

Unknowns carrying(const Equation& equation, Unknowns primitive, const Unknowns& fields) {
  for (int c = 0; c < equation.size(); ++c) {
    if (const auto f = detail::field_named(*equation.family, equation.primitive_names[c]))
      primitive[c] = fields[*f];
  }
  return primitive;
}

LocalState among_fields(const Equation& equation, const Unknowns& primitive, const Unknowns& fields) {
  return {equation.to_conserved(carrying(equation, primitive, fields)), fields};
}

Unknowns Random::state(const Equation& equation, double spread, double speed) {
  Unknowns values{};
  for (int c = 0; c < equation.size(); ++c) {
    const auto usual = equation.roles[c] == Variable::positive ? std::array{1 - spread, 1 + spread}
                                                               : std::array{-speed, speed};
    const auto [low, high] = range_of(equation, c).value_or(usual);
    values[c] = equation.is_potential(c) ? 0 : between(low, high);
  }
  return carrying(equation, values, equation.standard_fields());
}

std::vector<Row> Random::states(const Equation& equation, Cells cells, double spread, double speed) {
  std::vector<Row> rows(cells.y, Row(cells.x));
  for (Row& row : rows) {
    for (Unknowns& cell : row) cell = state(equation, spread, speed);
  }
  return rows;
}

StateFunction cell_by_cell(const Mesh& mesh, std::vector<Row> states) {
  return [mesh, states = std::move(states)](double x, double y, double /*t*/) {
    const auto index = [](const Axis& axis, double position) {
      return static_cast<std::size_t>((position - axis.lower) / axis.spacing());
    };
    return states.at(index(mesh.y, y)).at(index(mesh.x, x));
  };
}

std::vector<Equation> sample_equations() {
  static const std::vector with_chosen_constants = {
      Equation::euler(1),
      Equation::euler(2, 5.0 / 3),
      Equation::shallow_water(1),
      Equation::shallow_water(2, 1),
      Equation::burgers(1),
      Equation::burgers(2),
      Equation::linear({{{0.25, 1, 0}, {0, 0.25, 1}, {0, 1, 0.25}}}),
      Equation::linear({{{0, 4, 0}, {0.5, 0, 0}, {0, 0, 0}}, {{0, 0, 4}, {0, 0, 0}, {0.5, 0, 0}}})};
  std::vector equations = with_chosen_constants;
  for (const EquationFamily& family : registry().equations()) {
    if (std::ranges::count(equations, &family, &Equation::family) > 0) continue;
    for (const int dimensions : {1, 2}) {
      std::map<std::string, double> constants;
      for (const Constant& constant : family.form_in(dimensions).constants)
        constants[constant.name] = constant.standard.value_or(std::max(constant.above, 0.0) + 0.75);
      if (family.has_form_in(dimensions))
        equations.push_back(Equation::named(family.name, dimensions, constants));
    }
  }
  return equations;
}

Setup unit_box(const Equation& equation, Cells cells, BoundaryCondition::Kind sides) {
  Setup setup{.equation = equation, .mesh = Mesh{.dimensions = equation.dimensions}.with_cells(cells)};
  setup.sides.fill({{.kind = sides}});
  setup.sampling = Sampling::centres;
  return setup;
}

}  // namespace fluxlab::verification
