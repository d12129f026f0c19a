#include "verification/checks/check.hpp"

#include <algorithm>
#include <cmath>

namespace fluxlab::verification {

bool Trial::takes(const Equation& equation) const {
  return (family == nullptr || family == equation.family) && scheme.flux().supports(equation);
}

Settings Trial::settings(double t_end) const {
  return {.scheme = scheme,
          .t_end = std::min(t_end, longest_time.value_or(t_end)),
          .cfl = cfl,
          .threads = 1,
          .guards = guards};
}

Settings Trial::unguarded(double t_end) const {
  Settings result = settings(t_end);
  result.guards = guards.value_or(Guards()).without({Guard::positivity});
  return result;
}

Solution run_to_end(const Setup& setup, const Settings& settings) {
  Simulation simulation(setup, settings);
  simulation.run();
  return solution_of(simulation, settings.scheme);
}

double worse(double worst, double value) { return std::isnan(value) ? HUGE_VAL : std::max(worst, value); }

double largest_difference(const Solution& a, const Solution& b) {
  double largest = 0;
  for (int j = 0; j < a.mesh.y.cells; ++j) {
    const Row first = a.row(j);
    const Row second = b.row(j);
    for (std::size_t i = 0; i < first.size(); ++i) {
      for (int c = 0; c < Unknowns::capacity; ++c)
        largest = worse(largest, std::abs(first[i][c] - second[i][c]));
    }
  }
  return largest;
}

}  // namespace fluxlab::verification
