// What must not depend on which way the mesh faces.
#include <algorithm>

#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {
namespace {

enum class Reflection { in_x, in_y, in_diagonal };

/// Components 1 and 2 are the velocities, as in all the built-in 2-D sample equations but Burgers'.
std::vector<Row> reflected(const std::vector<Row>& rows, Reflection reflection, bool scalar) {
  const std::size_t n = rows.size();
  std::vector<Row> result = rows;
  for (std::size_t j = 0; j < n; ++j) {
    for (std::size_t i = 0; i < n; ++i) {
      Unknowns& cell = result[j][i];
      if (reflection == Reflection::in_diagonal) {
        cell = rows[i][j];
        if (!scalar) std::swap(cell[1], cell[2]);
      } else if (scalar) {  // Burgers' equation has one mirror: x, y and u all change sign.
        cell = {-rows[n - 1 - j][n - 1 - i][0]};
      } else {
        cell = reflection == Reflection::in_x ? rows[j][n - 1 - i] : rows[n - 1 - j][i];
        cell[reflection == Reflection::in_x ? 1 : 2] *= -1;
      }
    }
  }
  return result;
}

Solution from_rows(const Mesh& mesh, const std::vector<Row>& rows) {
  return {mesh, [rows](int j) { return rows[j]; }};
}

}  // namespace

Measurement symmetry(const Trial& trial) {
  constexpr int n = 13;
  Settings settings = trial.settings(0.1);
  settings.guard = true;
  std::optional<double> worst;
  for (const Equation& equation : served_equations(trial.scheme)) {
    // The last bit depends on the equation's formulas too, and a user's has promised nothing.
    if (equation.dimensions == 1 || !is_built_in(equation)) continue;
    Setup setup = unit_box(equation, {n, n}, BoundaryCondition::Kind::free);
    const auto evolve = [&](const std::vector<Row>& start) {
      setup.initial = cell_by_cell(setup.mesh, start);
      Simulation simulation(setup, settings);
      for (int step = 0; step < 10; ++step) simulation.step(settings.end_time(setup));
      return all_rows(solution_of(simulation, trial.scheme));
    };
    // Rough enough for the guard to act, with a patch at rest for the standing waves.
    auto start = Random(4).states(equation, {n, n}, 0.9, 1.5);
    for (int j = 0; j < 5; ++j) std::fill_n(start[j].begin(), 7, Random(5).state(equation, 0.5, 0));
    const auto end = evolve(start);
    for (const Reflection reflection : {Reflection::in_x, Reflection::in_y, Reflection::in_diagonal}) {
      const auto image = [&](const std::vector<Row>& rows) {
        return reflected(rows, reflection, equation.size() == 1);
      };
      worst = worse(worst.value_or(0), largest_difference(from_rows(setup.mesh, image(end)),
                                                          from_rows(setup.mesh, evolve(image(start)))));
    }
  }
  return {.value = worst, .limit = 0};
}

Measurement dimension(const Trial& trial) {
  constexpr int n = 60;
  Problem tube = load_problem("sonic-sod");
  tube.mesh.x.cells = n;
  Settings settings = trial.settings(tube.t_end);
  settings.guard = true;
  settings.dt = trial.cfl / n / 3;  // No wave here is faster than 3.
  Row expected = run_to_end(tube, settings).row(0);
  // Lax-Friedrichs and FORCE share their diffusion between the directions, so only x and y must agree.
  const bool differs_in_2d = reads_step(trial.scheme);

  double worst = 0;
  for (int direction = 0; direction < 2; ++direction) {
    const auto lifted = [&](const Unknowns& v) {
      return direction == 0 ? Unknowns{v[0], v[1], 0, v[2]} : Unknowns{v[0], 0, v[1], v[2]};
    };
    Setup setup = unit_box(Equation::euler(2), direction == 0 ? Cells{n, 3} : Cells{3, n},
                           BoundaryCondition::Kind::free);
    setup.initial = [&](double x, double y, double t) {
      return lifted(tube.initial.all(direction == 0 ? x : y, 0, t));
    };
    const auto expected_row = [&](int j) {
      Row row(setup.mesh.x.cells);
      for (int i = 0; i < setup.mesh.x.cells; ++i) row[i] = lifted(expected[direction == 0 ? i : j]);
      return row;
    };
    const Solution computed = run_to_end(setup, settings);
    if (differs_in_2d && direction == 0) {
      std::ranges::transform(computed.row(0), expected.begin(), [](const Unknowns& v) {
        return Unknowns{v[0], v[1], v[3]};
      });
    }
    worst = worse(worst, largest_difference(computed, {setup.mesh, expected_row}));
  }
  return {.value = worst, .limit = 1e-12};
}

}  // namespace fluxlab::verification
