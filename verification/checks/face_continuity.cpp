// Whether a flux's branches meet, as both states speed up together.
#include "verification/checks/exact_waves.hpp"
#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {
namespace {

/// Closes in on the part of [low, high] over which `f` changes least like the other parts.
std::array<double, 2> roughest_place(const std::function<Unknowns(double)>& f, double low, double high) {
  constexpr int parts = 4;
  std::array<Unknowns, parts + 1> values = {f(low), {}, {}, {}, f(high)};
  while (high - low > 1e-10) {
    const double width = (high - low) / parts;
    for (int k = 1; k < parts; ++k) values[k] = f(low + k * width);
    const Unknowns whole = plus(values[parts], -1, values[0]);
    Unknowns oddness;
    for (int k = 0; k < parts; ++k)
      oddness[k] = largest_magnitude(plus(plus(values[k + 1], -1, values[k]), -1.0 / parts, whole));
    const int part = largest_place(oddness);
    low += part * width;
    high = low + width;
    values = {values[part], {}, {}, {}, values[part + 1]};
  }
  return {low, high};
}

/// Enters the flux's jumps as the pair drifts by up to `mach` sound speeds each way, in as many stretches.
void sweep(Worst& worst, FaceFlux& flux, const StatePair& pair, double mach, int stretches) {
  const Equation& equation = flux.equation();
  const double stretch = 2 * mach * sound_speed(equation, pair.left) / stretches;
  const auto moving = [&](double by) { return drifted(equation, pair, by); };
  for (int k = 0; k < stretches; ++k) {
    const double start = (k - stretches / 2.0) * stretch;
    if (!is_allowed(equation, moving(start)) || !is_allowed(equation, moving(start + stretch))) continue;
    const auto [low, high] =
        roughest_place([&](double by) { return flux.dissipative_part(moving(by)); }, start, start + stretch);
    flux.compare(worst, moving(low), flux(moving(low)), flux(moving(high)), "a flow faster by 1e-10");
  }
}

/// `count` jumps of about `size` in every variable, about states at rest.
void sweep_jumps(Worst& worst, FaceFlux& flux, int count, double size, double mach, int stretches) {
  const Equation& equation = flux.equation();
  Random random(16);
  for (int choice = 0; choice < count && can_drift(equation); ++choice) {
    const Unknowns middle =
        equation.has_density() ? flow_state(equation, 0, 0.5, choice) : generic_state(equation, choice);
    StatePair pair = {middle, middle};
    for (int c = 0; c < equation.size(); ++c) {
      const double half = size / 2 * random.between(0.4, 1) * (random.below(2) == 0 ? 1 : -1) *
                          (equation.roles[c] == Variable::positive ? middle[c] : 1);
      pair.left[c] -= half;
      pair.right[c] += half;
    }
    sweep(worst, flux, pair, mach, stretches);
  }
}

}  // namespace

Measurement continuity(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) { sweep_jumps(worst, flux, 2, 0.8, 2.1, 13); });
  return worst.against(1e-7);
}

Measurement middle_continuity(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    if (flux.equation().has_density()) sweep_jumps(worst, flux, 3, 0.25, 0.45, 5);
  });
  return worst.against(1e-6);
}

Measurement weak_continuity(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) { sweep_jumps(worst, flux, 1, 1e-4, 1.5, 15); });
  return worst.against(2e-7);
}

Measurement sonic_continuity(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    for (const auto& [pair, wave] : sonic_jumps(flux.equation(), true)) sweep(worst, flux, pair, 0.045, 7);
  });
  return worst.against(5e-7);
}

}  // namespace fluxlab::verification
