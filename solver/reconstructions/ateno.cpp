#include "solver/reconstructions/weno.hpp"

namespace fluxlab::schemes {

void ateno(Registry& registry) {
  add_reconstruction<weno::Targeted<weno::of_points>>(
      registry, {.name = "ateno",
                 .description = "Fifth-order targeted ENO, of point values",
                 .source = "Fu, Hu and Adams (2016); Jiang, Shu and Zhang (2013)",
                 .order = 5,
                 .point_values = true});
}

}  // namespace fluxlab::schemes
