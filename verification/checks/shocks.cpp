// How a scheme treats shocks, rarefactions and near-vacua.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "verification/checks/check.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::verification {
namespace {

Settings guarded(const Trial& trial, const Problem& problem) {
  Settings settings = trial.settings(problem.t_end);
  settings.guard = true;
  return settings;
}

Profile density_profile(const Problem& problem, const Solution& computed, double t) {
  const Solution exact =
      sampled(problem.equation, exact_solution(problem, t), computed.mesh, t, Sampling::averages);
  return {fmt::format("x ({})", problem.name), "rho", centres(computed.mesh.x), component(computed.row(0), 0),
          component(exact.row(0), 0)};
}

Profile solve_tube(const Trial& trial, const Problem& problem) {
  const Settings settings = guarded(trial, problem);
  return density_profile(problem, run_to_end(problem, settings), settings.end_time(problem));
}

double smearing(const Profile& profile) {
  double error = 0;
  for (std::size_t i = 0; i < profile.x.size(); ++i)
    error += std::abs(profile.computed[i] - profile.exact[i]);
  return error / total_variation(profile.exact);
}

double excursion(const Profile& profile) {
  const auto [low, high] = std::ranges::minmax(profile.computed);
  const auto [exact_low, exact_high] = std::ranges::minmax(profile.exact);
  return std::max({high - exact_high, exact_low - low, 0.0}) / (exact_high - exact_low);
}

Measurement worst_tube(const Trial& trial, const std::vector<std::string>& names,
                       double (*measure)(const Profile&), double limit) {
  Measurement result{.limit = limit};
  for (const std::string& name : names) {
    Profile profile = solve_tube(trial, load_problem(name));
    const double value = measure(profile);
    result.note += fmt::format("{}{} {:.2g}", result.note.empty() ? "" : ", ", name, value);
    if (result.value && value <= *result.value) continue;
    result.value = value;
    result.profile = std::move(profile);
  }
  return result;
}

}  // namespace

double error_in_cells(const Solution& computed, const Problem& problem, double t) {
  return smearing(density_profile(problem, computed, t));
}

Measurement shock_tubes(const Trial& trial) {
  return worst_tube(trial, {"sod", "sonic-sod", "lax", "strong-shock", "colliding-shocks"}, smearing,
                    trial.scheme.reconstruction().order == 1 ? 8 : 3);
}

Measurement overshoot(const Trial& trial) { return worst_tube(trial, {"sod", "lax"}, excursion, 0.01); }

Measurement entropy(const Trial& trial) {
  // A standing Mach 2 shock run backwards. It meets the jump conditions, but must open into a fan.
  const Problem problem = parse_problem(R"(
    t_end = 0.1
    cells = [200]
    domain.x = [0, 1]
    riemann = { x0 = 0.5, left = { rho = "8/3", u = 0.75, p = "4.5/gamma" }, right = { rho = 1, u = 2, p = "1/gamma" } }
  )",
                                        "expansion shock", "entropy check");
  Profile profile = solve_tube(trial, problem);
  double steepest = 0;
  for (std::size_t i = 95; i < 104; ++i)
    steepest = std::max(steepest, std::abs(profile.computed[i + 1] - profile.computed[i]));
  return {.value = steepest / (8.0 / 3 - 1), .limit = 0.25, .profile = std::move(profile)};
}

Measurement positivity(const Trial& trial) {
  Progress total;
  std::vector<std::string> needing;
  for (const char* name :
       {"double-rarefaction", "near-vacuum", "leblanc", "noh", "stationary-contact", "blast-wave"}) {
    const Problem problem = load_problem(name);
    Simulation simulation(problem, guarded(trial, problem));
    simulation.run();
    const Progress& counts = simulation.progress();
    total.guarded_faces += counts.guarded_faces;
    total.guarded_cells += counts.guarded_cells;
    total.halved_steps += counts.halved_steps;
    // Until the guard first acts the run is the unguarded one, which would stop there.
    if (counts.guarded_faces + counts.guarded_cells + counts.halved_steps > 0) needing.emplace_back(name);
  }
  return {.value = static_cast<double>(total.guarded_faces + total.guarded_cells + total.halved_steps),
          .limit = 0,
          .note = needing.empty()
                      ? "survives all six problems without the guard"
                      : fmt::format("{} faces, {} cells, {} halved steps; without the guard it stops on {}",
                                    total.guarded_faces, total.guarded_cells, total.halved_steps,
                                    fmt::join(needing, ", "))};
}

Measurement odd_even(const Trial& trial) {
  const Problem problem = load_problem("odd-even");
  const Solution end = as_primitive(run_to_end(problem, guarded(trial, problem)), problem.equation);
  constexpr int nudged_column = 50;
  Profile profile{"y", "p / rho^gamma behind the shock", centres(problem.mesh.y), {}};
  for (int j = 0; j < problem.mesh.y.cells; ++j) {
    const Unknowns cell = end.row(j)[nudged_column];
    profile.computed.push_back(cell[3] / std::pow(cell[0], problem.equation.gamma()));
  }
  double largest = 0;
  for (std::size_t j = 1; j < profile.x.size(); ++j)
    largest = std::max(largest, std::abs(profile.computed[j] - profile.computed[j - 1]));
  return {.value = largest, .limit = 0.05, .profile = std::move(profile)};
}

}  // namespace fluxlab::verification
