#include "solver/catalogue/registry.hpp"

namespace fluxlab::schemes {

/// U½ = Uⁿ + (Δt/2) L(Uⁿ) with first-order fluxes, then Uⁿ⁺¹ = Uⁿ + Δt L(U½).
void vl2(Registry& registry) {
  registry.add(Integrator{.name = "vl2",
                          .description = "Van Leer's predictor-corrector, with a first-order half step",
                          .source = "Falle (1991); Stone and Gardiner (2009)",
                          .order = 2,
                          .stages = {{.into = 1, .from = 0, .step = 0.5, .faces = Stage::Faces::constant},
                                     {.into = 2, .from = 1, .time = 0.5, .from_base = true}}});
}

}  // namespace fluxlab::schemes
