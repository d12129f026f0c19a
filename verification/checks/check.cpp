#include "verification/checks/check.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "solver/base/errors.hpp"
#include "verification/measures/random_states.hpp"

namespace fluxlab::verification {

bool Trial::takes(const Equation& equation) const {
  if ((family != nullptr && family->name != equation.name()) || !scheme.flux().supports(equation))
    return false;
  if (!equation.has_products() && scheme.variables() != Variables::equilibrium) return true;
  Setup setup = unit_box(equation, {1, 1}, BoundaryCondition::Kind::copy);
  setup.initial = [](double /*x*/, double /*y*/, double /*t*/) { return Unknowns(); };
  return !is_refused(setup, {.scheme = scheme, .cfl = cfl});
}

Settings Trial::settings(double t_end) const {
  return {.scheme = scheme,
          .t_end = std::min(t_end, longest_time.value_or(t_end)),
          .cfl = cfl,
          .sampling = Sampling::centres,  // The checks' limits were measured so.
          .threads = 1,
          .guards = guards};
}

Settings Trial::unguarded(double t_end) const {
  Settings result = settings(t_end);
  result.guards = guards.value_or(Guards()).without({Guard::positivity});
  return result;
}

bool is_refused(const Setup& setup, const Settings& settings) try {
  settings.validate(setup);
  return false;
} catch (const InputError&) {
  return true;
}

Solution run_to_end(const Setup& setup, const Settings& settings) {
  Simulation simulation(setup, settings);
  simulation.run();
  return solution_of(simulation, settings.scheme);
}

void advance_within_budget(Simulation& simulation, double t) {
  const double first = simulation.time_step();
  const double budget = 30 * ((t - simulation.time()) / first + 10);
  for (std::int64_t steps = 0; simulation.time() < t; ++steps) {
    if (static_cast<double>(steps) > budget) {
      throw Breakdown(fmt::format(
          "after {} steps it is only at t = {:.3g} of {:.3g}, and the step has gone from {:.3g} to {:.3g}",
          steps, simulation.time(), t, first, simulation.time_step()));
    }
    simulation.step(t);
  }
}

Solution run_within_budget(const Setup& setup, const Settings& settings) {
  Simulation simulation(setup, settings);
  advance_within_budget(simulation, settings.end_time(setup));
  return solution_of(simulation, settings.scheme);
}

double worse(double worst, double value) { return std::isnan(value) ? HUGE_VAL : std::max(worst, value); }

double largest_difference(const Solution& a, const Solution& b) {
  double largest = 0;
  for (int j = 0; j < a.mesh.y.cells; ++j) {
    const Row first = a.row(j);
    const Row second = b.row(j);
    for (std::size_t i = 0; i < first.size(); ++i) {
      if (is_solid(first[i]) && is_solid(second[i])) continue;
      for (int c = 0; c < Unknowns::capacity; ++c)
        largest = worse(largest, std::abs(first[i][c] - second[i][c]));
    }
  }
  return largest;
}

}  // namespace fluxlab::verification
