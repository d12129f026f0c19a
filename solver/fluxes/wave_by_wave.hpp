// The flux of Chertock et al. (2023), (3.6)-(3.8), for any choice of each wave's one-sided speeds.
#pragma once

#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab {

/// λ⁻ <= 0 <= λ⁺ for each wave, from the eigenvalues at both states.
template <class Eq, class T>
SpeedRange<T, Eq::size> one_sided_speeds(const Eq& eq, const Face<Eq, T>& face) {
  const auto left = eq.speeds(face.left);
  const auto right = eq.speeds(face.right);
  return {generate<Eq::size>([&](int i) { return min(min(left[i], right[i]), 0.0); }),
          generate<Eq::size>([&](int i) { return max(max(left[i], right[i]), 0.0); })};
}

/// Regrouped about the mean of the face fluxes: F = (F⁻ + F⁺)/2 + R w.
template <class Eq, class T>
Vector<Eq, T> wave_by_wave_flux(const Eq& eq, const Face<Eq, T>& face,
                                const SpeedRange<T, Eq::size>& speeds) {
  const auto width = speeds.fastest - speeds.slowest;
  const auto basis = face.basis();
  const auto left = physical_flux(eq, face.left);
  const auto right = physical_flux(eq, face.right);
  const auto state_jump = basis.to_waves(face.jump());
  const auto flux_jump = basis.to_waves(right - left);
  auto w = generate<Eq::size>([&](int i) {
    const T& minus = speeds.slowest[i];
    const T& plus = speeds.fastest[i];
    return safe_reciprocal(width[i]) *
           fnma(0.5 * (plus + minus), flux_jump[i], (plus * minus) * state_jump[i]);
  });

  // The paper's ε is a speed. It stands as printed where speeds are of the paper's sizes, and else scales.
  const double scale = face.speed_scale();
  const T epsilon = 1e-10 * (scale >= 0.1 && scale <= 100 ? 1 : scale);
  T narrowest = width[0];
  for (int i = 1; i < Eq::size; ++i) narrowest = min(narrowest, width[i]);
  // A standing wave has P = M = Q = 0, which leaves it the central flux of (3.6).
  if (any(narrowest <= epsilon)) {
    const auto central = basis.to_waves(fnma(0.5, left + right, face.standing_flux()));
    w = generate<Eq::size>([&](int i) { return select(width[i] > epsilon, w[i], central[i]); });
  }
  return fma(0.5, left + right, basis.from_waves(w));
}

}  // namespace fluxlab
