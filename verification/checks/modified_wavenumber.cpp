#include "verification/checks/modified_wavenumber.hpp"

#include <complex>
#include <numbers>

#include "verification/measures/random_states.hpp"

namespace fluxlab::verification {

WaveResponse wave_response(const Trial& trial) {
  constexpr int cells = 127;  // A prime, so that every mode meets the cells at all phases.
  constexpr double speed = 0.5;
  constexpr double cells_crossed = 1e-4;  // So short a step leaves no error of the integrator's.
  Setup setup = unit_box(Equation::euler(1), {cells}, BoundaryCondition::Kind::periodic);
  const Settings settings = trial.unguarded(cells_crossed / cells / speed);

  WaveResponse response;
  for (int mode = 1; mode <= cells / 2; ++mode) {
    const double k = 2 * std::numbers::pi * mode;
    setup.initial = [&](double x, double /*y*/, double /*t*/) {
      return Unknowns{1 + 0.01 * std::cos(k * x), speed, 1 / setup.equation.gamma()};
    };
    Simulation simulation(setup, settings);
    const auto amplitude = [&] {
      std::complex<double> sum;
      for (int i = 0; i < cells; ++i)
        sum += (simulation.conserved(i)[0] - 1) * std::polar(1.0, -k * setup.mesh.x.centre(i));
      return sum;
    };
    const auto before = amplitude();
    simulation.run();
    const auto rate = -std::log(amplitude() / before) / (simulation.time() * speed * cells);
    response.wavenumber.push_back(k / cells);
    response.dispersion.push_back(rate.imag());
    response.dissipation.push_back(rate.real());
  }
  return response;
}

}  // namespace fluxlab::verification
