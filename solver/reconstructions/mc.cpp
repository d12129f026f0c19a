#include "solver/kernels/reconstruction_kernel.hpp"

namespace fluxlab::schemes {
namespace {

/// Half of minmod(θa, (a + b)/2, θb), worked with b turned positive.
struct MonotonisedCentral {
  static constexpr int radius = 2;
  double theta;
  double half_theta = theta / 2;
  double central_weight = 0.5 / theta;

  template <class T>
  T operator()(const Vec<T, 2>& jumps) const {
    const T scale = times_sign(T(half_theta), jumps[1]);
    const T a = scale * jumps[0];
    const T b = scale * jumps[1];
    const T central = fma(T(central_weight), a, central_weight * b);
    return times_sign(max(min(min(a, b), central), 0.0), jumps[1]);
  }
};

}  // namespace

void mc(Registry& registry) {
  add_reconstruction<MonotonisedCentral>(
      registry, {.name = "mc",
                 .description = "Piecewise linear, monotonised central (generalised minmod)",
                 .source = "van Leer (1977); Chertock et al. (2023), (2.5)",
                 .parameter = Parameter{.name = "theta", .standard = 2, .lowest = 1, .highest = 2}});
}

}  // namespace fluxlab::schemes
