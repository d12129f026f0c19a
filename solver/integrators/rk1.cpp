#include "solver/catalogue/registry.hpp"

namespace fluxlab::schemes {

void rk1(Registry& registry) {
  registry.add(Integrator{.name = "rk1",
                          .description = "Forward Euler",
                          .source = "Euler (1768)",
                          .order = 1,
                          .stages = {{.into = 1, .from = 0}}});
}

}  // namespace fluxlab::schemes
