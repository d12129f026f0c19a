// How the linearised flux damps each wave.
#include <fmt/format.h>

#include "verification/checks/face_checks.hpp"
#include "verification/checks/linearised.hpp"

namespace fluxlab::verification {
namespace {

using Visit = std::function<void(const FaceFlux&, const Linearised&)>;

void about_gas_states(const Scheme& scheme, double step, const Visit& visit) {
  for_each_gas(scheme, [&](FaceFlux& flux) {
    for (const double mach : sample_mach_numbers()) {
      for (const double tangential : {0.0, mach, -0.7})
        visit(flux, linearise(flux, gas_state(flux.equation(), mach, tangential), step));
    }
  });
}

void about_all_states(const Scheme& scheme, const Visit& visit) {
  about_gas_states(scheme, small_step, visit);
  for_each_direction(flux_alone(scheme), [&](FaceFlux& flux) {
    if (!flux.equation().has_eigenvectors() || flux.equation().name() == "euler") return;
    Random random(12);
    for (int sample = 0; sample < 12; ++sample) {
      const Unknowns state = short_state(random, flux.equation(), 0.5, sample % 2 == 0 ? 0.5 : 4);
      if (flux.equation().largest_speed(flux.equation().to_conserved(state), flux.direction()) > 0.05)
        visit(flux, linearise(flux, state, small_step));
    }
  });
}

std::string about(const FaceFlux& flux, const Linearised& linear) {
  return fmt::format("{} along {}, about {}", label_of(flux.equation()), "xy"[flux.direction()],
                     state_text(flux.equation(), linear.state));
}

std::string damping_text(const FaceFlux& flux, const Linearised& linear, int wave) {
  return fmt::format("the wave {} is damped at the speed {:.6g}, and by upwinding at {:.6g}; {}",
                     wave_name(flux.equation(), wave), linear.damping(wave), linear.upwind(wave),
                     about(flux, linear));
}

/// Enters `excess` of a wave's damping, over the largest speed, for every wave.
Visit each_wave(Worst& worst, double (*excess)(const Linearised&, int wave)) {
  return [&worst, excess](const FaceFlux& flux, const Linearised& linear) {
    for (int wave = 0; wave < flux.equation().size(); ++wave)
      worst.include(excess(linear, wave) / linear.fastest, [&] { return damping_text(flux, linear, wave); });
  };
}

}  // namespace

Measurement any_gamma(const Trial& trial) {
  if (!trial.scheme.flux().supports(Equation::euler(2))) return {};
  FaceFlux air(flux_alone(trial.scheme), Equation::euler(2));
  Worst worst;
  for_each_gas(trial.scheme, [&](FaceFlux& flux) {
    for (const double mach : {0.23, 0.57, 0.83, 1.02, -0.23, -0.57, -0.83, -1.02}) {
      const Linearised usual = linearise(air, gas_state(air.equation(), mach, 0), small_step);
      const Linearised other = linearise(flux, gas_state(flux.equation(), mach, 0), small_step);
      for (int wave = 0; wave < 4; ++wave) {
        // Published fluxes may depend on γ, but none meets upwind's dissipation at 1.4 alone.
        const bool upwind = std::abs(usual.damping(wave) - usual.upwind(wave)) < 1e-5;
        worst.include(upwind ? std::abs(other.damping(wave) - other.upwind(wave)) / other.fastest : 0,
                      [&] { return "upwind at gamma = 1.4, but " + damping_text(flux, other, wave); });
      }
    }
  });
  return worst.against(2e-3);
}

Measurement even_damping(const Trial& trial) {
  Worst worst;
  about_gas_states(trial.scheme, small_step, [&](const FaceFlux& flux, const Linearised& linear) {
    if (linear.upwind(1) < 0.5) return;  // Low-Mach fluxes spare the shear wave on purpose.
    const int lesser = linear.damping(1) < linear.damping(2) ? 1 : 2;
    const double greater = linear.damping(3 - lesser);
    worst.include(greater > linear.upwind(1) / 2 ? 1 - linear.damping(lesser) / greater : 0,
                  [&] { return damping_text(flux, linear, lesser); });
  });
  return worst.against(0.98);
}

Measurement upwind_sound(const Trial& trial) {
  Worst worst;
  about_gas_states(trial.scheme, small_step, each_wave(worst, [](const Linearised& linear, int wave) {
                     return wave % 3 == 0 ? std::abs(linear.damping(wave) - linear.upwind(wave)) : 0;
                   }));
  return worst.against(linear_noise);
}

Measurement enough_damping(const Trial& trial) {
  Worst worst;
  about_all_states(trial.scheme, each_wave(worst, [](const Linearised& linear, int wave) {
                     return linear.upwind(wave) - linear.damping(wave);
                   }));
  return worst.against(linear_noise);
}

Measurement finite_damping(const Trial& trial) {
  Worst worst;
  for (const double step : {small_step, finite_step}) {
    about_gas_states(trial.scheme, step, each_wave(worst, [](const Linearised& linear, int wave) {
                       return -linear.damping(wave);
                     }));
  }
  return worst.against(linear_noise);
}

Measurement wave_coupling(const Trial& trial) {
  Worst worst;
  about_all_states(trial.scheme, [&](const FaceFlux& flux, const Linearised& linear) {
    for (int wave = 0; wave < flux.equation().size(); ++wave) {
      Unknowns others = linear.response[wave];
      others[wave] = 0;
      worst.include(largest_magnitude(others) / linear.fastest, [&] {
        const int fed = largest_place(others);
        return fmt::format("a jump in the wave {} drives the wave {} at the speed {:.6g}; {}",
                           wave_name(flux.equation(), wave), wave_name(flux.equation(), fed), others[fed],
                           about(flux, linear));
      });
    }
  });
  return worst.against(linear_noise);
}

}  // namespace fluxlab::verification
