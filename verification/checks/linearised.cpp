#include "verification/checks/linearised.hpp"

namespace fluxlab::verification {

Linearised linearise(FaceFlux& flux, const Unknowns& primitive, double step, double dt) {
  const Equation& equation = flux.equation();
  const int direction = flux.direction();
  const Unknowns U = equation.to_conserved(primitive);
  Linearised result{primitive, equation.speeds(U, direction), equation.largest_speed(U, direction)};
  flux.set_step(dt > 0 ? dt : linear_cfl / result.fastest);
  for (int wave = 0; wave < equation.size(); ++wave) {
    Unknowns unit;
    unit[wave] = 1;
    const Unknowns vector = equation.from_waves(primitive, unit, direction);
    // The size is judged in primitive variables, which a fast flow does not inflate.
    const double probe = small_step * largest_magnitude(U) / largest_magnitude(vector);
    const Unknowns change = plus(equation.to_primitive(plus(U, probe, vector)), -1, primitive);
    const double size = equation.has_density() ? primitive[0] : largest_magnitude(primitive);
    const double amplitude = step * size * probe / largest_magnitude(change);
    const Unknowns low = plus(U, -amplitude / 2, vector);
    const Unknowns high = plus(U, amplitude / 2, vector);
    const Unknowns difference =
        plus(flux.between_conserved(high, low), -1, flux.between_conserved(low, high));
    result.response[wave] = plus({}, 1 / amplitude, equation.to_waves(primitive, difference, direction));
  }
  return result;
}

Unknowns gas_state(const Equation& gas, double mach, double tangential_mach) {
  return {1, mach, tangential_mach, 1 / gas.gamma()};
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
    const Linearised small = linearise(flux, gas_state(gas, mach, 0), small_step);
    const Linearised finite = linearise(flux, gas_state(gas, mach, 0), finite_step);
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
