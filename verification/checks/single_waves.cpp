// Jumps in a gas whose exact flux is that of one of the two states.
#include <fmt/format.h>

#include "verification/checks/face_checks.hpp"
#include "verification/checks/face_flux.hpp"

namespace fluxlab::verification {
namespace {

constexpr double rounding = 1e-10;

struct Wave {
  StatePair pair;
  double speed;

  [[nodiscard]] const Unknowns& upwind() const { return speed > 0 ? pair.left : pair.right; }
};
using Waves = std::vector<Wave>;

Waves with_mirror_images(Waves waves) {
  const Unknowns signs = {1, -1, 1, 1};
  for (const Wave& wave : Waves(waves))
    waves.push_back({{times(signs, wave.pair.right), times(signs, wave.pair.left)}, -wave.speed});
  return waves;
}

/// The density and the tangential velocity change by these shares of a typical jump.
Waves contacts(double density_share, double shear_share) {
  Waves waves;
  for (const double u : {0.001, 0.03, 0.3, 0.8, 1.5, 6.0}) {
    for (const double jump : {-0.75, 0.125, 3.0})
      waves.push_back({{{1, u, 0.5, 1}, {1 + density_share * jump, u, 0.5 - shear_share * jump / 2, 1}}, u});
  }
  return with_mirror_images(waves);
}

/// From the Rankine-Hugoniot conditions, with the gas ahead on the left.
Waves shocks(double gamma) {
  Waves waves;
  for (const double mach : {1.2, 2.0, 6.0}) {
    const double inflow = mach * std::sqrt(gamma);
    const double compression = (gamma + 1) / (gamma - 1 + 2 / (mach * mach));
    const double pressure = 1 + 2 * gamma / (gamma + 1) * (mach * mach - 1);
    for (const double speed : {-2.0, -0.5, -0.05, 0.05, 0.5}) {
      waves.push_back(
          {{{1, inflow + speed, 0.5, 1}, {compression, inflow / compression + speed, 0.5, pressure}}, speed});
    }
  }
  return with_mirror_images(waves);
}

/// Not single waves, but all of their waves run one way.
Waves supersonic_jumps(const Equation& gas) {
  Waves waves;
  Random random(10);
  for (int sample = 0; sample < 60; ++sample) {
    const double spread = sample % 2 == 0 ? 0.05 : 0.4;
    const double u = std::array{sample % 2 == 0 ? 1.75 : 3.0, 4.0, 12.0}[sample % 3];
    const auto draw = [&] { return plus(short_state(random, gas, spread, spread), u, {0, 1}); };
    waves.push_back({{draw(), draw()}, u});
  }
  return with_mirror_images(waves);
}

Unknowns jump_of(const Equation& gas, const Wave& wave) {
  return plus(gas.to_conserved(wave.pair.right), -1, gas.to_conserved(wave.pair.left));
}

/// The multiple of the jump that is nearest to the flux's excess over the upwind one. Diffusion is negative.
double share_of_jump(FaceFlux& flux, const Wave& wave, int component) {
  return (flux(wave.pair)[component] - flux.physical(wave.upwind())[component]) /
         jump_of(flux.equation(), wave)[component];
}

Measurement gap_to_upwind(const Trial& trial, const std::function<Waves(const Equation&)>& waves_in) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    for (const Wave& wave : waves_in(flux.equation()))
      flux.compare(worst, wave.pair, flux(wave.pair), flux.physical(wave.upwind()), "upwinding");
  });
  return worst.against(rounding);
}

Measurement gap_to_upwind(const Trial& trial, const Waves& waves) {
  return gap_to_upwind(trial, [&](const Equation& /*gas*/) { return waves; });
}

/// Diffusing the jump as a whole makes no other wave. `component` is one that jumps.
Measurement other_waves(const Trial& trial, const Waves& waves, int component) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    for (const Wave& wave : waves) {
      const Unknowns diffused = plus(flux.physical(wave.upwind()), share_of_jump(flux, wave, component),
                                     jump_of(flux.equation(), wave));
      flux.compare(worst, wave.pair, flux(wave.pair), diffused, "a diffusion of the jump alone");
    }
  });
  return worst.against(rounding);
}

/// Weak jumps in a sound wave, whose speed goes from -a to a, times `sign`. Enters `excess` of the speed at
/// which each is damped, over a. In an expansion the exact flux has 1/2, and Rusanov's for that wave has 1.
void include_sonic(Worst& worst, const Trial& trial, double sign, double (*excess)(double damping)) {
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    const Equation& gas = flux.equation();
    for (const int wave : {0, 3}) {
      const double mach = wave == 0 ? 1 : -1;
      const Unknowns sonic = {1, mach, 0.5, 1 / gas.gamma()};
      const Unknowns change = plus({}, 0.005 * sign, {-mach, 1, 0, -mach});
      const StatePair pair = {plus(sonic, -1, change), plus(sonic, 1, change)};
      const Unknowns central = plus(flux.physical(pair.left), 1, flux.physical(pair.right));
      const double speed = gas.to_waves(sonic, plus(central, -2, flux(pair)), 0)[wave] /
                           gas.to_waves(sonic, jump_of(gas, {pair, 0}), 0)[wave];
      const double spread = 0.005 * (gas.gamma() + 1) / 2;
      worst.include(excess(speed / spread), [&] {
        return fmt::format("the wave {}, whose speeds span ±{:.4g}, is damped at the speed {:.4g}; {}",
                           wave_name(gas, wave), spread, speed, flux.describe(pair));
      });
    }
  });
}

}  // namespace

Measurement supersonic(const Trial& trial) { return gap_to_upwind(trial, supersonic_jumps); }
Measurement moving_contact(const Trial& trial) { return other_waves(trial, contacts(1, 0), 0); }
Measurement moving_shear(const Trial& trial) { return other_waves(trial, contacts(0, 1), 2); }
Measurement upwind_contact(const Trial& trial) { return gap_to_upwind(trial, contacts(1, 0)); }
Measurement upwind_shear(const Trial& trial) { return gap_to_upwind(trial, contacts(0, 1)); }
Measurement upwind_slip_line(const Trial& trial) { return gap_to_upwind(trial, contacts(1, 1)); }

Measurement isolated_shock(const Trial& trial) {
  return gap_to_upwind(trial, [](const Equation& gas) { return shocks(gas.gamma()); });
}

Measurement shock_damping(const Trial& trial) {
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    for (const Wave& wave : shocks(flux.equation().gamma())) {
      const double lack = 2 * share_of_jump(flux, wave, 0) / std::abs(wave.speed);
      worst.include(lack, [&] {
        return fmt::format("the density of a shock at speed {} gets {:.4g} of upwind's dissipation; {}",
                           wave.speed, 1 - lack, flux.describe(wave.pair));
      });
    }
  });
  return worst.against(1e-7);
}

Measurement sonic_fix(const Trial& trial) {
  Worst worst;
  include_sonic(worst, trial, 1, [](double damping) { return 1 - 2 * damping; });
  return worst.against(0.05);
}

Measurement sonic_excess(const Trial& trial) {
  Worst worst;
  for (const double sign : {1.0, -1.0})
    include_sonic(worst, trial, sign, [](double damping) { return damping; });
  return worst.against(1.05);
}

}  // namespace fluxlab::verification
