#pragma once

#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab::general {
namespace {

/// (3.6)-(3.8), regrouped about the mean of the face fluxes: F = (F⁻ + F⁺)/2 + R w.
struct LocalCharacteristic {
  /// The paper's ε is a speed. It stands as printed where speeds are of the paper's sizes, and else scales.
  static double epsilon_for(double speed) { return 1e-10 * (speed >= 0.1 && speed <= 100 ? 1 : speed); }

  /// λ⁻ <= 0 <= λ⁺ for each wave.
  template <class Eq, class T>
  static SpeedRange<T, Eq::size> one_sided_speeds(const Eq& eq, const Face<Eq, T>& face) {
    const auto left_speeds = eq.speeds(face.left);
    const auto right_speeds = eq.speeds(face.right);
    return {generate<Eq::size>([&](int i) { return min(min(left_speeds[i], right_speeds[i]), 0.0); }),
            generate<Eq::size>([&](int i) { return max(max(left_speeds[i], right_speeds[i]), 0.0); })};
  }

  template <class T, int waves>
  static T narrowest(const SpeedRange<T, waves>& speeds) {
    const auto width = speeds.fastest - speeds.slowest;
    T least = width[0];
    for (int i = 1; i < waves; ++i) least = min(least, width[i]);
    return least;
  }

  /// A caller that has ruled out standing waves may say so, which saves the test.
  template <bool may_stand = true, class Eq, class T>
  static Vector<Eq, T> wave_by_wave(const Eq& eq, const Face<Eq, T>& face,
                                    const SpeedRange<T, Eq::size>& speeds) {
    constexpr int waves = Eq::size;
    const auto& minus = speeds.slowest;
    const auto& plus = speeds.fastest;
    const auto width = plus - minus;

    const auto basis = face.basis();
    const auto left = physical_flux(eq, face.left);
    const auto right = physical_flux(eq, face.right);
    const auto state_jump = basis.to_waves(face.jump());
    const auto flux_jump = basis.to_waves(right - left);

    auto w = generate<waves>([&](int i) {
      return (may_stand ? safe_reciprocal(width[i]) : 1.0 / width[i]) *
             fnma(0.5 * (plus[i] + minus[i]), flux_jump[i], (plus[i] * minus[i]) * state_jump[i]);
    });

    // A standing wave has P = M = Q = 0, which leaves it the central flux of (3.6).
    const T epsilon = epsilon_for(face.speed_scale());
    if (may_stand && any(narrowest(speeds) <= epsilon)) [[unlikely]] {
      const auto central = basis.to_waves(fnma(0.5, left + right, face.standing_flux()));
      w = generate<waves>([&](int i) { return select(width[i] > epsilon, w[i], central[i]); });
    }
    return fma(0.5, left + right, basis.from_waves(w));
  }

  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    return wave_by_wave(eq, face, one_sided_speeds(eq, face));
  }
};

}  // namespace

void lcd(auto& registry) {
  add_flux<LocalCharacteristic>(
      registry, {.name = "lcd",
                 .description = "Central-upwind, wave by wave: the paper's New CU",
                 .source = "Chertock, Chu, Herty, Kurganov and Lukáčová-Medviďová (2023), (3.6)-(3.8)",
                 .promises = {.symmetry = true,
                              .upwind_reduction = true,
                              .stationary_contact = true,
                              .stationary_shear = true,
                              .overshoot = true,
                              .entropy = true}});
}

}  // namespace fluxlab::general

// For the variants of `lcd` that users write.
namespace fluxlab {
using general::LocalCharacteristic;
}  // namespace fluxlab
