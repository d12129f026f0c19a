#include "solver/catalogue/registry.hpp"

namespace fluxlab::schemes {

/// Each cell moves its own face states half a step on, by the physical fluxes at them, in both directions.
/// One Riemann problem at each face then gives the whole step.
void hancock(Registry& registry) {
  registry.add(Integrator{
      .name = "hancock",
      .description = "MUSCL-Hancock, with one flux a face and step",
      .source = "van Leer (1984); Toro (2009)",
      .order = 2,
      .stages = {{.into = 1, .from = 0, .step = 0.5, .faces = Stage::Faces::one_sided},
                 {.into = 2, .from = 1, .time = 0.5, .faces = Stage::Faces::advanced, .from_base = true}}});
}

}  // namespace fluxlab::schemes
