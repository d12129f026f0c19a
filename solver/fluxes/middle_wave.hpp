// Pieces that the fluxes with a contact between two acoustic waves share.
#pragma once

#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab {

/// The gas on one side of the face, and the mass that the acoustic wave on that side sweeps up in unit time.
template <class T>
struct SweptGas {
  T mass;
  T u;
  T p;
};

template <class T>
struct MiddleWave {
  T speed;
  T pressure;
};

/// From the jump conditions of the two acoustic waves: Toro (2009), (10.36) and (10.37). The two factors
/// weaken the pressure jump's part in the speed, and the velocity jump's part in the pressure.
template <class T>
MiddleWave<T> middle_wave(const SweptGas<T>& left, const SweptGas<T>& right, const T& of_pressure = 1.0,
                          const T& of_velocity = 1.0) {
  const T per_mass = 1.0 / (left.mass + right.mass);
  return {fnma(of_pressure, right.p - left.p, left.mass * left.u + right.mass * right.u) * per_mass,
          fnma(of_velocity * (left.mass * right.mass), right.u - left.u,
               right.mass * left.p + left.mass * right.p) *
              per_mass};
}

/// The scalar product of the velocities in two primitive states of a gas.
template <class T, int N>
T velocity_product(const Vec<T, N>& a, const Vec<T, N>& b) {
  return N == 4 ? fma(a[1], b[1], a[2] * b[2]) : a[1] * b[1];
}

}  // namespace fluxlab
