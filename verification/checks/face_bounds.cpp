// What the exact flux obeys across any jump, however strong.
#include <fmt/format.h>

#include <numeric>

#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {
namespace {

/// ∂S/∂U for S = -ρ ln(p/ρ^γ)/(γ - 1), whose flux potential is ρu.
Unknowns entropy_variables(const Unknowns& W, double gamma) {
  const double coldness = W[0] / W[3];
  const double s = std::log(W[3]) - gamma * std::log(W[0]);
  return {(gamma - s) / (gamma - 1) - coldness * (W[1] * W[1] + W[2] * W[2]) / 2, coldness * W[1],
          coldness * W[2], -coldness};
}

/// Densities and pressures over four decades, which part or collide at up to several sound speeds.
std::vector<StatePair> violent_pairs() {
  Random random(11);
  const auto size = [&] { return std::ldexp(1.0, random.below(14) - 7); };
  const auto speed = [&] { return (random.below(33) - 16) / 4.0; };
  std::vector<StatePair> pairs(300);
  for (StatePair& pair : pairs)
    pair = {{size(), speed(), speed(), size()}, {size(), speed(), speed(), size()}};
  return pairs;
}

}  // namespace

Measurement passive_shear(const Trial& trial) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    for (const StatePair& pair : random_pairs(flux.equation(), 0, 156)) {
      const Unknowns found = flux(pair);
      Unknowns expected = found;
      expected[2] = found[0] * (found[0] > 0 ? pair.left : pair.right)[2];
      flux.compare(worst, pair, found, expected, "the mass flux times the upwind v");
    }
  });
  return worst.against(1e-10);
}

Measurement entropy_stable(const Trial& trial) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    const double gamma = flux.equation().gamma();
    for (const StatePair& pair : random_pairs(flux.equation(), 0, 468)) {
      const Unknowns jump =
          plus(entropy_variables(pair.right, gamma), -1, entropy_variables(pair.left, gamma));
      const Unknowns terms = times(jump, flux(pair));
      const double potential = pair.right[0] * pair.right[1] - pair.left[0] * pair.left[1];
      const double destroyed = std::reduce(terms.begin(), terms.end()) - potential;
      worst.include(destroyed / largest_magnitude(terms), [&] {
        return fmt::format("the face destroys entropy at the rate {:.4g}; {}", destroyed,
                           flux.describe(pair));
      });
    }
  });
  return worst.against(1e-10);
}

Measurement face_positivity(const Trial& trial) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    const Equation& gas = flux.equation();
    for (const StatePair& pair : violent_pairs()) {
      const std::array sides = {gas.to_conserved(pair.left), gas.to_conserved(pair.right)};
      const double step = 0.5 / std::max(gas.largest_speed(sides[0], 0), gas.largest_speed(sides[1], 0));
      flux.set_step(step);
      const Unknowns found = flux(pair);
      for (int side = 0; side < 2; ++side) {
        const Unknowns before = side == 0 ? pair.left : pair.right;
        const Unknowns after = gas.to_primitive(
            plus(sides[side], side == 0 ? -step : step, plus(found, -1, flux.physical(before))));
        const int c = after[0] > 0 ? 3 : 0;
        worst.include(-after[c] / before[c], [&] {
          return fmt::format("a step of Δt/Δx = {:.6g} leaves {} = {:.4g} on the {}; {}", step,
                             gas.primitive_names[c], after[c], side == 0 ? "left" : "right",
                             flux.describe(pair));
        });
      }
    }
  });
  return worst.against(0);
}

Measurement scalar_entropy(const Trial& trial) {
  Worst worst;
  for_each_direction(flux_alone(trial.scheme), [&](FaceFlux& flux) {
    if (flux.equation().size() > 1) return;
    for (const StatePair& pair : random_pairs(flux.equation(), flux.direction(), 90)) {
      const double found = flux(pair)[0];
      const double jump = pair.right[0] - pair.left[0];
      for (int k = 0; k <= 32; ++k) {
        const double within = pair.left[0] + jump * k / 32;
        const double bound = flux.physical({within})[0];
        worst.include(std::copysign(1.0, jump) * (found - bound) / std::max(1.0, std::abs(bound)), [&] {
          return fmt::format("the flux is {:.10g}, {} f({}) = {:.10g}; {}", found,
                             jump > 0 ? "above" : "below", within, bound, flux.describe(pair));
        });
      }
    }
  });
  return worst.against(1e-10);
}

}  // namespace fluxlab::verification
