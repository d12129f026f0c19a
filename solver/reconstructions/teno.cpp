#include "solver/reconstructions/weno.hpp"

namespace fluxlab::schemes {

void teno(Registry& registry) {
  add_reconstruction<weno::Targeted<weno::of_averages>>(
      registry, {.name = "teno",
                 .description = "Fifth-order targeted ENO, of cell averages",
                 .source = "Fu, Hu and Adams (2016)",
                 .order = 5});
}

}  // namespace fluxlab::schemes
