// What the exact flux obeys across any jump, however strong.
#include <fmt/format.h>

#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"
#include "verification/checks/memo.hpp"

namespace fluxlab::verification {
namespace {

/// v = ∂S/∂U, by central differences.
Unknowns entropy_variables(const Equation& equation, const Unknowns& U) {
  Unknowns variables;
  for (int c = 0; c < equation.size(); ++c) {
    const double step = 1e-5 * std::max(std::abs(U[c]), 0.1);
    for (const auto& [steps, weight] :
         {std::pair(-2, 1), std::pair(-1, -8), std::pair(1, 8), std::pair(2, -1)}) {
      Unknowns moved = U;
      moved[c] += steps * step;
      variables[c] += weight / (12 * step) * equation.entropy(moved);
    }
  }
  return variables;
}

/// Tadmor's inequality is [v]·F ≤ [ψ], where dψ = F·dv.
struct EntropyJump {
  StatePair pair;
  Unknowns variables;
  double potential;
};

/// By the trapezoidal rule along a straight line in the primitive variables, with Romberg's extrapolation.
EntropyJump entropy_jump(const Equation& equation, const StatePair& pair) {
  constexpr int levels = 6;
  constexpr int parts = 1 << (levels - 1);
  Row variables;
  Row fluxes;
  for (int k = 0; k <= parts; ++k) {
    const Unknowns U =
        equation.to_conserved(plus(pair.left, 1.0 * k / parts, plus(pair.right, -1, pair.left)));
    variables.push_back(entropy_variables(equation, U));
    fluxes.push_back(equation.flux(U, 0));
  }
  std::array<double, levels> sums = {};
  for (int level = 0; level < levels; ++level) {
    for (int k = 0, stride = 1 << level; k < parts; k += stride)
      sums[level] +=
          dot(plus(fluxes[k], 1, fluxes[k + stride]), plus(variables[k + stride], -1, variables[k])) / 2;
  }
  for (int round = 1; round < levels - 1; ++round) {
    for (int level = 0; level + round < levels; ++level)
      sums[level] += (sums[level] - sums[level + 1]) / (std::pow(4, round) - 1);
  }
  return {pair, plus(variables.back(), -1, variables.front()), sums[0]};
}

const std::vector<EntropyJump>& entropy_jumps(const Equation& equation) {
  static Memo<std::vector<EntropyJump>> memo;
  return memo(label_of(equation), [equation] {
    std::vector<EntropyJump> jumps;
    for (const StatePair& pair : random_pairs(equation, 0, equation.has_entropy() ? 390 : 0)) {
      if (largest_of(product_of(equation, pair)) > 0) continue;  // The inequality is for a conservation law.
      const EntropyJump jump = entropy_jump(equation, pair);
      jumps.push_back(jump);
      jumps.push_back({{pair.right, pair.left}, plus({}, -1, jump.variables), -jump.potential});
    }
    return jumps;
  });
}

/// Positive variables over four decades, which part or collide at up to several sound speeds.
std::vector<StatePair> violent_pairs(const Equation& equation) {
  Random random(11);
  const auto draw = [&] {
    Unknowns state = random.state(equation, 0, 0);
    for (int c = 0; c < equation.size(); ++c) {
      if (range_of(equation, c)) continue;
      state[c] = equation.roles[c] == Variable::positive ? std::ldexp(1.0, random.below(14) - 7)
                                                         : (random.below(33) - 16) / 4.0;
    }
    return state;
  };
  std::vector<StatePair> pairs(300);
  for (StatePair& pair : pairs) pair = {draw(), draw()};
  std::erase_if(pairs, [&](const StatePair& pair) { return !is_allowed(equation, pair); });
  return pairs;
}

void include_first_order_step(Worst& worst, FaceFlux& flux, const StatePair& pair) {
  const Equation& equation = flux.equation();
  const std::array sides = {equation.to_conserved(pair.left), equation.to_conserved(pair.right)};
  const double step =
      0.5 / std::max(equation.largest_speed(sides[0], 0), equation.largest_speed(sides[1], 0));
  flux.set_step(step);
  const Unknowns found = flux(pair);
  for (int side = 0; side < 2; ++side) {
    const Unknowns before = side == 0 ? pair.left : pair.right;
    const Unknowns after = equation.to_primitive(
        plus(sides[side], side == 0 ? -step : step, plus(found, -1, flux.one_sided(pair, side))));
    for (int c = 0; c < equation.size(); ++c) {
      if (equation.roles[c] != Variable::positive) continue;
      worst.include(-after[c] / before[c], [&] {
        return fmt::format("a step of Δt/Δx = {:.6g} leaves {} = {:.4g} on the {}; {}", step,
                           equation.primitive_names[c], after[c], side == 0 ? "left" : "right",
                           flux.describe(pair));
      });
      if (!(after[c] > 0)) break;  // The later variables may be divided by this one.
    }
  }
}

}  // namespace

Measurement entropy_stable(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    for (const EntropyJump& jump : entropy_jumps(flux.equation())) {
      const Unknowns found = flux(jump.pair);
      const double destroyed = dot(jump.variables, found) - jump.potential;
      worst.include(destroyed / std::max(1.0, largest_magnitude(times(jump.variables, found))), [&] {
        return fmt::format("the face destroys entropy at the rate {:.4g}; {}", destroyed,
                           flux.describe(jump.pair));
      });
    }
  });
  return worst.against(1e-6);
}

Measurement face_positivity(const Trial& trial) {
  Worst worst;
  for_each_variant(trial, [&](FaceFlux& flux) {
    if (std::ranges::count(flux.equation().roles, Variable::positive) == 0) return;
    for (const StatePair& pair : violent_pairs(flux.equation())) include_first_order_step(worst, flux, pair);
  });
  return worst.against(0);
}

Measurement scalar_entropy(const Trial& trial) {
  Worst worst;
  for_each_direction(flux_alone(trial), [&](FaceFlux& flux) {
    if (flux.equation().size() > 1 || has_own_products(flux.equation())) return;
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
