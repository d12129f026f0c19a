#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// Half the harmonic mean of two jumps of one sign.
struct VanLeer {
  static constexpr int radius = 2;

  template <class T>
  T operator()(const Vec<T, 2>& jumps) const {
    const T sum = jumps[0] + jumps[1];
    return times_sign(max(jumps[0] * jumps[1], 0.0) * safe_reciprocal(abs(sum)), sum);
  }
};

}  // namespace

void van_leer(Registry& registry) {
  add_reconstruction<VanLeer>(registry, {.name = "van-leer",
                                         .description = "Piecewise linear, harmonic mean of the slopes",
                                         .source = "van Leer (1974)",
                                         .tvd = true});
}

}  // namespace fluxlab::schemes
