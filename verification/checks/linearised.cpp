#include "verification/checks/linearised.hpp"

namespace fluxlab::verification {

Linearised linearise(FaceFlux& flux, const Unknowns& primitive, double step, double dt) {
  const Equation& equation = flux.equation();
  const int direction = flux.direction();
  const Unknowns U = equation.to_conserved(primitive);
  Linearised result{primitive, equation.speeds(U, direction), equation.largest_speed(U, direction)};
  flux.set_step(dt > 0 ? dt : linear_cfl / result.fastest);
  for (int wave = 0; wave < equation.size(); ++wave) {
    const Unknowns vector = eigenvector(equation, primitive, wave, direction);
    const Unknowns low = plus(U, -step / 2, vector);
    const Unknowns high = plus(U, step / 2, vector);
    const Unknowns difference =
        plus(flux.between_conserved(high, low), -1, flux.between_conserved(low, high));
    const double strength = step * equation.to_waves(primitive, vector, direction)[wave];
    result.response[wave] = plus({}, 1 / strength, equation.to_waves(primitive, difference, direction));
  }
  return result;
}

std::vector<Unknowns> uniform_flows(const Equation& equation, const std::vector<double>& mach_numbers) {
  std::vector<Unknowns> states;
  if (!equation.has_eigenvectors()) return states;
  Random random(12);
  for (const double mach : mach_numbers) {
    if (!equation.has_density()) {
      states.push_back(short_state(random, equation, 0.5, states.size() % 2 == 0 ? 0.5 : 4));
      continue;
    }
    for (int choice = 0; const double tangential : {0.0, mach, -0.7})
      states.push_back(flow_state(equation, mach, tangential, choice++));
  }
  std::erase_if(states, [&](const Unknowns& state) {
    return !is_allowed(equation, state) || equation.largest_speed(equation.to_conserved(state), 0) < 0.05;
  });
  return states;
}

std::vector<double> sample_mach_numbers() {
  std::vector<double> numbers;
  for (const double mach : {1e-3, 0.01, 0.05, 0.2, 0.5, 0.8, 1.25, 2.0, 10.0}) {
    numbers.push_back(mach);
    numbers.push_back(-mach);
  }
  return numbers;
}

DampingCurves damping_curves(const Scheme& scheme, const std::vector<double>& mach_numbers) {
  const Equation gas = Equation::euler(2);
  if (!scheme.flux().supports(gas)) return {};
  FaceFlux flux(flux_alone(scheme), gas);
  DampingCurves curves{.mach = mach_numbers, .over_upwind = {}, .finite = {}, .coupling = {}};
  for (const double mach : mach_numbers) {
    const Linearised small = linearise(flux, flow_state(gas, mach, 0), small_step);
    const Linearised finite = linearise(flux, flow_state(gas, mach, 0), finite_step);
    double coupling = 0;
    for (int wave = 0; wave < gas.size(); ++wave) {
      curves.over_upwind[wave].push_back(small.damping(wave) / small.upwind(wave));
      curves.finite[wave].push_back(finite.damping(wave) / finite.upwind(wave));
      Unknowns others = small.response[wave];
      others[wave] = 0;
      coupling = std::max(coupling, largest_magnitude(others) / small.fastest);
    }
    curves.coupling.push_back(coupling);
  }
  return curves;
}

}  // namespace fluxlab::verification
