// Pieces that the two-speed fluxes share.
#pragma once

#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab {

/// The slowest and fastest speeds at a face, with slowest <= 0 <= fastest.
template <class T>
struct Fan {
  T slowest;
  T fastest;

  /// The fan that holds both speeds and the face itself.
  static Fan around(const T& slow, const T& fast) { return {min(slow, 0.0), max(fast, 0.0)}; }

  [[nodiscard]] T per_width() const { return safe_reciprocal(fastest - slowest); }
};

/// a⁻ and a⁺ from the eigenvalues at both states: Chertock et al. (2023), (2.4).
template <class Eq, class T>
Fan<T> local_fan(const Eq& eq, const Face<Eq, T>& face) {
  const auto left = eq.speeds(face.left);
  const auto right = eq.speeds(face.right);
  return Fan<T>::around(min(left.front(), right.front()), max(left.back(), right.back()));
}

/// The slowest and fastest signal speeds of Einfeldt et al. (1991), which may share a sign.
template <class Eq, class T>
std::pair<T, T> einfeldt_speeds(const Eq& eq, const Face<Eq, T>& face) {
  const auto roe = eq.roe_average(face.left, face.right).speeds;
  return {min(eq.speeds(face.left).front(), roe.front()), max(eq.speeds(face.right).back(), roe.back())};
}

/// (a⁺F⁻ - a⁻F⁺ + a⁺a⁻ jump)/(a⁺ - a⁻), written about the mean flux, which an empty fan then gives.
template <class Eq, class T>
Vector<Eq, T> hll_flux(const Eq& eq, const Face<Eq, T>& face, const Fan<T>& fan, const Vector<Eq, T>& jump) {
  const auto left = physical_flux(eq, face.left);
  const auto right = physical_flux(eq, face.right);
  const T diffusion = (fan.fastest * fan.slowest) * fan.per_width();
  const T bias = 0.5 * (fan.fastest + fan.slowest) * fan.per_width();
  return fma(diffusion, jump, fnma(bias, right - left, mean(left, right)));
}

/// U*, the mean state inside the fan.
template <class Eq, class T>
Vector<Eq, T> fan_average(const Eq& eq, const Face<Eq, T>& face, const Fan<T>& fan) {
  const auto flux_jump = physical_flux(eq, face.right) - physical_flux(eq, face.left);
  return fan.per_width() *
         ((fan.fastest * face.right.conserved - fan.slowest * face.left.conserved) - flux_jump);
}

}  // namespace fluxlab
