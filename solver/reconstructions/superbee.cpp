#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// Half of max(minmod(2a, b), minmod(a, 2b)), worked with b turned positive.
struct Superbee {
  static constexpr int radius = 2;

  template <class T>
  T operator()(const Vec<T, 2>& jumps) const {
    const T a = times_sign(jumps[0], jumps[1]);
    const T b = abs(jumps[1]);
    return times_sign(max(min(min(a, b), 0.5 * max(a, b)), 0.0), jumps[1]);
  }
};

}  // namespace

void superbee(Registry& registry) {
  add_reconstruction<Superbee>(registry, {.name = "superbee",
                                          .description = "Piecewise linear, the steepest TVD slope",
                                          .source = "Roe (1985)",
                                          .distorts_extrema = true,
                                          .tvd = true});
}

}  // namespace fluxlab::schemes
