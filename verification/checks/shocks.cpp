// How a scheme treats shocks, rarefactions and near-vacua.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cmath>

#include "verification/checks/card.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/exact/exact_solution.hpp"
#include "verification/measures/norms.hpp"

namespace fluxlab::verification {
namespace {

Settings guarded(const Trial& trial, const Problem& problem) {
  Settings settings = trial.settings(problem.t_end);
  settings.guard = true;
  return settings;
}

Profile profile_of(const Problem& problem, const Solution& computed, double t, int shown = 0) {
  const Solution exact =
      sampled(problem.equation, exact_solution(problem, t), computed.mesh, t, Sampling::averages);
  return {fmt::format("x ({})", problem.name), problem.equation.conserved_names[shown],
          centres(computed.mesh.x), component(computed.row(0), shown), component(exact.row(0), shown)};
}

/// Of the density, and of the tangential momentum if there is one.
std::vector<Profile> solve_tube(const Trial& trial, const Problem& problem) {
  const Settings settings = guarded(trial, problem);
  const Solution computed = run_to_end(problem, settings);
  std::vector profiles = {profile_of(problem, computed, settings.end_time(problem))};
  if (problem.mesh.dimensions == 2) {
    profiles.push_back(profile_of(problem, computed, settings.end_time(problem), 2));
    profiles.back().x_label = fmt::format("x ({}, shear)", problem.name);
  }
  return profiles;
}

/// A 1-D Riemann problem on [0, 1], as a single row of a 2-D mesh: mirrored, with γ = `gamma`, and with a
/// tangential velocity that halves across it.
Problem turned(const Problem& tube, double gamma) {
  const RiemannData data = tube.riemann.value_or(RiemannData());
  const double shear = std::sqrt(data.left[2] / data.left[0]);
  const auto state = [](const Unknowns& W, double v) {
    return fmt::format("{{ rho = {:.17e}, u = {:.17e}, v = {:.17e}, p = {:.17e} }}", W[0], -W[1], v, W[2]);
  };
  // A stiffer gas has faster waves, which must stay inside.
  const double t_end = 0.8 * tube.t_end;
  return parse_problem(
      fmt::format("gamma = {}\nt_end = {}\ncells = [{}, 1]\ndomain = {{ x = [0, 1], y = [0, 1] }}\n"
                  "riemann = {{ x0 = {}, left = {}, right = {} }}\n",
                  gamma, t_end, tube.mesh.x.cells, 1 - data.x0, state(data.right, shear / 2),
                  state(data.left, shear)),
      tube.name + " turned", "report card");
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

Measurement worst_tube(const Trial& trial, const std::vector<Problem>& tubes,
                       double (*measure)(const Profile&), double limit) {
  Measurement result{.limit = limit};
  for (const Problem& tube : tubes) {
    if (!trial.scheme.flux().supports(tube.equation)) continue;
    double worst = 0;
    for (Profile& profile : solve_tube(trial, tube)) {
      worst = worse(worst, measure(profile));
      if (result.value && worst <= *result.value) continue;
      result.value = worst;
      result.profile = std::move(profile);
    }
    result.note += fmt::format("{}{} {:.2g}", result.note.empty() ? "" : ", ", tube.name, worst);
  }
  return result;
}

/// Within five cells of the middle, over the first jump.
double steepest_step(const Profile& profile) {
  double steepest = 0;
  for (std::size_t i = profile.x.size() / 2 - 5; i < profile.x.size() / 2 + 4; ++i)
    steepest = std::max(steepest, std::abs(profile.computed[i + 1] - profile.computed[i]));
  return steepest / std::abs(profile.exact.front() - profile.exact.back());
}

/// A standing Mach 2 shock run backwards. It meets the jump conditions, but must open into a fan.
Problem expansion_shock(double gamma) {
  return parse_problem(fmt::format("gamma = {}\n", gamma) + R"toml(
    t_end = 0.1
    cells = [200]
    constants.compression = "(gamma + 1)/(gamma - 0.5)"
    domain.x = [0, 1]
    riemann.x0 = 0.5
    riemann.left = { rho = "compression", u = "2/compression", p = "(7*gamma + 1)/(gamma + 1)/gamma" }
    riemann.right = { rho = 1, u = 2, p = "1/gamma" }
  )toml",
                       "expansion shock", "report card");
}

}  // namespace

double error_in_cells(const Solution& computed, const Problem& problem, double t) {
  return smearing(profile_of(problem, computed, t));
}

Measurement shock_tubes(const Trial& trial) {
  std::vector<Problem> tubes;
  for (const char* name : {"sod", "sonic-sod", "lax", "strong-shock", "colliding-shocks"}) {
    tubes.push_back(load_problem(name));
    tubes.push_back(turned(tubes.back(), 5.0 / 3));
  }
  // Lax-Friedrichs' diffusion is 1/CFL times Rusanov's, and a jump spreads with its square root.
  const double allowance = reads_step(trial.scheme) ? std::max(1.0, 1 / std::sqrt(trial.cfl)) : 1;
  return worst_tube(trial, tubes, smearing, allowance * (trial.scheme.reconstruction().order == 1 ? 8 : 3));
}

Measurement overshoot(const Trial& trial) {
  return worst_tube(trial, {load_problem("sod"), load_problem("lax")}, excursion, 0.01);
}

Measurement entropy(const Trial& trial) {
  return worst_tube(trial, {expansion_shock(1.4), turned(expansion_shock(5.0 / 3), 5.0 / 3)}, steepest_step,
                    0.25);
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

Measurement carbuncle(const Trial& trial) {
  const Problem problem = load_problem("duct");
  const Solution end = as_primitive(run_to_end(problem, guarded(trial, problem)), problem.equation);
  Profile profile{"x", "largest |v| across the duct", centres(problem.mesh.x),
                  std::vector<double>(problem.mesh.x.cells)};
  for (const Row& row : all_rows(end)) {
    for (std::size_t i = 0; i < row.size(); ++i)
      profile.computed[i] = worse(profile.computed[i], std::abs(row[i][2]));
  }
  const double largest = std::ranges::max(profile.computed);
  return {.value = largest, .limit = 0.1, .profile = std::move(profile)};
}

}  // namespace fluxlab::verification
