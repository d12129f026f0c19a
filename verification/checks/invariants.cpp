// What a scheme must leave as it is.
#include <fmt/format.h>

#include "verification/checks/exact_waves.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/measures/conserved_totals.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::verification {
namespace {

using Boundary = BoundaryCondition::Kind;

Solution initial_state(const Setup& setup) {
  return sampled(setup.equation, setup.initial, setup.mesh, 0, Sampling::centres);
}

/// How far a carried jump moves in a fluid at rest, while sound crosses the mesh.
Measurement drift_of_jump(const Trial& trial, Carried kind) {
  Measurement result{.limit = 1e-13};
  for (const Equation& equation : fullest_forms(trial)) {
    const std::vector<int> jumping = carried_variables(equation, kind);
    if (jumping.empty()) continue;
    const Unknowns rest = flow_state(equation, 0, 0);
    const StatePair pair = {across_contact(equation, kind, rest, 0.5),
                            across_contact(equation, kind, rest, -0.6)};
    if (!is_allowed(equation, pair) || is_driven(equation, pair.left) || is_driven(equation, pair.right))
      continue;
    Setup setup = unit_box(equation, {50, equation.dimensions}, Boundary::copy);
    setup.initial = [=](double x, double /*y*/, double /*t*/) { return x < 0.5 ? pair.left : pair.right; };
    const Solution start = initial_state(setup);
    const Solution end = run_within_budget(setup, trial.unguarded(1 / sound_speed(equation, rest)));
    const double change =
        largest_difference(start, end) / largest_magnitude(equation.to_conserved(pair.left));
    if (result.value && change <= *result.value) continue;
    const auto curve = [&](const Solution& s) {
      return component(as_primitive(s, equation).row(0), jumping[0]);
    };
    result.value = change;
    result.profile = Profile{fmt::format("x ({})", equation.name()), equation.primitive_names[jumping[0]],
                             centres(setup.mesh.x), curve(end), curve(start)};
  }
  return result;
}

/// A few steps, since nothing is known of how fast a user's equation moves.
Solution after_steps(const Setup& setup, const Settings& settings, int steps) {
  Simulation simulation(setup, settings);
  for (int step = 0; step < steps; ++step) simulation.step(settings.end_time(setup));
  return solution_of(simulation, settings.scheme);
}

void include_drift(Worst& worst, const Trial& trial, const Setup& setup, int steps) {
  const Equation& equation = setup.equation;
  const Settings settings = trial.settings(0.5);
  const Solution start = initial_state(setup);
  const Unknowns before = totals(start);
  const Unknowns after = totals(after_steps(setup, settings, steps));
  double size = 0;
  for (const Row& row : all_rows(start)) {
    for (const Unknowns& cell : row) size += largest_magnitude(cell);
  }
  size *= setup.mesh.x.spacing() * setup.mesh.y.spacing();
  const std::vector<bool> kept = conserved_totals(setup);
  std::vector<Unknowns> at_walls;
  for (int side = 0; side < 2 * equation.dimensions && !setup.periodic(0); ++side)
    at_walls.push_back(wall_signs(setup, side));
  for (int c = 0; c < equation.size(); ++c) {
    const bool pushed = std::ranges::any_of(at_walls, [c](const Unknowns& signs) { return signs[c] < 0; });
    if (!kept[c] || pushed || equation.is_potential(c)) continue;
    worst.include(std::abs(after[c] - before[c]) / size, [&] {
      return fmt::format("the total {} goes from {} to {} {}; {}", equation.conserved_names[c], before[c],
                         after[c], setup.periodic(0) ? "on a torus" : "between walls", label_of(equation));
    });
  }
}

}  // namespace

Measurement conservation(const Trial& trial) {
  Worst worst;
  if (Problem box = load_problem("implosion"); trial.takes(box.equation)) {
    box.mesh = box.mesh.with_cells({30, 26});
    include_drift(worst, trial, box, 200);
  }
  for (const Equation& equation : served_equations(trial)) {
    for (const Boundary sides : {Boundary::periodic, Boundary::wall}) {
      if (sides == Boundary::wall && !equation.has_walls()) continue;
      Setup setup = unit_box(equation, {19, equation.dimensions == 2 ? 14 : 1}, sides);
      Random random(2);
      std::vector<Row> rows(setup.mesh.y.cells, Row(setup.mesh.x.cells));
      for (Row& row : rows)
        std::ranges::generate(row, [&] { return short_state(random, equation, 0.3, 0.3); });
      setup.initial = cell_by_cell(setup.mesh, rows);
      include_drift(worst, trial, setup, 20);
    }
  }
  return worst.against(1e-12);
}

Measurement free_stream(const Trial& trial) {
  Worst worst;
  for (const Equation& equation : served_equations(trial)) {
    for (const double speed : {0.0, 0.5, 8.0}) {
      Random random(3);
      const Unknowns state = short_state(random, equation, 0.5, speed);
      if (!equation.admissible(equation.to_conserved(state))) continue;  // Not every equation knows rest.
      Setup setup = unit_box(equation, {11, equation.dimensions == 2 ? 7 : 1}, Boundary::copy);
      setup.initial = [state](double /*x*/, double /*y*/, double /*t*/) { return state; };
      const Solution end = after_steps(setup, trial.unguarded(0.2), 50);
      // A source changes the flow, and must leave it uniform.
      const Unknowns expected = is_driven(equation, state) ? end.row(0)[0] : equation.to_conserved(state);
      worst.include(
          largest_difference({end.mesh, [&](int /*j*/) { return Row(end.mesh.x.cells, expected); }}, end),
          [&] { return fmt::format("{}, at {}", label_of(equation), state_text(equation, state)); });
    }
  }
  return worst.against(1e-14);
}

Measurement stationary_contact(const Trial& trial) { return drift_of_jump(trial, Carried::contact); }
Measurement stationary_shear(const Trial& trial) { return drift_of_jump(trial, Carried::shear); }

}  // namespace fluxlab::verification
