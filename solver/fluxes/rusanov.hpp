#pragma once

#include "solver/kernels/flux_kernel.hpp"

namespace fluxlab::general {
namespace {

/// (F⁻ + F⁺)/2 - a (U⁺ - U⁻)/2, with a the largest speed on either side.
struct Rusanov {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const T speed = max(largest_speed(eq, face.left), largest_speed(eq, face.right));
    return 0.5 * fnma(speed, face.jump(), physical_flux(eq, face.left) + physical_flux(eq, face.right));
  }
};

}  // namespace

void rusanov(auto& registry) {
  add_flux<Rusanov>(
      registry,
      {.name = "rusanov",
       .description = "Local Lax-Friedrichs",
       .source = "Rusanov (1961)",
       .promises = {
           .symmetry = true, .overshoot = true, .entropy = true, .positivity = true, .odd_even = true}});
}

}  // namespace fluxlab::general
