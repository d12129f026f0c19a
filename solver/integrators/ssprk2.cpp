#include "solver/catalogue/registry.hpp"

namespace fluxlab::schemes {

void ssprk2(Registry& registry) {
  registry.add(
      Integrator{.name = "ssprk2",
                 .description = "Two-stage SSP Runge-Kutta (Heun)",
                 .source = "Shu and Osher (1988)",
                 .order = 2,
                 .stages = {{.into = 1, .from = 0}, {.into = 2, .from = 1, .weight = 1.0 / 2, .time = 1}}});
}

}  // namespace fluxlab::schemes
