#include <fmt/format.h>

#include "solver/problems/problem.hpp"
#include "verification/checks/check.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::verification {
namespace {

/// The order of the L1 density error between a mesh and one twice as fine.
double order_on(const Trial& trial, const std::string& name, int coarse, double t_end) {
  const Problem problem = load_problem(name);
  Settings settings = trial.settings(t_end);
  // Second order and below cannot tell averages from point values, which are cheaper.
  settings.sampling =
      trial.scheme.reconstruction().order > 2 ? meaning_of_unknowns(trial.scheme) : Sampling::centres;
  const auto error = [&](int refinement) {
    settings.cells = {coarse * refinement, problem.mesh.dimensions == 2 ? coarse * refinement : 1};
    settings.cfl = cfl_for_order(trial.scheme, trial.cfl, refinement);
    const Solution computed = run_to_end(problem, settings);
    const Solution exact = sampled(problem.equation, problem.exact, computed.mesh, settings.end_time(problem),
                                   settings.sampling);
    return errors(computed, exact, problem.equation)[0].error.l1;
  };
  const double coarse_error = error(1);
  return observed_order(coarse_error, error(2), 2);
}

}  // namespace

Measurement order(const Trial& trial) {
  const Reconstruction& reconstruction = trial.scheme.reconstruction();
  const std::array found = {order_on(trial, "density-wave", 128, 1), order_on(trial, "vortex", 160, 0.25)};
  const std::array designed = {reconstruction.order_in(1), reconstruction.order_in(2)};
  const auto limit = [&](int k) { return designed[k] - (designed[k] > 2 ? 0.5 : 0.2); };
  const int nearer = found[0] - limit(0) < found[1] - limit(1) || std::isnan(found[0]) ? 0 : 1;
  return {.value = found[nearer],
          .limit = limit(nearer),
          .at_least = true,
          .note = fmt::format("{:.2f} in 1-D, {:.2f} in 2-D, designed {}{}", found[0], found[1], designed[0],
                              designed[1] == designed[0] ? "" : fmt::format(" and {}", designed[1]))};
}

}  // namespace fluxlab::verification
