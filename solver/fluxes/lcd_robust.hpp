#pragma once

#include "solver/fluxes/lcd.hpp"

namespace fluxlab::general {
namespace {

/// `lcd`, except on faces that a shock runs along. There nothing damps the entropy and shear waves, whose
/// speed is near zero, and so they take the speeds a± of the whole fan.
struct RobustLocalCharacteristic {
  /// The fall in tangential velocity over two cells, in sound speeds, at which that starts. At twice this it
  /// is complete.
  double onset;

  /// Moves the inner waves' speeds `share` of the way to those of the whole fan.
  template <class T, int N>
  static SpeedRange<T, N> widened(SpeedRange<T, N> speeds, const T& share) {
    for (int i = 1; i < N - 1; ++i) {
      speeds.slowest[i] = fma(share, speeds.slowest.front() - speeds.slowest[i], speeds.slowest[i]);
      speeds.fastest[i] = fma(share, speeds.fastest.back() - speeds.fastest[i], speeds.fastest[i]);
    }
    return speeds;
  }

  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    using Lcd = LocalCharacteristic;
    const auto speeds = Lcd::one_sided_speeds(eq, face);
    if constexpr (WithShear<Eq>) {
      // These speeds are all doubled, as sums over the face's two cells.
      const auto tangential = [&](int along) {
        return face.cell(0, along).primitive[2] + face.cell(1, along).primitive[2];
      };
      const T fall = tangential(-1) - tangential(1);
      const T threshold = onset * (face.left.celerity + face.right.celerity);
      const T epsilon = Lcd::epsilon_for(face.speed_scale());
      // One test for both rare cases leaves the usual one without a branch.
      if (!any(fall > threshold || Lcd::narrowest(speeds) <= epsilon)) [[likely]]
        return Lcd::wave_by_wave<false>(eq, face, speeds);
      if (any(fall > threshold)) {
        // In a vortex or a slanted shear layer, the gas makes up for that fall by spreading across the face.
        const T spreading = 4.0 * max(face.cell(1).primitive[1] - face.cell(0).primitive[1], 0.0);
        const T share = min(max((fall - spreading) / threshold - 1.0, 0.0), 1.0);
        return Lcd::wave_by_wave(eq, face, widened(speeds, share));
      }
    }
    return Lcd::wave_by_wave(eq, face, speeds);
  }
};

}  // namespace

void lcd_robust(auto& registry) {
  add_flux<RobustLocalCharacteristic>(
      registry, {.name = "lcd-robust",
                 .description = "lcd, with the contact and shear waves damped inside shocks",
                 .source = "fluxlab's own, and not in the paper",
                 .promises = {.symmetry = true,
                              .upwind_reduction = true,
                              .stationary_contact = true,
                              .stationary_shear = true,
                              .overshoot = true,
                              .entropy = true,
                              .odd_even = true},
                 .parameters = {{.name = "onset", .standard = 0.1, .lowest = 1e-3, .highest = 100}},
                 .reach = {.along = 1}});
}

}  // namespace fluxlab::general
