#pragma once

#include "solver/fluxes/fan.hpp"

namespace fluxlab::general {
namespace {

struct Hlle {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const auto [slow, fast] = einfeldt_speeds(eq, face);
    return hll_flux(eq, face, Fan<T>::around(slow, fast), face.jump());
  }
};

}  // namespace

void hlle(auto& registry) {
  add_flux<Hlle>(
      registry,
      {.name = "hlle",
       .description = "Harten-Lax-van Leer with Einfeldt's speeds",
       .source = "Einfeldt, Munz, Roe and Sjögreen (1991)",
       .promises = {
           .symmetry = true, .overshoot = true, .entropy = true, .positivity = true, .odd_even = true}});
}

}  // namespace fluxlab::general
