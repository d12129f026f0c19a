#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// (3.6)-(3.8), regrouped about the mean of the face fluxes: F = (F⁻ + F⁺)/2 + R w.
struct LocalCharacteristic {
  /// The paper's ε is a speed. It stands as printed where speeds are of the paper's sizes, and else scales.
  static double epsilon_for(double speed) { return 1e-10 * (speed >= 0.1 && speed <= 100 ? 1 : speed); }

  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    constexpr int waves = Eq::size;
    const auto left_speeds = eq.speeds(face.left);
    const auto right_speeds = eq.speeds(face.right);
    const auto plus = generate<waves>([&](int i) { return max(max(left_speeds[i], right_speeds[i]), 0.0); });
    const auto minus = generate<waves>([&](int i) { return min(min(left_speeds[i], right_speeds[i]), 0.0); });
    const auto width = plus - minus;

    const auto basis = face.basis();
    const auto left = physical_flux(eq, face.left);
    const auto right = physical_flux(eq, face.right);
    const auto state_jump = basis.to_waves(face.jump());
    const auto flux_jump = basis.to_waves(right - left);

    auto w = generate<waves>([&](int i) {
      return safe_reciprocal(width[i]) *
             fnma(0.5 * (plus[i] + minus[i]), flux_jump[i], (plus[i] * minus[i]) * state_jump[i]);
    });

    // A standing wave has P = M = Q = 0, which leaves it the central flux of (3.6).
    const T epsilon = epsilon_for(face.speed_scale());
    T narrowest = width[0];
    for (int i = 1; i < waves; ++i) narrowest = min(narrowest, width[i]);
    if (any(narrowest <= epsilon)) [[unlikely]] {
      const auto central = basis.to_waves(fnma(0.5, left + right, face.standing_flux()));
      w = generate<waves>([&](int i) { return select(width[i] > epsilon, w[i], central[i]); });
    }
    return fma(0.5, left + right, basis.from_waves(w));
  }
};

}  // namespace

void lcd(Registry& registry) {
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

}  // namespace fluxlab::schemes
