// The built-in fluxes that serve any equation. They are headers, so that an equation's file can compile them
// with its struct. Their namespace keeps them apart from users' copies.
#pragma once

#include "solver/fluxes/cu.hpp"
#include "solver/fluxes/cu_kl.hpp"
#include "solver/fluxes/hlle.hpp"
#include "solver/fluxes/lcd_robust.hpp"
#include "solver/fluxes/roe.hpp"
#include "solver/fluxes/rusanov.hpp"
#include "solver/kernels/equation_kernel.hpp"

namespace fluxlab::detail {

/// Takes the registry's place, and collects each flux's kernel for one struct.
template <class Struct>
struct KernelsFor : std::vector<NamedKernel> {};

template <class Formula, class Struct>
void add_flux(KernelsFor<Struct>& kernels, FluxInfo info) {
  bool lane_by_lane = false;
  kernels.push_back({std::move(info.name), flux_kernel<Formula, Struct>(lane_by_lane)});
}

template <class Struct>
std::vector<NamedKernel> general_fluxes_for() {
  KernelsFor<Struct> kernels;
  // A final struct cannot be wrapped, so a flux that needs that takes it as a foreign one.
  if constexpr (!KnownToFluxes::contains<Struct> && (!std::is_final_v<Struct> || ServesAsItIs<Struct>)) {
    general::cu(kernels);
    general::cu_kl(kernels);
    general::hlle(kernels);
    general::lcd(kernels);
    general::lcd_robust(kernels);
    general::roe(kernels);
    general::rusanov(kernels);
  }
  return kernels;
}

}  // namespace fluxlab::detail
