#include "solver/catalogue/registry.hpp"

namespace fluxlab::schemes {

void ssprk104(Registry& registry) {
  const auto sixth = [](int into, int from, double sixths) {
    return Stage{.into = into, .from = from, .base = from, .step = 1.0 / 6, .time = sixths / 6};
  };
  registry.add(Integrator{
      .name = "ssprk104",
      .description = "Ten-stage SSP Runge-Kutta",
      .source = "Ketcheson (2008)",
      .order = 4,
      .ssp_coefficient = 6,
      .stages = {sixth(1, 0, 0),
                 sixth(2, 1, 1),
                 sixth(1, 2, 2),
                 sixth(2, 1, 3),
                 sixth(1, 2, 4),
                 {.into = 3, .from = 1, .weight = 9.0 / 10, .step = 0},
                 {.into = 2, .from = 1, .weight = 2.0 / 5, .step = 0},
                 sixth(1, 2, 2),
                 sixth(2, 1, 3),
                 sixth(1, 2, 4),
                 sixth(2, 1, 5),
                 {.into = 1, .from = 2, .base = 3, .weight = 3.0 / 5, .step = 1.0 / 6, .time = 1}}});
}

}  // namespace fluxlab::schemes
