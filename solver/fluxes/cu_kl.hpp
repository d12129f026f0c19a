#pragma once

#include "solver/fluxes/fan.hpp"

namespace fluxlab::general {
namespace {

/// F_CU - a⁺a⁻/(a⁺ - a⁻) minmod(U⁺ - U*, U* - U⁻), direction by direction.
struct KurganovLin {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    const auto fan = local_fan(eq, face);
    const auto star = fan_average(eq, face, fan);
    const auto antidiffusion = minmod(face.right.conserved - star, star - face.left.conserved);
    return hll_flux(eq, face, fan, face.jump() - antidiffusion);
  }
};

}  // namespace

void cu_kl(auto& registry) {
  add_flux<KurganovLin>(registry, {.name = "cu-kl",
                                   .description = "Central-upwind with built-in anti-diffusion",
                                   .source = "Kurganov and Lin (2007)",
                                   .promises = {.symmetry = true, .overshoot = true, .entropy = true}});
}

}  // namespace fluxlab::general
