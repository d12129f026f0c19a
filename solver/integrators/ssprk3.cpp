#include "solver/catalogue/registry.hpp"

namespace fluxlab::schemes {

void ssprk3(Registry& registry) {
  registry.add(Integrator{.name = "ssprk3",
                          .description = "Three-stage SSP Runge-Kutta",
                          .source = "Shu and Osher (1988)",
                          .order = 3,
                          .stages = {{.into = 1, .from = 0},
                                     {.into = 2, .from = 1, .weight = 1.0 / 4, .time = 1},
                                     {.into = 1, .from = 2, .weight = 2.0 / 3, .time = 1.0 / 2}}});
}

}  // namespace fluxlab::schemes
