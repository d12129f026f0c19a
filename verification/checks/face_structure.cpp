// How a flux is built. None of these is a merit: they tell which published constructions it can be one of.
#include <fmt/format.h>

#include "verification/checks/exact_waves.hpp"
#include "verification/checks/face_checks.hpp"
#include "verification/checks/linearised.hpp"

namespace fluxlab::verification {
namespace {

/// A state within `size` of a subsonic flow, in which no wave is near standing.
Unknowns near_flow(Random& random, const Equation& equation, int sample, double size) {
  Unknowns state = equation.has_density() ? flow_state(equation, sample % 2 == 0 ? 0.55 : 0.03, 0.4)
                                          : generic_state(equation);
  for (int c = 0; c < equation.size(); ++c) state[c] *= 1 + size * random.between(-1, 1);
  return state;
}

/// The speed at which a small jump in the normal velocity is damped.
double velocity_damping(FaceFlux& flux, double mach) {
  const Unknowns state = flow_state(flux.equation(), mach, 0);
  const StatePair pair = {plus(state, -1e-6, {0, 1}), plus(state, 1e-6, {0, 1})};
  return -flux.dissipative_part(pair)[1] / (1e-6 * state[0]);
}

}  // namespace

Measurement split(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    Random random(17);
    for (int sample = 0; sample < 6; ++sample) {
      const auto draw = [&] { return near_flow(random, flux.equation(), sample, 0.05); };
      const StatePair pair = {draw(), draw()};
      const StatePair other = {draw(), draw()};
      if (!is_allowed(flux.equation(), pair) || !is_allowed(flux.equation(), other)) continue;
      const Unknowns crossed = plus(flux({pair.left, other.right}), 1, flux({other.left, pair.right}));
      const Unknowns found = flux(pair);
      Unknowns expected = plus(crossed, -1, flux(other));
      // Some splittings upwind these by the sign of the mass flux.
      for (const int c : carried_variables(flux.equation(), Carried::shear)) expected[c] = found[c];
      flux.compare(worst, pair, found, expected, "a sum F⁺(left) + F⁻(right)");
    }
  });
  return worst.against(1e-10);
}

Measurement enthalpy(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    const Equation& equation = flux.equation();
    const auto pressure = std::find(equation.roles.begin() + 1, equation.roles.end(), Variable::positive);
    if (!equation.has_density() || pressure == equation.roles.end()) return;
    const auto c = pressure - equation.roles.begin();
    const auto carried = [&](const Unknowns& state) {
      return flux.physical(state)[c] / flux.physical(state)[0];
    };
    Random random(18);
    for (int sample = 0; sample < 6; ++sample) {
      StatePair pair = {near_flow(random, equation, sample, 0.1), near_flow(random, equation, sample, 0.1)};
      for (int iteration = 0; iteration < 4; ++iteration) {
        Unknowns nudged = pair.right;
        nudged[c] += 1e-4;
        pair.right[c] +=
            1e-4 * (carried(pair.left) - carried(pair.right)) / (carried(nudged) - carried(pair.right));
      }
      if (!is_allowed(equation, pair)) continue;
      const Unknowns found = flux(pair);
      Unknowns expected = found;
      expected[c] = found[0] * carried(pair.left);
      flux.compare(worst, pair, found, expected, "the mass flux times the enthalpy");
    }
  });
  return worst.against(1e-10);
}

Measurement passive_shear(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    for (const int c : carried_variables(flux.equation(), Carried::shear)) {
      for (const StatePair& pair : random_pairs(flux.equation(), 0, 78)) {
        const Unknowns found = flux(pair);
        Unknowns expected = found;
        expected[c] = found[0] * (found[0] > 0 ? pair.left : pair.right)[c];
        flux.compare(worst, pair, found, expected, "the mass flux times the upwind value");
      }
    }
  });
  return worst.against(1e-10);
}

Measurement all_speed(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    const Equation& equation = flux.equation();
    if (!equation.has_density() || !is_allowed(equation, flow_state(equation, 2, 0))) return;
    // A correction for slow flow is gone in fast flow, and a dropped term is not.
    if (equation.has_eigenvectors() &&
        linearise(flux, flow_state(equation, 2, 0), small_step).gap_to_upwind(equation.size() - 1) > 0.01)
      worst.include(1,
                    [&] { return "it is not upwind for the fastest wave at Mach 2; " + label_of(equation); });
    const double slow = velocity_damping(flux, 1e-3);
    const double fast = velocity_damping(flux, 0.9);
    worst.include(std::abs(slow) / std::max(fast, 1e-6), [&] {
      return fmt::format(
          "a jump in the velocity is damped at the speed {:.4g} at Mach 0.001, and {:.4g} at Mach 0.9; {}",
          slow, fast, label_of(equation));
    });
  });
  return worst.against(0.1);
}

Measurement additive(const Trial& trial) {
  constexpr double size = 1e-6;
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    Random random(19);
    for (int sample = 0; sample < 8; ++sample) {
      const auto draw = [&] { return near_flow(random, flux.equation(), sample, size); };
      const StatePair pair = {draw(), draw()};
      const Unknowns between = draw();
      const Unknowns parts =
          plus(flux.dissipative_part({pair.left, between}), 1, flux.dissipative_part({between, pair.right}));
      const double gap = largest_magnitude(plus(flux.dissipative_part(pair), -1, parts));
      worst.include(gap / (size * std::max(1.0, largest_magnitude(flux.physical(between)))), [&] {
        return fmt::format("the dissipation is {:.3g} off the sum of those of two parts of the jump; {}", gap,
                           flux.describe(pair));
      });
    }
  });
  return worst.against(1e-4);
}

}  // namespace fluxlab::verification
