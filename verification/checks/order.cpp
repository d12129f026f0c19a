#include <fmt/format.h>

#include <numbers>

#include "solver/engine/quadrature.hpp"
#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/checks/memo.hpp"
#include "verification/measures/grid.hpp"
#include "verification/measures/norms.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::verification {
namespace {

/// Its averages take as long as a run, and serve every scheme on the card.
const Solution& exact_on(const Problem& problem, const Mesh& mesh, const Settings& settings) {
  static Memo<Solution> memo;
  const double t = settings.end_time(problem);
  return memo(
      fmt::format("{} {} {} {}", problem.name, mesh.label(), t, static_cast<int>(settings.sampling)),
      [=] { return remembered(sampled(problem.equation, problem.exact, mesh, t, settings.sampling)); });
}

/// The order of the L1 density error between a mesh and one twice as fine.
double order_on(const Trial& trial, const Problem& problem, int coarse, double t_end) {
  Settings settings = trial.unguarded(t_end);
  // Second order and below cannot tell averages from point values, which are cheaper.
  settings.sampling =
      trial.scheme.reconstruction().order > 2 ? meaning_of_unknowns(trial.scheme) : Sampling::centres;
  const auto error = [&](int refinement) {
    settings.cells = {coarse * refinement, problem.mesh.dimensions == 2 ? coarse * refinement : 1};
    settings.cfl = cfl_for_order(trial.scheme, trial.cfl, refinement);
    const Solution computed = run_within_budget(problem, settings);
    const Solution& exact = exact_on(problem, computed.mesh, settings);
    return errors(computed, exact, problem.equation)[0].error.l1;
  };
  const double coarse_error = error(1);
  return observed_order(coarse_error, error(2), 2);
}

/// For an equation with no exact solution at hand: from three meshes, on a wave in every variable that is
/// too gentle to break.
double order_from_meshes(const Trial& trial, const Equation& equation) {
  const Unknowns middle = generic_state(equation);
  const double amplitude = 0.03;
  Setup setup = unit_box(equation, {1, 1}, BoundaryCondition::Kind::periodic);
  const auto wave = [&](double x) {
    Unknowns state = middle;
    for (int c = 0; c < equation.size(); ++c)
      state[c] *= 1 + amplitude * std::sin(2 * std::numbers::pi * x + 2 * c);
    return state;
  };
  Settings settings =
      trial.unguarded(0.2 / std::max(equation.largest_speed(equation.to_conserved(middle), 0), 0.5));
  const Sampling meaning = meaning_of_unknowns(trial.scheme);
  settings.sampling = Sampling::centres;
  std::vector<Solution> solutions;
  for (const int cells : {100, 200, 400}) {
    settings.cells = {cells, 1};
    // The general quadrature would search each cell's whole height for jumps.
    setup.initial = [&, cells](double x, double /*y*/, double /*t*/) {
      if (meaning != Sampling::averages) return wave(x);
      Unknowns mean = {};
      for (const detail::Node& node : detail::gauss_nodes({x, 0}, {1.0 / cells, 0}, 1))
        add_share(mean, node.weight, equation.to_conserved(wave(node.x)));
      return equation.to_primitive(mean);
    };
    solutions.push_back(run_within_budget(setup, settings));
    solutions.back().sampling = meaning;
  }
  const auto change = [&](int k) {
    const Solution finer = restricted(solutions[k + 1], {solutions[k].mesh.x.cells, 1}, meaning);
    return combined_error(errors(solutions[k], finer, equation), equation);
  };
  return observed_order(change(0), change(1), 2);
}

/// A reconstruction that loses order at extrema may lose as much in a whole run. The narrow margin is for
/// those whose results on these meshes are known.
double least_order(const Trial& trial, int designed) {
  const bool known = is_built_in(trial.scheme.reconstruction());
  const double expected = known ? designed
                                : std::clamp(std::round(extremum_order(trial).value.value_or(0)),
                                             std::min(2.0, 1.0 * designed), 1.0 * designed);
  return expected - (known && designed <= 2 ? 0.2 : 0.5);
}

}  // namespace

Measurement order(const Trial& trial) {
  const Reconstruction& reconstruction = trial.scheme.reconstruction();
  Measurement result{.at_least = true};
  const auto include = [&](double found, double limit, const std::string& where) {
    result.note += fmt::format("{}{:.2f} on {}", result.note.empty() ? "" : ", ", found, where);
    if (result.value && (std::isnan(*result.value) || found - limit >= *result.value - result.limit)) return;
    result.value = found;
    result.limit = limit;
  };
  std::vector<Equation> others = fullest_forms(trial);
  for (const auto& [name, cells, t_end] :
       {std::tuple("density-wave", 128, 1.0), std::tuple("vortex", 160, 0.25)}) {
    const Problem problem = load_problem(name);
    if (!trial.takes(problem.equation)) continue;
    std::erase_if(others,
                  [&](const Equation& equation) { return equation.family == problem.equation.family; });
    include(order_on(trial, problem, cells, t_end),
            least_order(trial, reconstruction.order_in(problem.mesh.dimensions)), name);
  }
  for (const Equation& equation : others) {
    include(order_from_meshes(trial, equation), std::min(reconstruction.order, 2) - 0.5,
            "a smooth wave of " + equation.name());
  }
  return result;
}

}  // namespace fluxlab::verification
