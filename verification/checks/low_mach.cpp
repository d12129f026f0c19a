#include "verification/checks/low_mach.hpp"

#include <fmt/format.h>

#include "verification/checks/evidence.hpp"
#include "verification/checks/memo.hpp"

namespace fluxlab::verification {
namespace {

constexpr int cells_a_side = 32;
constexpr double slow = 0.01;
constexpr double moderate = 0.1;

struct Vortex {
  Profile energy = {"t", "kinetic energy kept", {}, {}, {}};
  /// The root mean square about its mean, over the background pressure. It is the largest in time, because
  /// it fades with the vortex.
  double pressure_error = 0;
};

Vortex run_vortex(const Trial& trial, double mach) {
  Problem problem = load_problem("gresho");
  // The peak speed is 1, and the problem's own pressure at the centre is 5.
  const double background = 1 / (problem.equation.gamma() * mach * mach);
  problem.initial = [own = problem.initial, background](double x, double y, double t) {
    return plus(own(x, y, t), background - 5, {0, 0, 0, 1});
  };
  Settings settings = trial.unguarded(0.4);
  settings.cells = {cells_a_side, cells_a_side};
  Simulation simulation(problem, settings);
  const auto mean_of = [&](const auto& f) {
    double sum = 0;
    for (int k = 0; k < cells_a_side * cells_a_side; ++k) sum += f(k % cells_a_side, k / cells_a_side);
    return sum / (cells_a_side * cells_a_side);
  };
  const auto kinetic = [&](int i, int j) {
    return problem.equation.kinetic_energy(simulation.conserved(i, j));
  };
  const auto error = [&](int i, int j) {
    const Mesh& mesh = simulation.mesh();
    return simulation.primitive(i, j)[3] - problem.initial(mesh.x.centre(i), mesh.y.centre(j), 0)[3];
  };
  Vortex vortex;
  const double start = mean_of(kinetic);
  constexpr int samples = 20;
  for (int k = 0; k <= samples; ++k) {
    advance_within_budget(simulation, settings.end_time(problem) * k / samples);
    vortex.energy.x.push_back(simulation.time());
    vortex.energy.computed.push_back(mean_of(kinetic) / start);
    vortex.energy.exact.push_back(1);
    const double heating = mean_of(error);
    const double variance = mean_of([&](int i, int j) { return std::pow(error(i, j) - heating, 2); });
    vortex.pressure_error = std::max(vortex.pressure_error, std::sqrt(variance) / background);
  }
  return vortex;
}

bool takes_vortex(const Trial& trial) { return trial.takes(load_problem("gresho").equation); }

Vortex vortex_at(const Trial& trial, double mach) {
  static Memo<Vortex> memo;
  return memo(fmt::format("{} {} {} {}", trial.scheme.with(trial.unguarded(0).fixed_guards()).name(),
                          trial.cfl, trial.longest_time.value_or(-1), mach),
              [=] { return run_vortex(trial, mach); });
}

}  // namespace

Measurement low_mach_gain(const Trial& trial) {
  if (!takes_vortex(trial)) return {};
  Measurement result{.limit = 1e-3};
  for (const double mach : {moderate, slow}) {
    const Profile energy = vortex_at(trial, mach).energy;
    const double gain = std::ranges::max(energy.computed) - 1;
    if (result.value && gain <= *result.value) continue;
    result.value = gain;
    result.profile = energy;
    result.profile->x_label = fmt::format("t (Mach {})", mach);
    if (!result.holds())
      result.note = fmt::format("at Mach {} the kinetic energy reaches {:.4g} of its start", mach, 1 + gain);
  }
  return result;
}

Measurement low_mach_loss(const Trial& trial) {
  if (!takes_vortex(trial)) return {};
  const Profile energy = vortex_at(trial, slow).energy;
  return {.value = std::abs(1 - energy.computed.back()),
          .limit = 0.1,
          .note = fmt::format("keeps {:.3f} at Mach {}, and {:.3f} at Mach {}", energy.computed.back(), slow,
                              vortex_at(trial, moderate).energy.computed.back(), moderate),
          .profile = energy};
}

Measurement low_mach_pressure(const Trial& trial) {
  if (!takes_vortex(trial)) return {};
  const double first = vortex_at(trial, moderate).pressure_error;
  const double second = vortex_at(trial, slow).pressure_error;
  return {.value = std::log(first / second) / std::log(moderate / slow),
          .limit = 1.8,
          .at_least = true,
          .note = fmt::format("{:.2g} of the pressure at Mach {}, and {:.2g} at Mach {}", first, moderate,
                              second, slow)};
}

}  // namespace fluxlab::verification
