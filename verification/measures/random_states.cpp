#include "verification/measures/random_states.hpp"

namespace fluxlab::verification {

Values Random::state(const Equation& equation, double spread, double speed) {
  Values values{};
  for (int c = 0; c < equation.size(); ++c) {
    const bool positive = equation.has_density() && (c == 0 || c > equation.dimensions);
    values[c] = positive ? between(1 - spread, 1 + spread) : between(-speed, speed);
  }
  return values;
}

std::vector<Row> Random::states(const Equation& equation, Cells cells, double spread, double speed) {
  std::vector<Row> rows(cells.y, Row(cells.x));
  for (Row& row : rows) {
    for (Values& cell : row) cell = state(equation, spread, speed);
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
  return {Equation::euler(1),
          Equation::euler(2, 5.0 / 3),
          Equation::shallow_water(1),
          Equation::shallow_water(2, 1),
          Equation::burgers(1),
          Equation::burgers(2),
          Equation::linear({{{0.25, 1, 0}, {0, 0.25, 1}, {0, 1, 0.25}}}),
          Equation::linear({{{0, 4, 0}, {0.5, 0, 0}, {0, 0, 0}}, {{0, 0, 4}, {0, 0, 0}, {0.5, 0, 0}}})};
}

Setup unit_box(const Equation& equation, Cells cells, BoundaryCondition::Kind sides) {
  Setup setup{.equation = equation, .mesh = Mesh{.dimensions = equation.dimensions}.with_cells(cells)};
  setup.sides.fill({{.kind = sides}});
  return setup;
}

}  // namespace fluxlab::verification
