#pragma once

#include "solver/fluxes/fan.hpp"

namespace fluxlab::general {
namespace {

struct CentralUpwind {
  template <class Eq, class T>
  Vector<Eq, T> operator()(const Eq& eq, const Face<Eq, T>& face) const {
    return hll_flux(eq, face, local_fan(eq, face), face.jump());
  }
};

}  // namespace

void cu(auto& registry) {
  add_flux<CentralUpwind>(
      registry,
      {.name = "cu",
       .description = "Central-upwind: the paper's Old CU",
       .source = "Kurganov, Noelle and Petrova (2001); Chertock et al. (2023), (2.3)",
       .promises = {
           .symmetry = true, .overshoot = true, .entropy = true, .positivity = true, .odd_even = true}});
}

}  // namespace fluxlab::general
