#pragma once

#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab::general {
namespace {

/// (F⁻ + F⁺)/2 - R |Λ| L (U⁺ - U⁻)/2 at the Roe average.
struct Roe {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const auto roe = eq.roe_average(face.left, face.right);
    const auto left = eq.speeds(face.left);
    const auto right = eq.speeds(face.right);
    const auto strengths = roe.basis.to_waves(face.jump());
    const auto damping = generate<Eq::size>([&](int i) {
      // Harten and Hyman's entropy fix: |λ| is at least the spread of an expanding wave.
      const T speed = roe.speeds[i];
      return (is_contact(eq, i) ? abs(speed) : max(abs(speed), max(speed - left[i], right[i] - speed))) *
             strengths[i];
    });
    return 0.5 *
           ((physical_flux(eq, face.left) + physical_flux(eq, face.right)) - roe.basis.from_waves(damping));
  }
};

}  // namespace

void roe(auto& registry) {
  add_flux<Roe>(registry, {.name = "roe",
                           .description = "Roe's linearisation, with an entropy fix",
                           .source = "Roe (1981); Harten and Hyman (1983)",
                           .promises = {.symmetry = true,
                                        .upwind_reduction = true,
                                        .stationary_contact = true,
                                        .stationary_shear = true,
                                        .overshoot = true,
                                        .entropy = true}});
}

}  // namespace fluxlab::general
