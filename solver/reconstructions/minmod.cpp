#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

struct Minmod {
  static constexpr int radius = 2;

  template <class T>
  T operator()(const Vec<T, 2>& jumps) const {
    return 0.5 * fluxlab::minmod(jumps[0], jumps[1]);
  }
};

}  // namespace

void minmod(Registry& registry) {
  add_reconstruction<Minmod>(registry, {.name = "minmod",
                                        .description = "Piecewise linear, the smaller one-sided slope",
                                        .source = "Sweby (1984)",
                                        .distorts_extrema = true,
                                        .tvd = true});
}

}  // namespace fluxlab::schemes
