#include "verification/checks/order.hpp"

#include <fmt/format.h>

#include <numbers>
#include <utility>

#include "solver/sampling/quadrature.hpp"
#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/checks/memo.hpp"
#include "verification/checks/switches.hpp"
#include "verification/checks/tableau.hpp"
#include "verification/checks/time_error.hpp"
#include "verification/measures/grid.hpp"
#include "verification/measures/norms.hpp"
#include "verification/measures/transfer.hpp"

namespace fluxlab::verification {
namespace {

constexpr std::string_view below_declared = "below the declared";

/// Its averages take as long as a run, and serve every scheme on the card.
const Solution& exact_on(const Problem& problem, const Mesh& mesh, const Settings& settings) {
  static Memo<Solution> memo;
  const double t = settings.end_time(problem);
  return memo(
      fmt::format("{} {} {} {}", problem.name, mesh.label(), t, static_cast<int>(settings.sampling)),
      [=] { return remembered(sampled(problem.equation, problem.exact, mesh, t, settings.sampling)); });
}

const Integrator& highest_integrator() {
  return *std::ranges::max_element(built_ins().integrators(), {}, &Integrator::order);
}

/// By how many orders the error in time falls more slowly than that in space. It is zero where no built-in
/// integrator would help.
double orders_lacking_in_time(const Trial& trial) {
  const int in_time = order_of_stages(trial.scheme.integrator());
  const double lacking = face_order(trial).value.value_or(0) - in_time;
  return in_time >= 2 && in_time < highest_integrator().order && lacking >= 1.5 ? lacking : 0;
}

/// The density's error, with steps chosen as `converge` chooses them. The choice on a mesh half as fine can
/// spare this one its trials.
StepChoice error_on(const Trial& trial, const Problem& problem, int cells, double t_end,
                    const StepChoice* coarser = nullptr) {
  Settings settings = trial.unguarded(t_end);

  settings.cells = {cells, problem.mesh.dimensions == 2 ? cells : 1};
  // Second order and below cannot tell averages from point values, which are cheaper.
  settings.sampling =
      face_order(trial).value.value_or(0) > 2.5 ? meaning_of_unknowns(trial.scheme) : Sampling::centres;
  const double cfl = trial.cfl * (coarser != nullptr ? coarser->factor : 1);
  std::map<double, SteppedSolution> runs;
  const auto solve = [&](double factor) {
    if (!runs.contains(factor)) {
      settings.cfl = factor * cfl;
      Simulation simulation(problem, settings);
      advance_within_budget(simulation, settings.end_time(problem));
      runs[factor] = {solution_of(simulation, settings.scheme), simulation.progress()};
    }
    return std::optional(runs[factor]);
  };
  const auto judge = [&](double factor) {
    const Solution computed = solve(factor)->solution;
    return std::vector{errors(computed, exact_on(problem, computed.mesh, settings), problem.equation)[0]};
  };
  const int order_in_time = order_of_stages(settings.scheme.integrator());
  if (coarser != nullptr) {
    StepChoice same{1, judge(1), {std::nullopt}};
    const double time_error =
        coarser->shares[0].value_or(0) * coarser->errors[0].error.l1 / std::exp2(order_in_time);
    if (coarser->reason == StepChoice::Reason::as_given ||
        time_error < largest_time_share * same.errors[0].error.l1)
      return same;
  }
  // Forward Euler would need thousands of times its steps, and a better integrator is cheaper than shorter
  // ones.
  const bool may_shorten = order_in_time > 1 && (coarser != nullptr || orders_lacking_in_time(trial) == 0);
  return choose_step({problem.equation, settings.scheme, cfl, solve, judge}, may_shorten);
}

/// The order of the L1 density error between a mesh and one twice as fine. Empty if the steps hide it. The
/// trial may be given a better integrator.
std::optional<double> order_on(Trial& trial, const Problem& problem, int cells, double t_end) {
  StepChoice coarse = error_on(trial, problem, cells, t_end);
  // The order in space is the same under any integrator, and the integrator has checks of its own.
  if (const double lacking = orders_lacking_in_time(trial);
      lacking > 0 && coarse.shares[0].value_or(1) * std::exp2(lacking) > largest_time_share) {
    trial.scheme = trial.scheme.with(Scheme::Part::integrator, highest_integrator().name);
    coarse = error_on(trial, problem, cells, t_end);
  }
  StepChoice fine = error_on(trial, problem, 2 * cells, t_end, &coarse);
  // A high order reaches rounding on these meshes, and shows on coarser ones.
  while (cells > 12 && fine.errors[0].error.l1 < 50 * fine.errors[0].rounding_level) {
    cells /= 2;
    fine = std::exchange(coarse, error_on(trial, problem, cells, t_end));
  }
  if (coarse.hides(0) || fine.hides(0)) return std::nullopt;
  return observed_order(coarse.errors[0].error.l1, fine.errors[0].error.l1, 2);
}

std::string change_of_integrator(const Trial& named, const Trial& as_run) {
  const std::string& taken = as_run.scheme.integrator().name;
  return taken == named.scheme.integrator().name ? "" : " by " + taken;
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
  const bool known = is_built_in(trial.scheme.reconstruction()) && trial.scheme.reconstruction().order <= 5;
  const double expected = known ? designed
                                : std::clamp(std::round(extremum_order(trial).value.value_or(0)),
                                             std::min(2.0, 1.0 * designed), 1.0 * designed);
  return expected - (known && designed <= 2 ? 0.2 : 0.5);
}

/// Published indicators fire near the extrema of a smooth flow. The order is then that of the stand-in, which
/// as a limiter may lose one more there.
double least_order_if_switched(const Scheme& scheme) { return std::max(0.5, lowest_order(scheme) - 1.0); }

bool switches_fire(const Trial& trial, const Problem& problem, int cells, double t_end) {
  if (trial.scheme.switches().empty()) return false;
  Settings settings = trial.unguarded(t_end);
  settings.cells = {cells, problem.mesh.dimensions == 2 ? cells : 1};
  Simulation simulation(problem, settings);
  advance_within_budget(simulation, settings.end_time(problem));
  return std::ranges::any_of(simulation.progress().switched_faces,
                             [](const auto& entry) { return entry.second > 0; });
}

/// Above sixth order the usual meshes would only show rounding, and at great cost.
int coarse_cells(const Trial& trial, const Problem& problem) {
  const bool is_high = face_order(trial).value.value_or(0) > 6.5;
  if (problem.mesh.dimensions == 2) return is_high ? 80 : 160;
  return is_high ? 32 : 128;
}

double least_order_on_waves(const Scheme& scheme) {
  const double limit = std::min(scheme.reconstruction().order, 2) - 0.5;
  return scheme.switches().empty() ? limit : std::min(limit, least_order_if_switched(scheme));
}

}  // namespace

bool is_below_declared(const Measurement& order) {
  return order.note.find(below_declared) != std::string::npos;
}

Measurement order(const Trial& trial) {
  const Reconstruction& reconstruction = trial.scheme.reconstruction();
  Measurement result{.at_least = true};
  const auto remark = [&](const std::string& text) {
    result.note += (result.note.empty() ? "" : ", ") + text;
  };
  const auto include = [&](double found, double limit) {
    if (result.value && (std::isnan(*result.value) || found - limit >= *result.value - result.limit)) return;
    result.value = found;
    result.limit = limit;
  };
  std::vector<Equation> others = fullest_forms(trial);
  for (const auto& [name, t_end] : {std::pair("density-wave", 1.0), std::pair("vortex", 0.25)}) {
    const Problem problem = load_problem(name);
    if (!trial.takes(problem.equation)) continue;
    std::erase_if(others,
                  [&](const Equation& equation) { return equation.family == problem.equation.family; });
    const int declared = reconstruction.order_in(problem.mesh.dimensions);
    const int cells = coarse_cells(trial, problem);
    Trial as_run = trial;
    const auto found = order_on(as_run, problem, cells, t_end);
    if (!found) {
      remark(fmt::format("the error in time hides the order on {}", name));
      continue;
    }
    // Some waves of the vortex have no slope anywhere, and there ENO and some WENO weights lose a further
    // order.
    const bool may_lose = problem.mesh.dimensions == 2 && declared > 2 && !is_built_in(reconstruction);
    const double limit = least_order(trial, declared - (may_lose ? 1 : 0));
    const bool is_switched = *found < limit && switches_fire(trial, problem, cells, t_end);
    include(*found, is_switched ? std::min(limit, least_order_if_switched(trial.scheme)) : limit);
    remark(fmt::format("{:.2f} on {}{}{}", *found, name, change_of_integrator(trial, as_run),
                       is_switched ? " with the switch firing" : ""));
    if (*found < declared - 0.5) result.note += fmt::format(" ({} {})", below_declared, declared);
  }
  for (const Equation& equation : others) {
    const double found = order_from_meshes(trial, equation);
    include(found, least_order_on_waves(trial.scheme));
    // These runs keep their CFL number, so a higher figure may be the integrator's.
    remark(fmt::format("{} on a smooth wave of {}", found > 2.5 ? "above 2" : fmt::format("{:.2f}", found),
                       equation.name()));
  }
  return result;
}

}  // namespace fluxlab::verification
